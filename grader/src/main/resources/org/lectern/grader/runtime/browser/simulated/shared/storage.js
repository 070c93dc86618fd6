// localStorage and sessionStorage that last for one run.

import { onReload } from "./reload.js";

export function installStorage() {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(globalThis, name, { value: emptyStorage(), configurable: true });
  }
}

function emptyStorage() {
  /** @type {Record<string, string>} */
  const items = Object.create({
    get length() {
      return Object.keys(items).length;
    },
    key: (/** @type {number} */ index) => Object.keys(items)[index] ?? null,
    getItem: (/** @type {string} */ key) => (Object.hasOwn(items, key) ? items[key] : null),
    setItem: (/** @type {string} */ key, /** @type {unknown} */ value) => {
      items[key] = String(value);
    },
    removeItem: (/** @type {string} */ key) => void delete items[key],
    clear: () => Object.keys(items).forEach((key) => delete items[key]),
  });
  onReload(() => Object.keys(items).forEach((key) => delete items[key]));
  return new Proxy(items, { set: (target, key, value) => Reflect.set(target, key, String(value)) });
}
