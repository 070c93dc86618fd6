// Properties that stand for attributes. Every test starts a new page, and most use few kinds of
// element, so a class gets them when its first element is made.

/** @typedef {{text?: string, flags?: string, numbers?: Record<string, number>}} Reflected */

/** @type {Map<Function, Reflected>} */
const declared = new Map();
/** @type {Set<Function>} */
const classesInUse = new Set();

/**
 * Declares all such properties of a class. `className=class` names a property and its attribute.
 * @type {(type: Function, properties: Reflected) => void}
 */
export function reflect(type, properties) {
  declared.set(type, properties);
}

/** @param {Function} type of an element that is being made */
export function defineReflected(type) {
  for (let at = type; at && !classesInUse.has(at); at = Object.getPrototypeOf(at)) {
    classesInUse.add(at);
    const properties = declared.get(at);
    if (properties) {
      defineProperties(at.prototype, properties);
    }
  }
}

/** @type {(prototype: object, properties: Reflected) => void} */
function defineProperties(prototype, { text = "", flags = "", numbers = {} }) {
  /** @type {(entry: string, read: (value: string | null) => unknown, flag?: boolean) => void} */
  const define = (entry, read, flag) => {
    const [property, attribute = property.toLowerCase()] = entry.split("=");
    Object.defineProperty(prototype, property, {
      configurable: true,
      get() {
        return read(this._attribute(attribute));
      },
      set(value) {
        if (flag) {
          this.toggleAttribute(attribute, Boolean(value));
        } else {
          this._setAttribute(attribute, value);
        }
      },
    });
  };
  if (text) {
    for (const entry of text.split(" ")) {
      define(entry, (value) => value ?? "");
    }
  }
  if (flags) {
    for (const entry of flags.split(" ")) {
      define(entry, (value) => value !== null, true);
    }
  }
  for (const entry of Object.keys(numbers)) {
    define(entry, (value) => (value === null ? numbers[entry] : parseFloat(value) || 0));
  }
}
