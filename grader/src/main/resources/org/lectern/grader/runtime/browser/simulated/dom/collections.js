// NodeList and HTMLCollection, which are not arrays, and may follow the page as it changes.

import { Platform } from "../browser/platform.js";

/**
 * @typedef {object} Change
 * @property {"childList" | "attributes" | "characterData"} type
 * @property {import("./node.js").Node} target
 * @property {unknown[]} [added]
 * @property {unknown[]} [removed]
 * @property {string} [attributeName]
 * @property {string | null} [oldValue]
 */

/**
 * Counts changes to any tree, so that a live list knows when to look again, and reports them to observers.
 * @type {{count: number, report: ((change: Change) => void) | null}}
 */
export const changes = { count: 0, report: null };

class List extends Platform {
  /** @type {any[]} */
  _found = [];
  _foundAt = -1;
  _find;

  /** @param {() => unknown[]} find */
  constructor(find) {
    super();
    this._find = find;
    return new Proxy(this, INDEXED);
  }

  get _items() {
    if (this._foundAt !== changes.count) {
      this._found = this._find();
      this._foundAt = changes.count;
    }
    return this._found;
  }

  get length() {
    return this._items.length;
  }

  /** @param {number} index */
  item(index) {
    return this._items[index] ?? null;
  }

  *[Symbol.iterator]() {
    for (let i = 0, item; (item = this._items[i]); i++) {
      yield item;
    }
  }
}

// As in a browser, for...in meets these after the indexes.
Object.defineProperties(List.prototype, { length: { enumerable: true }, item: { enumerable: true } });

/** @type {(key: string | symbol) => boolean} */
const isIndex = (key) => typeof key === "string" && key[0] >= "0" && key[0] <= "9";

/** @type {ProxyHandler<List>} */
const INDEXED = {
  get: (list, key) => (isIndex(key) ? list._items[Number(key)] : Reflect.get(list, key)),
  has: (list, key) => (isIndex(key) ? key in list._items : key in list),
  ownKeys: (list) => Object.keys(list._items),
  getOwnPropertyDescriptor: (list, key) => Reflect.getOwnPropertyDescriptor(isIndex(key) ? list._items : list, key),
};

export class NodeList extends List {
  /** @type {(visit: (node: unknown, index: number, list: this) => void, self?: unknown) => void} */
  forEach(visit, self) {
    for (let i = 0, count = this.length; i < count && i < this.length; i++) {
      visit.call(self, this._items[i], i, this);
    }
  }

  keys() {
    return this._items.keys();
  }

  values() {
    return this._items.values();
  }

  entries() {
    return this._items.entries();
  }
}

/** A form's fields that share a name. */
export class RadioNodeList extends NodeList {
  get value() {
    return this._items.find((field) => field.type === "radio" && field.checked)?.value ?? "";
  }

  set value(value) {
    const radio = this._items.find((it) => it.type === "radio" && it.value === String(value));
    if (radio) {
      radio.checked = true;
    }
  }
}

export class HTMLCollection extends List {
  /** @param {string} name */
  namedItem(name) {
    return this._named(name) ?? null;
  }

  /** @param {string} name */
  _named(name) {
    return this._items.find((element) => element._isNamed(name));
  }
}

export class HTMLFormControlsCollection extends HTMLCollection {
  /** @param {string} name */
  _named(name) {
    const find = () => this._items.filter((element) => element._isNamed(name));
    return find().length > 1 ? new RadioNodeList(find) : find()[0];
  }
}

export class HTMLOptionsCollection extends HTMLCollection {
  get length() {
    return this._items.length;
  }

  set length(length) {
    this._items.slice(length).forEach((option) => option.remove());
  }

  get selectedIndex() {
    return this._items.findIndex((option) => option.selected);
  }
}
