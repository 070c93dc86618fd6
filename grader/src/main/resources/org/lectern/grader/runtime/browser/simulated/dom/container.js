// What elements, documents and fragments share: children, and ways to search them.

import { HTMLCollection, NodeList } from "./collections.js";
import { NODE_TYPES, Node, isElement } from "./node.js";
import { onlyId, selectorTest } from "./selectors.js";

/** @param {string} text */
export const wordsOf = (text) => [...(text.match(/\S+/g) ?? [])];

/**
 * For each id, the only element that has been given it, or null if there were several.
 * @type {Map<string, import("./element.js").Element | null>}
 */
export const idHolders = new Map();

export class Container extends Node {
  get children() {
    return new HTMLCollection(() => this._children.filter(isElement));
  }

  get childElementCount() {
    return this._children.filter(isElement).length;
  }

  /** @returns {Node | null} */
  get firstElementChild() {
    return this._children.find(isElement) ?? null;
  }

  /** @returns {Node | null} */
  get lastElementChild() {
    return this._children.findLast(isElement) ?? null;
  }

  /** @param {unknown[]} nodes */
  append(...nodes) {
    this._insertAll(nodes, null);
  }

  /** @param {unknown[]} nodes */
  prepend(...nodes) {
    this._insertAll(nodes, this.firstChild);
  }

  /** @param {unknown[]} nodes */
  replaceChildren(...nodes) {
    this._replaceAll(nodes);
  }

  /** @param {string} selectors */
  querySelector(selectors) {
    const id = onlyId(selectors);
    if (id) {
      return this._withId(id);
    }
    const test = selectorTest(selectors);
    return this._first((element) => test(element, this));
  }

  /** @param {string} selectors */
  querySelectorAll(selectors) {
    const test = selectorTest(selectors);
    const found = this._descendants((element) => test(element, this));
    return new NodeList(() => found);
  }

  /** @param {string} tag */
  getElementsByTagName(tag) {
    return this._live((element) => tag === "*" || element._tag === element._spelt(tag));
  }

  /** @param {string} names */
  getElementsByClassName(names) {
    const wanted = wordsOf(String(names));
    return this._live((it) => wanted.length > 0 && wanted.every((c) => it._classes().includes(c)));
  }

  /** @param {(element: any) => boolean} wanted */
  _live(wanted) {
    return new HTMLCollection(() => this._descendants(wanted));
  }

  /** @type {(wanted: (element: any) => boolean, found?: any[]) => any[]} */
  _descendants(wanted, found = []) {
    const children = this._children;
    for (let i = 0; i < children.length; i++) {
      const child = /** @type {Container} */ (children[i]);
      if (child._isElement) {
        if (wanted(child)) {
          found[found.length] = child;
        }
        child._descendants(wanted, found);
      }
    }
    return found;
  }

  /** @type {(wanted: (element: any) => boolean) => any} */
  _first(wanted) {
    const children = this._children;
    for (let i = 0; i < children.length; i++) {
      const child = /** @type {Container} */ (children[i]);
      const found = child._isElement && (wanted(child) ? child : child._first(wanted));
      if (found) {
        return found;
      }
    }
    return null;
  }

  /** @param {unknown} id */
  _withId(id) {
    const wanted = String(id);
    const holder = idHolders.get(wanted);
    if (holder && holder._attribute("id") === wanted && this.contains(holder._parent)) {
      return holder;
    }
    return wanted === "" ? null : this._first((element) => element._attribute("id") === wanted);
  }
}

export class DocumentFragment extends Container {
  get nodeType() {
    return NODE_TYPES.DOCUMENT_FRAGMENT_NODE;
  }

  get nodeName() {
    return "#document-fragment";
  }

  /** @param {unknown} id */
  getElementById(id) {
    return this._withId(id);
  }
}
