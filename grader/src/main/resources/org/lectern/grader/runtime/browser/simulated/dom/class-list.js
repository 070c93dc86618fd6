// An element's classList.

import { DOMException, Platform } from "../browser/platform.js";

export class DOMTokenList extends Platform {
  _element;

  /** @param {import("./element.js").Element} element */
  constructor(element) {
    super();
    this._element = element;
  }

  get length() {
    return this._tokens().length;
  }

  get value() {
    return this._element._attribute("class") ?? "";
  }

  set value(value) {
    this._element._setAttribute("class", value);
  }

  /** @param {number} index */
  item(index) {
    return this._tokens()[index] ?? null;
  }

  /** @param {unknown} token */
  contains(token) {
    return this._tokens().includes(String(token));
  }

  /** @param {unknown[]} tokens */
  add(...tokens) {
    this._keep([...this._tokens(), ...tokens.map(checkedToken)]);
  }

  /** @param {unknown[]} tokens */
  remove(...tokens) {
    const unwanted = tokens.map(checkedToken);
    this._keep(this._tokens().filter((token) => !unwanted.includes(token)));
  }

  /** @type {(token: unknown, force?: unknown) => boolean} */
  toggle(token, force = !this.contains(token)) {
    if (force) {
      this.add(token);
    } else {
      this.remove(token);
    }
    return Boolean(force);
  }

  /** @type {(old: unknown, token: unknown) => boolean} */
  replace(old, token) {
    const present = this.contains(old);
    this._keep(this._tokens().map((it) => (it === checkedToken(old) ? checkedToken(token) : it)));
    return present;
  }

  /** @param {(token: string, index: number) => void} visit */
  forEach(visit) {
    this._tokens().forEach(visit);
  }

  values() {
    return this._tokens().values();
  }

  entries() {
    return this._tokens().entries();
  }

  [Symbol.iterator]() {
    return this._tokens().values();
  }

  toString() {
    return this.value;
  }

  /** @param {string} name */
  _named(name) {
    return /^\d+$/.test(name) ? this._tokens()[Number(name)] : undefined;
  }

  _tokens() {
    return [...new Set(this._element._classes())];
  }

  /** @param {string[]} tokens */
  _keep(tokens) {
    if (tokens.length > 0 || this._element._attribute("class") !== null) {
      this.value = [...new Set(tokens)].join(" ");
    }
  }
}

/** @param {unknown} given */
function checkedToken(given) {
  const token = String(given);
  if (token === "") {
    throw new DOMException("A class name must not be empty.", "SyntaxError");
  }
  if (/\s/.test(token)) {
    throw new DOMException(`The class name '${token}' contains a space.`, "InvalidCharacterError");
  }
  return token;
}
