// MutationObserver. Until an answer asks for it, it costs a change nothing.

import { Platform } from "../browser/platform.js";
import { onReload } from "../shared/reload.js";
import { NodeList, changes } from "./collections.js";

/**
 * @typedef {import("./collections.js").Change} Change
 * @typedef {MutationObserverInit & {node: import("./node.js").Node}} Watch
 */

/** @type {(watch: Watch, change: Change) => boolean} */
function concerns(watch, { type, target, attributeName = "" }) {
  const wanted = {
    childList: watch.childList,
    characterData: watch.characterData ?? watch.characterDataOldValue,
    attributes: watch.attributeFilter?.includes(attributeName) ?? watch.attributes ?? watch.attributeOldValue,
  };
  return Boolean(wanted[type]) && (watch.subtree ? watch.node.contains(target) : watch.node === target);
}

export function mutationObserverClass() {
  /** @type {Set<MutationObserver>} */
  const observers = new Set();
  onReload(() => observers.clear());

  class MutationObserver extends Platform {
    /** @type {Watch[]} */
    _watches = [];
    /** @type {object[]} */
    _records = [];

    /** @param {(records: object[], observer: MutationObserver) => void} callback */
    constructor(callback) {
      super();
      this._callback = callback;
    }

    /** @type {(node: Watch["node"], options: MutationObserverInit) => void} */
    observe(node, options) {
      this._watches = [...this._watches.filter((watch) => watch.node !== node), { ...options, node }];
      observers.add(this);
      changes.report = (change) => observers.forEach((observer) => observer._note(change));
    }

    disconnect() {
      this._watches = [];
      this._records = [];
      observers.delete(this);
    }

    takeRecords() {
      return this._records.splice(0);
    }

    /** @param {Change} change */
    _note(change) {
      const watch = this._watches.find((it) => concerns(it, change));
      if (!watch) {
        return;
      }
      const { type, target, attributeName = null, oldValue = null, added = [], removed = [] } = change;
      const keepsOld = type === "attributes" ? watch.attributeOldValue : watch.characterDataOldValue;
      const [addedNodes, removedNodes] = [added, removed].map((nodes) => new NodeList(() => nodes));
      const record = { type, target, attributeName, oldValue: keepsOld ? oldValue : null, addedNodes, removedNodes };
      if (this._records.push(record) === 1) {
        queueMicrotask(() => this._records.length > 0 && this._callback(this.takeRecords(), this));
      }
    }
  }
  return MutationObserver;
}
