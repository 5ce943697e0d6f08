// Builds and updates elements. Text is only ever set as text, never parsed as markup.

/** @typedef {Node | string | false | null | undefined} Child */

const SVG_TAGS = new Set(["svg", "path", "circle", "image"]);

/** @type {WeakMap<Element, Record<string, unknown>>} Such as `onclick`. */
const handlersOf = new WeakMap();

/**
 * @param {Element} element
 * @param {Record<string, unknown>} handlers
 */
function setHandlers(element, handlers) {
  for (const name in handlersOf.get(element)) Reflect.set(element, name, null);
  handlersOf.set(element, handlers);
  Object.assign(element, handlers);
}

/**
 * @param {string} selector A tag and its classes, such as "div.fact.past".
 * @param {Record<string, unknown>} attributes Those that are undefined are left out.
 * @param {...(Child | Child[])} children
 * @returns {Element}
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  /** @type {Record<string, unknown>} */
  const handlers = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) handlers[name] = value;
    else if (value !== undefined) element.setAttribute(name, String(value));
  }
  setHandlers(element, handlers);
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * Makes an element's children like the given ones, touching only what differs, so that the focus
 * stays where it is and pictures do not blink.
 * @param {Element} parent
 * @param {Node[]} wanted
 */
export function patch(parent, wanted) {
  while (parent.childNodes.length > wanted.length) parent.lastChild?.remove();
  wanted.forEach((fresh, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (old instanceof Element && fresh instanceof Element) update(old, fresh);
    else if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  });
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function update(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) === value) continue;
    old.setAttribute(name, value);
    // Once it has been typed in, a field no longer follows its attribute.
    if (name === "value") Reflect.set(old, name, value);
  }
  setHandlers(old, handlersOf.get(fresh) ?? {});
  patch(old, [...fresh.childNodes]);
}
