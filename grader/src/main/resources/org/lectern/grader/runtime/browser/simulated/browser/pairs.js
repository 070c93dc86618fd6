// The browser's lists of names and values: URLSearchParams, FormData and Headers.

import { Platform } from "./platform.js";

/** @typedef {[string, string]} Pair */

class Pairs extends Platform {
  /** @type {Pair[]} */
  _pairs = [];

  /** @param {any} [given] pairs, or an object */
  constructor(given) {
    super();
    if (given === undefined || given === null) {
      return;
    }
    const pairs = Symbol.iterator in given ? given : Object.entries(given);
    for (const [name, value] of pairs) {
      this._pairs.push([this._key(name), String(value)]);
    }
  }

  /** @param {unknown} name */
  _key(name) {
    return String(name);
  }

  /** @type {(name: string, value: unknown) => void} */
  append(name, value) {
    this._pairs.push([this._key(name), String(value)]);
  }

  /** @type {(name: string, value: unknown) => void} */
  set(name, value) {
    const key = this._key(name);
    const first = this._pairs.findIndex((pair) => pair[0] === key);
    this.delete(key);
    this._pairs.splice(first < 0 ? this._pairs.length : first, 0, [key, String(value)]);
  }

  /** @param {string} name */
  delete(name) {
    this._pairs = this._pairs.filter((pair) => pair[0] !== this._key(name));
  }

  /** @param {string} name */
  getAll(name) {
    return this._pairs.filter((pair) => pair[0] === this._key(name)).map((pair) => pair[1]);
  }

  /** @type {(name: string) => string | null} */
  get(name) {
    return this.getAll(name)[0] ?? null;
  }

  /** @param {string} name */
  has(name) {
    return this.getAll(name).length > 0;
  }

  /** @param {(value: string, name: string, all: this) => void} visit */
  forEach(visit) {
    for (const [name, value] of this) {
      visit(value, name, this);
    }
  }

  keys() {
    return this._pairs.map((pair) => pair[0]).values();
  }

  values() {
    return this._pairs.map((pair) => pair[1]).values();
  }

  entries() {
    return this._pairs.map(([name, value]) => [name, value]).values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }
}

export class URLSearchParams extends Pairs {
  /** @param {any} [given] */
  constructor(given = "") {
    super(typeof given === "object" ? given : parseQuery(String(given)));
  }

  get size() {
    return this._pairs.length;
  }

  sort() {
    this._pairs.sort(([a], [b]) => Number(a > b) - Number(a < b));
  }

  toString() {
    return this._pairs.map((pair) => pair.map(formEncoded).join("=")).join("&");
  }
}

/** @param {string} text */
const formEncoded = (text) =>
  encodeURIComponent(text)
    .replace(/[!'()~]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll("%20", "+");

/** @param {string} query */
export function parseQuery(query) {
  /** @param {string} text */
  const decoded = (text) =>
    text.replaceAll("+", " ").replace(/(%[\da-f]{2})+/gi, (bytes) => {
      try {
        return decodeURIComponent(bytes);
      } catch {
        return "\uFFFD";
      }
    });
  return (query.startsWith("?") ? query.slice(1) : query)
    .split("&")
    .filter((part) => part !== "")
    .map((part) => {
      const [name, ...value] = part.split("=");
      return /** @type {Pair} */ ([decoded(name), decoded(value.join("="))]);
    });
}

export class FormData extends Pairs {
  /**
   * @param {any} [form]
   * @param {unknown} [submitter]
   */
  constructor(form, submitter) {
    if (form !== undefined && !form?._entries) {
      throw new TypeError("FormData: parameter 1 is not of type 'HTMLFormElement'.");
    }
    super(form?._entries(submitter));
  }
}

export class Headers extends Pairs {
  /** @param {unknown} name */
  _key(name) {
    return String(name).toLowerCase();
  }

  /** @param {string} name */
  get(name) {
    return this.has(name) ? this.getAll(name).join(", ") : null;
  }
}
