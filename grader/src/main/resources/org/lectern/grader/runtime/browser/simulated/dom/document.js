// Documents: the page's, and those that DOMParser makes.

import { missing } from "../browser/host.js";
import { DOMException, Platform } from "../browser/platform.js";
import { simulatedWindow } from "../browser/window.js";
import { NodeList } from "./collections.js";
import { Container, DocumentFragment } from "./container.js";
import { TextField } from "./fields.js";
import { focused } from "./html-element.js";
import { makeElement, parseNodes } from "./markup.js";
import { Comment, NODE_TYPES, Text } from "./node.js";

export class Document extends Container {
  readyState = "complete";
  /** What document.write has been given. A tag may be opened by one call and closed by another. */
  _unparsed = "";

  get nodeType() {
    return NODE_TYPES.DOCUMENT_NODE;
  }

  get nodeName() {
    return "#document";
  }

  get documentElement() {
    return this.firstElementChild;
  }

  get head() {
    return this._tagged("head");
  }

  get body() {
    return this._tagged("body");
  }

  get title() {
    return this._tagged("title")?._text().trim() ?? "";
  }

  set title(title) {
    (this._tagged("title") ?? this.head.appendChild(makeElement("title"))).textContent = title;
  }

  get forms() {
    return this.getElementsByTagName("form");
  }

  get images() {
    return this.getElementsByTagName("img");
  }

  get links() {
    return this._live((element) => element.matches("a[href]"));
  }

  get activeElement() {
    return focused.element?.isConnected ? focused.element : this.body;
  }

  get URL() {
    return globalThis.location.href;
  }

  get baseURI() {
    return this.URL;
  }

  get hidden() {
    return false;
  }

  get visibilityState() {
    return "visible";
  }

  get defaultView() {
    return globalThis;
  }

  get location() {
    return globalThis.location;
  }

  set location(address) {
    globalThis.location.href = String(address);
  }

  /** @param {unknown} id */
  getElementById(id) {
    return this._withId(id);
  }

  /** @param {string} name */
  getElementsByName(name) {
    return new NodeList(() => this._descendants((it) => it._attribute("name") === name));
  }

  /** @param {unknown} tag */
  createElement(tag) {
    if (!/^[a-z][^\s/<>]*$/i.test(String(tag))) {
      throw new DOMException(`'${tag}' is not a valid tag name.`, "InvalidCharacterError");
    }
    return makeElement(String(tag).toLowerCase());
  }

  /** @param {unknown} text */
  createTextNode(text) {
    return new Text(String(text));
  }

  /** @param {unknown} text */
  createComment(text) {
    return new Comment(text);
  }

  createDocumentFragment() {
    return new DocumentFragment();
  }

  /** @type {(node: import("./node.js").Node, deep?: boolean) => unknown} */
  importNode(node, deep) {
    return node.cloneNode(deep);
  }

  /** @param {unknown[]} parts */
  write(...parts) {
    if (this.readyState !== "loading") {
      throw missing("document.write after the page has loaded");
    }
    this._unparsed += parts.map(String).join("");
  }

  /** @param {unknown[]} parts */
  writeln(...parts) {
    this.write(...parts, "\n");
  }

  /** @type {(command: string, showInterface?: boolean, text?: string) => boolean} */
  execCommand(command, _showInterface, text) {
    if (command !== "insertText" && command !== "delete") {
      throw missing(`execCommand("${command}")`);
    }
    const field = focused.element;
    if (field instanceof TextField) {
      field._edit(command === "delete" ? null : String(text));
    }
    return field instanceof TextField;
  }

  /** Puts what was written into the page, before anything looks at it. */
  _parseWritten() {
    const markup = this._unparsed;
    this._unparsed = "";
    if (markup !== "") {
      this.body._insertAll(parseNodes(markup, "body"), null);
    }
  }

  /** @type {Container["_first"]} */
  _first(wanted) {
    this._parseWritten();
    return super._first(wanted);
  }

  /** @type {Container["_descendants"]} */
  _descendants(wanted) {
    this._parseWritten();
    return super._descendants(wanted);
  }

  /** @type {Container["_withId"]} */
  _withId(id) {
    this._parseWritten();
    return super._withId(id);
  }

  /** @param {string} tag */
  _tagged(tag) {
    return this._first((element) => element._tag === tag);
  }

  /** @param {string} name */
  _named(name) {
    const named = (/** @type {any} */ it) => ["form", "img"].includes(it._tag) && it._attribute("name") === name;
    return this._first(named) ?? undefined;
  }

  _eventParent() {
    return this === document ? simulatedWindow : null;
  }
}

export const document = new Document();

export class DOMParser extends Platform {
  /** @type {(markup: unknown, type: string) => Document} */
  parseFromString(markup, type) {
    if (!/^(text\/html|(text|application)\/xml|.*\+xml)$/.test(type)) {
      throw new TypeError(`'${type}' is not a type that DOMParser reads.`);
    }
    const parsed = new Document();
    parsed._replaceAll(parseNodes(String(markup), type === "text/html" ? "#html" : "#xml"));
    return parsed;
  }
}
