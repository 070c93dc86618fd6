// Element: a tag with attributes. XML's elements are no more than this.

import { DOMException } from "../browser/platform.js";
import { attributesOf } from "./attributes.js";
import { DOMTokenList } from "./class-list.js";
import { changes } from "./collections.js";
import { Container, idHolders, wordsOf } from "./container.js";
import { elementClasses, makeElement, markupOf, parseNodes } from "./markup.js";
import { NODE_TYPES, Text } from "./node.js";
import { defineReflected, reflect } from "./reflect.js";
import { selectorTest } from "./selectors.js";
import { isShown, ownStyles } from "./style.js";

export class Element extends Container {
  /** @type {Map<string, string>} */
  _attributes = new Map();
  _isElement = true;
  _tag;

  /** @param {string} tag */
  constructor(tag) {
    super();
    this._tag = tag;
    defineReflected(new.target);
  }

  get nodeType() {
    return NODE_TYPES.ELEMENT_NODE;
  }

  get localName() {
    return this._tag;
  }

  get tagName() {
    return this._isXml() ? this._tag : this._tag.toUpperCase();
  }

  get nodeName() {
    return this.tagName;
  }

  get classList() {
    return new DOMTokenList(this);
  }

  set classList(names) {
    this._setAttribute("class", names);
  }

  get attributes() {
    return attributesOf(this);
  }

  get innerHTML() {
    return this._contentHolder()._children.map(markupOf).join("");
  }

  set innerHTML(markup) {
    this._contentHolder()._replaceAll(this._parse(markup === null ? "" : markup));
  }

  get outerHTML() {
    return markupOf(this);
  }

  set outerHTML(markup) {
    this.replaceWith(...(this.parentElement ?? this)._parse(markup));
  }

  /** @param {string} name */
  getAttribute(name) {
    return this._attribute(this._spelt(name));
  }

  /** @param {string} name */
  hasAttribute(name) {
    return this._attributes.has(this._spelt(name));
  }

  /** @type {(name: string, value: unknown) => void} */
  setAttribute(name, value) {
    if (arguments.length < 2) {
      throw new TypeError("setAttribute needs 2 arguments.");
    }
    if (/^$|[\s/>=]/.test(name)) {
      throw new DOMException(`'${name}' is not a valid attribute name.`, "InvalidCharacterError");
    }
    this._setAttribute(this._spelt(name), value);
  }

  /** @param {string} name */
  removeAttribute(name) {
    const attributeName = this._spelt(name);
    const oldValue = this._attribute(attributeName);
    if (oldValue !== null) {
      changes.report?.({ type: "attributes", target: this, attributeName, oldValue });
      this._attributes.delete(attributeName);
      changes.count++;
      this._attributeChanged(attributeName);
    }
  }

  /** @type {(name: string, force?: unknown) => boolean} */
  toggleAttribute(name, force = !this.hasAttribute(name)) {
    if (!force) {
      this.removeAttribute(name);
    } else if (!this.hasAttribute(name)) {
      this._setAttribute(this._spelt(name), "");
    }
    return Boolean(force);
  }

  /** @param {string} name */
  getAttributeNode(name) {
    return this.attributes.getNamedItem(name);
  }

  hasAttributes() {
    return this._attributes.size > 0;
  }

  getAttributeNames() {
    return [...this._attributes.keys()];
  }

  /** @param {string} selectors */
  matches(selectors) {
    return selectorTest(selectors)(this, this);
  }

  /** @type {(selectors: string) => any} */
  closest(selectors) {
    const test = selectorTest(selectors);
    return this._closest((element) => test(element, this));
  }

  /** @type {(where: string, markup: string) => void} */
  insertAdjacentHTML(where, markup) {
    const outside = /^(beforebegin|afterend)$/i.test(where);
    this._insertAdjacent(where, ((outside && this.parentElement) || this)._parse(markup));
  }

  /** @type {(where: string, element: Element) => Element} */
  insertAdjacentElement(where, element) {
    if (!(element instanceof Element)) {
      throw new TypeError("The argument is not an Element.");
    }
    this._insertAdjacent(where, [element]);
    return element;
  }

  /** @type {(where: string, text: string) => void} */
  insertAdjacentText(where, text) {
    this._insertAdjacent(where, [new Text(text)]);
  }

  /** @param {CheckVisibilityOptions} [options] */
  checkVisibility(options) {
    return isShown(this, options);
  }

  scrollIntoView() {
    // The simulated page has no size, so all of it is in view.
  }

  /** @type {(where: string, nodes: unknown[]) => void} */
  _insertAdjacent(where, nodes) {
    const place = String(where).toLowerCase();
    if (place === "beforebegin") {
      this.before(...nodes);
    } else if (place === "afterbegin") {
      this.prepend(...nodes);
    } else if (place === "beforeend") {
      this.append(...nodes);
    } else if (place === "afterend") {
      this.after(...nodes);
    } else {
      throw new DOMException(`'${where}' is not a position.`, "SyntaxError");
    }
  }

  /** @type {(wanted: (element: Element) => boolean) => any} */
  _closest(wanted) {
    for (let /** @type {any} */ at = this; at?._isElement; at = at._parent) {
      if (wanted(at)) {
        return at;
      }
    }
    return null;
  }

  /** @param {unknown} markup */
  _parse(markup) {
    return parseNodes(String(markup), this._isXml() ? "#xml" : this._tag);
  }

  /** @param {string} name */
  _attribute(name) {
    return this._attributes.get(name) ?? null;
  }

  /** @type {(name: string, value: unknown) => void} */
  _setAttribute(name, value) {
    changes.report?.({ type: "attributes", target: this, attributeName: name, oldValue: this._attribute(name) });
    const text = String(value);
    this._attributes.set(name, text);
    if (name === "id" && text !== "") {
      idHolders.set(text, !idHolders.has(text) || idHolders.get(text) === this ? this : null);
    } else if (name === "style") {
      ownStyles.exist = true;
    }
    changes.count++;
    this._attributeChanged(name);
  }

  /** @param {string} _name */
  _attributeChanged(_name) {
    // Only HTML gives attributes a meaning.
  }

  _classes() {
    const names = this._attributes.get("class");
    return names ? wordsOf(names) : [];
  }

  /** @param {string} name */
  _isNamed(name) {
    return this._attribute("id") === name || this._attribute("name") === name;
  }

  _isXml() {
    return true;
  }

  /** @param {unknown} name of a tag or an attribute */
  _spelt(name) {
    return this._isXml() ? String(name) : String(name).toLowerCase();
  }

  /** @returns {Container} what holds the markup between the tags */
  _contentHolder() {
    return this;
  }

  _copy() {
    const copy = makeElement(this._tag, this._isXml());
    for (const [name, value] of this._attributes) {
      copy._setAttribute(name, value);
    }
    return copy;
  }

  _isChecked() {
    return false;
  }

  /** @returns {boolean | null} null if it is not a form's control */
  _isDisabled() {
    return null;
  }

  /** @returns {boolean | null} null if it is not validated */
  _isValid() {
    return null;
  }
}

reflect(Element, {
  text:
    "id className=class role ariaLabel=aria-label ariaExpanded=aria-expanded ariaHidden=aria-hidden " +
    "ariaInvalid=aria-invalid ariaLive=aria-live ariaPressed=aria-pressed ariaSelected=aria-selected " +
    "ariaSort=aria-sort ariaBusy=aria-busy ariaChecked=aria-checked ariaCurrent=aria-current ariaDisabled=aria-disabled",
});
elementClasses.set("#xml", Element);
