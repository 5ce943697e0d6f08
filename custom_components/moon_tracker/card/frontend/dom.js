// A minimal virtual DOM. Text is always set as text, and never parsed as markup.

/**
 * @typedef {object} VirtualElement Far cheaper to create and compare than a real element.
 * @property {string} tag
 * @property {Record<string, unknown>} attributes
 * @property {(VirtualElement | string)[]} children
 *
 * @typedef {VirtualElement | string | false | null | undefined} Child
 */

const SVG_TAGS = new Set(["svg", "path"]);

/** @type {WeakMap<Element, Record<string, unknown>>} */
const previousAttributes = new WeakMap();

/**
 * Creates a virtual element. Children that are false, null, undefined or empty are left out.
 * @param {string} selector A tag and its classes, such as "div.fact.past".
 * @param {Record<string, unknown>} attributes Includes handlers such as `onclick`. An attribute
 *   whose value is undefined is not set.
 * @param {...(Child | Child[])} children
 * @returns {VirtualElement}
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return {
    tag,
    attributes: { class: classes.join(" ") || undefined, ...attributes },
    children: /** @type {(VirtualElement | string)[]} */ (children.flat().filter(Boolean)),
  };
}

/** @param {VirtualElement | string} child */
function createNode(child) {
  if (typeof child === "string") return document.createTextNode(child);
  if (!SVG_TAGS.has(child.tag)) return document.createElement(child.tag);
  return document.createElementNS("http://www.w3.org/2000/svg", child.tag);
}

/**
 * @param {Element} element
 * @param {Record<string, unknown>} attributes
 */
function updateAttributes(element, attributes) {
  const previous = previousAttributes.get(element) ?? {};
  previousAttributes.set(element, attributes);
  for (const name in { ...previous, ...attributes }) {
    const value = attributes[name];
    if (value === previous[name]) continue;
    if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
    else if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
    // After the user has typed in a field, the field no longer follows its attribute.
    if (name === "value") Reflect.set(element, name, value);
  }
}

/**
 * Updates an element's children to match the given ones. It changes only what differs, so that the
 * focus stays where it is and pictures do not flicker.
 * @param {Element} parent
 * @param {(VirtualElement | string)[]} children
 */
export function patch(parent, children) {
  let oldNode = parent.firstChild;
  for (const child of children) {
    const name = typeof child === "string" ? "#text" : child.tag;
    const node = oldNode?.nodeName.toLowerCase() === name ? oldNode : createNode(child);
    if (typeof child !== "string") {
      updateAttributes(/** @type {Element} */ (node), child.attributes);
      patch(/** @type {Element} */ (node), child.children);
    } else if (node.nodeValue !== child) node.nodeValue = child;
    if (!oldNode) parent.append(node);
    else if (node !== oldNode) oldNode.replaceWith(node);
    oldNode = node.nextSibling;
  }
  while (oldNode?.nextSibling) oldNode.nextSibling.remove();
  oldNode?.remove();
}
