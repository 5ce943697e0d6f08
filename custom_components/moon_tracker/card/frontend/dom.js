// Describes elements, and makes the page match. Text is only ever set as text, never as markup.

/**
 * @typedef {object} Part A plain object, which is far cheaper to make and compare than an element.
 * @property {string} tag
 * @property {Record<string, unknown>} attributes
 * @property {(Part | string)[]} children
 *
 * @typedef {Part | string | false | null | undefined} Child
 */

const SVG_TAGS = new Set(["svg", "path"]);

/** @type {WeakMap<Element, Record<string, unknown>>} */
const lastAttributes = new WeakMap();

/**
 * @param {string} selector A tag and its classes, such as "div.fact.past".
 * @param {Record<string, unknown>} attributes And handlers, such as `onclick`. Undefined is none.
 * @param {...(Child | Child[])} children
 * @returns {Part}
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return {
    tag,
    attributes: { class: classes.join(" ") || undefined, ...attributes },
    children: /** @type {(Part | string)[]} */ (children.flat().filter(Boolean)),
  };
}

/** @param {Part | string} part */
function create(part) {
  if (typeof part === "string") return document.createTextNode(part);
  if (!SVG_TAGS.has(part.tag)) return document.createElement(part.tag);
  return document.createElementNS("http://www.w3.org/2000/svg", part.tag);
}

/**
 * @param {Element} element
 * @param {Record<string, unknown>} attributes
 */
function update(element, attributes) {
  const last = lastAttributes.get(element) ?? {};
  lastAttributes.set(element, attributes);
  for (const name in { ...last, ...attributes }) {
    const value = attributes[name];
    if (value === last[name]) continue;
    if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
    else if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
    // Once it has been typed in, a field no longer follows its attribute.
    if (name === "value") Reflect.set(element, name, value);
  }
}

/**
 * Makes an element's children like the given ones, touching only what differs, so that the focus
 * stays where it is and pictures do not blink.
 * @param {Element} parent
 * @param {(Part | string)[]} parts
 */
export function patch(parent, parts) {
  let old = parent.firstChild;
  for (const part of parts) {
    const name = typeof part === "string" ? "#text" : part.tag;
    const node = old?.nodeName.toLowerCase() === name ? old : create(part);
    if (typeof part !== "string") {
      update(/** @type {Element} */ (node), part.attributes);
      patch(/** @type {Element} */ (node), part.children);
    } else if (node.nodeValue !== part) node.nodeValue = part;
    if (!old) parent.append(node);
    else if (node !== old) old.replaceWith(node);
    old = node.nextSibling;
  }
  while (old?.nextSibling) old.nextSibling.remove();
  old?.remove();
}
