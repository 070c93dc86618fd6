// The tree: Node, and the nodes that hold only text.

import { EventTarget } from "../browser/events.js";
import { DOMException } from "../browser/platform.js";
import { NodeList, changes } from "./collections.js";

export const NODE_TYPES = {
  ELEMENT_NODE: 1,
  TEXT_NODE: 3,
  COMMENT_NODE: 8,
  DOCUMENT_NODE: 9,
  DOCUMENT_FRAGMENT_NODE: 11,
};

/**
 * @typedef {import("./element.js").Element} AnyElement
 * @type {(node: Node | null) => node is AnyElement}
 */
export const isElement = (node) => node?._isElement === true;

export class Node extends EventTarget {
  /** @type {Node | null} */
  _parent = null;
  /** @type {Node[]} */
  _children = [];
  /** A field, since every walk of a tree reads it, and a getter is slow. */
  _isElement = false;

  /** @returns {number} */
  get nodeType() {
    return 0;
  }

  /** @returns {string | null} */
  get nodeValue() {
    return null;
  }

  set nodeValue(_ignored) {
    // Only text has a value.
  }

  get ownerDocument() {
    return document;
  }

  get parentNode() {
    return this._parent;
  }

  /** @returns {AnyElement | null} */
  get parentElement() {
    return this._parent?._isElement ? /** @type {AnyElement} */ (this._parent) : null;
  }

  get childNodes() {
    return new NodeList(() => this._children);
  }

  get firstChild() {
    return this._children[0] ?? null;
  }

  get lastChild() {
    return this._children[this._children.length - 1] ?? null;
  }

  get nextSibling() {
    return this._sibling(1, () => true);
  }

  get previousSibling() {
    return this._sibling(-1, () => true);
  }

  get nextElementSibling() {
    return this._sibling(1, isElement);
  }

  get previousElementSibling() {
    return this._sibling(-1, isElement);
  }

  get isConnected() {
    return this.getRootNode().nodeType === NODE_TYPES.DOCUMENT_NODE;
  }

  /** @returns {string} */
  get textContent() {
    return this._text();
  }

  set textContent(text) {
    const value = String(text ?? "");
    this._replaceAll(value === "" ? [] : [new Text(value)]);
  }

  /** @returns {Node} */
  getRootNode() {
    let root = /** @type {Node} */ (this);
    while (root._parent) {
      root = root._parent;
    }
    return root;
  }

  /** @param {unknown} other */
  isSameNode(other) {
    return this === other;
  }

  hasChildNodes() {
    return this._children.length > 0;
  }

  /** @type {(other: Node | null) => boolean} */
  contains(other) {
    for (let at = other; at; at = at._parent) {
      if (at === this) {
        return true;
      }
    }
    return false;
  }

  /** @param {Node} node */
  appendChild(node) {
    return this._insert(node, null);
  }

  /** @type {(node: Node, next: Node | null) => Node} */
  insertBefore(node, next) {
    if (arguments.length < 2) {
      throw new TypeError("insertBefore needs 2 arguments.");
    }
    return this._insert(node, next ? this._ownChild(next) : null);
  }

  /** @param {Node} child */
  removeChild(child) {
    this._ownChild(child)._detach();
    return child;
  }

  /** @type {(node: Node, child: Node) => Node} */
  replaceChild(node, child) {
    this._insert(node, this._ownChild(child));
    if (node !== child) {
      child._detach();
    }
    return child;
  }

  /** @type {(deep?: boolean) => Node} */
  cloneNode(deep = false) {
    const copy = this._copy();
    if (deep) {
      for (const child of this._children) {
        copy._insert(child.cloneNode(true), null);
      }
    }
    return copy;
  }

  /** @param {unknown[]} nodes */
  before(...nodes) {
    this._putBeside(nodes, this);
  }

  /** @param {unknown[]} nodes */
  after(...nodes) {
    this._putBeside(nodes, this.nextSibling);
  }

  /** @param {unknown[]} nodes */
  replaceWith(...nodes) {
    this._putBeside(nodes, this.nextSibling);
    if (!nodes.includes(this)) {
      this._detach();
    }
  }

  remove() {
    this._detach();
  }

  /** @returns {Node} */
  _copy() {
    return Reflect.construct(this.constructor, []);
  }

  /** @returns {string} */
  _text() {
    let text = "";
    for (const child of this._children) {
      text += child._text();
    }
    return text;
  }

  /** @returns {EventTarget | null} */
  _eventParent() {
    return this._parent;
  }

  /** @type {(step: number, wanted: (node: Node) => boolean) => Node | null} */
  _sibling(step, wanted) {
    const siblings = this._parent?._children ?? [];
    let at = siblings.indexOf(this) + step;
    while (siblings[at] && !wanted(siblings[at])) {
      at += step;
    }
    return siblings[at] ?? null;
  }

  /** @param {Node} child */
  _ownChild(child) {
    if (requireNode(child)._parent === this) {
      return child;
    }
    throw new DOMException("The node is not a child of this node.", "NotFoundError");
  }

  /** @type {(node: Node, next: Node | null) => Node} */
  _insert(node, next) {
    if (requireNode(node).contains(this) || this instanceof CharacterData) {
      throw new DOMException("The node cannot be put there.", "HierarchyRequestError");
    }
    if (node.nodeType === NODE_TYPES.DOCUMENT_FRAGMENT_NODE) {
      for (const child of [...node._children]) {
        this._insert(child, next);
      }
    } else if (node !== next) {
      node._detach();
      if (next) {
        this._children.splice(this._children.indexOf(next), 0, node);
      } else {
        this._children[this._children.length] = node;
      }
      node._parent = this;
      changes.report?.({ type: "childList", target: this, added: [node] });
      changes.count++;
    }
    return node;
  }

  _detach() {
    if (!this._parent) {
      return;
    }
    changes.report?.({ type: "childList", target: this._parent, removed: [this] });
    this._parent._children.splice(this._parent._children.indexOf(this), 1);
    this._parent = null;
    changes.count++;
  }

  /** @type {(nodes: unknown[], next: Node | null) => void} */
  _insertAll(nodes, next) {
    let anchor = next;
    while (anchor && nodes.includes(anchor)) {
      anchor = anchor.nextSibling;
    }
    for (const node of nodes) {
      this._insert(node instanceof Node ? node : new Text(`${node}`), anchor);
    }
  }

  /** @type {(nodes: unknown[], next: Node | null) => void} */
  _putBeside(nodes, next) {
    this._parent?._insertAll(nodes, next);
  }

  /** @param {unknown[]} nodes */
  _replaceAll(nodes) {
    const removed = this._children;
    const { report } = changes;
    for (let i = 0; i < removed.length; i++) {
      removed[i]._parent = null;
    }
    this._children = [];
    changes.count++;
    // Observers hear of it as one change.
    changes.report = null;
    try {
      this._insertAll(nodes, null);
    } finally {
      changes.report = report;
    }
    if (report && removed.length + this._children.length > 0) {
      report({ type: "childList", target: this, added: [...this._children], removed });
    }
  }
}

Object.assign(Node, NODE_TYPES);

/** @param {Node} node */
function requireNode(node) {
  if (node instanceof Node) {
    return node;
  }
  throw new TypeError("The argument is not of type 'Node'.");
}

export class CharacterData extends Node {
  _data;

  /** @param {unknown} [data] */
  constructor(data = "") {
    super();
    this._data = String(data);
  }

  get data() {
    return this._data;
  }

  set data(data) {
    changes.report?.({ type: "characterData", target: this, oldValue: this._data });
    this._data = data === null ? "" : String(data);
    changes.count++;
  }

  get nodeValue() {
    return this._data;
  }

  set nodeValue(data) {
    this.data = data;
  }

  get textContent() {
    return this._data;
  }

  set textContent(data) {
    this.data = data;
  }

  get length() {
    return this._data.length;
  }

  _copy() {
    return Reflect.construct(this.constructor, [this._data]);
  }
}

export class Text extends CharacterData {
  get nodeType() {
    return NODE_TYPES.TEXT_NODE;
  }

  get nodeName() {
    return "#text";
  }

  _text() {
    return this._data;
  }
}

export class Comment extends CharacterData {
  get nodeType() {
    return NODE_TYPES.COMMENT_NODE;
  }

  get nodeName() {
    return "#comment";
  }
}
