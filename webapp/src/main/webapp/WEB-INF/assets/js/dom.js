// Typed ways into the page.

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
export function all(parent, selector, type) {
  return [...parent.querySelectorAll(selector)].flatMap((found) => (found instanceof type ? [found] : []));
}

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function one(parent, selector, type) {
  const [found] = all(parent, selector, type);
  if (!found) {
    throw new Error(`The page has no ${selector}.`);
  }
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children strings stay text
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * Has a screen reader say something without moving the focus.
 * @param {string} text
 */
export function announce(text) {
  one(document, "#announcer", HTMLElement).replaceChildren(element("p", "", text));
}
