// An element's attributes as objects. Few answers ask for them, so their classes are made on first use.

import { Platform } from "../browser/platform.js";
import { HTMLCollection } from "./collections.js";

/** @typedef {import("./element.js").Element} Owner */

/** @type {ReturnType<typeof attributeClasses> | undefined} */
let madeAttributeClasses;

/** @param {Owner} element */
export function attributesOf(element) {
  const { Attr, NamedNodeMap } = (madeAttributeClasses ??= attributeClasses());
  return new NamedNodeMap(() => element.getAttributeNames().map((name) => new Attr(element, name)));
}

function attributeClasses() {
  class Attr extends Platform {
    /**
     * @param {Owner} element
     * @param {string} name
     */
    constructor(element, name) {
      super();
      this.ownerElement = element;
      this.name = this.nodeName = this.localName = name;
    }

    get value() {
      return this.ownerElement._attribute(this.name) ?? "";
    }

    set value(value) {
      this.ownerElement._setAttribute(this.name, value);
    }

    /** @param {string} name */
    _isNamed(name) {
      return this.ownerElement._spelt(name) === this.name;
    }
  }
  const value = /** @type {PropertyDescriptor} */ (Object.getOwnPropertyDescriptor(Attr.prototype, "value"));
  Object.defineProperties(Attr.prototype, { nodeValue: value, textContent: value });

  class NamedNodeMap extends HTMLCollection {
    /** @param {string} name */
    getNamedItem(name) {
      return this.namedItem(name);
    }

    /** @param {string} name */
    removeNamedItem(name) {
      this.namedItem(name).ownerElement.removeAttribute(name);
    }
  }
  return { Attr, NamedNodeMap };
}
