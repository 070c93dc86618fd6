// Tables, links, images, templates, and the tags that add only an attribute or two.

import { absolute, defineUrlParts } from "../shared/location.js";
import { HTMLCollection } from "./collections.js";
import { DocumentFragment } from "./container.js";
import { HTMLElement } from "./html-element.js";
import { elementClasses, makeElement } from "./markup.js";
import { reflect } from "./reflect.js";

/** @type {(parent: HTMLElement, ...tags: string[]) => any[]} */
const childrenTagged = (parent, ...tags) =>
  parent._children.filter((/** @type {any} */ child) => tags.includes(child._tag));

/** @type {(parent: HTMLElement, tag: string, peers: HTMLElement[], index: number) => unknown} */
function insertAmong(parent, tag, peers, index) {
  const next = peers[index] ?? null;
  return (next?._parent ?? parent)._insert(makeElement(tag), next);
}

class HTMLTableSectionElement extends HTMLElement {
  get rows() {
    return new HTMLCollection(() => this._rows());
  }

  /** @param {number} [index] */
  insertRow(index = -1) {
    return insertAmong(this._endOfRows(), "tr", this._rows(), index);
  }

  /** @param {number} index */
  deleteRow(index) {
    this._rows().at(index)?._detach();
  }

  /** @returns {HTMLElement[]} */
  _rows() {
    return childrenTagged(this, "tr");
  }

  /** @returns {HTMLElement} */
  _endOfRows() {
    return this;
  }
}

class HTMLTableElement extends HTMLTableSectionElement {
  get tHead() {
    return childrenTagged(this, "thead")[0] ?? null;
  }

  get tFoot() {
    return childrenTagged(this, "tfoot")[0] ?? null;
  }

  get tBodies() {
    return new HTMLCollection(() => childrenTagged(this, "tbody"));
  }

  createTHead() {
    return this.tHead ?? this._insert(makeElement("thead"), childrenTagged(this, "tbody")[0]);
  }

  createTBody() {
    return this._insert(makeElement("tbody"), this.tFoot);
  }

  _rows() {
    return [["thead"], ["tbody", "tr"], ["tfoot"]]
      .flatMap((tags) => childrenTagged(this, ...tags))
      .flatMap((part) => (part._tag === "tr" ? part : part._rows()));
  }

  _endOfRows() {
    return this._rows().at(-1)?._parent ?? childrenTagged(this, "tbody").at(-1) ?? this.createTBody();
  }
}

class HTMLTableRowElement extends HTMLElement {
  get cells() {
    return new HTMLCollection(() => childrenTagged(this, "td", "th"));
  }

  get rowIndex() {
    return this.closest("table")?._rows().indexOf(this) ?? -1;
  }

  get sectionRowIndex() {
    return this.closest("thead, tbody, tfoot")?._rows().indexOf(this) ?? -1;
  }

  /** @param {number} index */
  deleteCell(index) {
    childrenTagged(this, "td", "th").at(index)?._detach();
  }

  /** @param {number} [index] */
  insertCell(index = -1) {
    return insertAmong(this, "td", childrenTagged(this, "td", "th"), index);
  }
}

class HTMLTableCellElement extends HTMLElement {
  get cellIndex() {
    return this.closest("tr")?.cells._items.indexOf(this) ?? -1;
  }
}

class HTMLTemplateElement extends HTMLElement {
  content = new DocumentFragment();

  _contentHolder() {
    return this.content;
  }

  cloneNode(deep = false) {
    return Object.assign(super.cloneNode(), { content: this.content.cloneNode(deep) });
  }
}

export class HTMLAnchorElement extends HTMLElement {
  get href() {
    return absolute(this._attribute("href"));
  }

  set href(address) {
    this._setAttribute("href", address);
  }

  get text() {
    return this._text();
  }

  set text(text) {
    this.textContent = text;
  }

  toString() {
    return this.href;
  }

  _startClick() {
    return (/** @type {boolean} */ proceeds) => {
      if (proceeds && this._attribute("href")?.startsWith("#")) {
        location.assign(this.href);
      }
    };
  }
}

export class HTMLImageElement extends HTMLElement {
  get src() {
    return absolute(this._attribute("src"));
  }

  set src(address) {
    this._setAttribute("src", address);
  }
}

class HTMLLinkElement extends HTMLAnchorElement {}
class HTMLStyleElement extends HTMLElement {}
class HTMLProgressElement extends HTMLElement {}

reflect(HTMLTableCellElement, { numbers: { colSpan: 1, rowSpan: 1 } });
reflect(HTMLAnchorElement, { text: "target rel" });
reflect(HTMLLinkElement, { text: "media type" });
reflect(HTMLImageElement, { text: "alt", numbers: { width: 0, height: 0 } });
reflect(HTMLStyleElement, { text: "media" });
defineUrlParts(HTMLAnchorElement.prototype);
reflect(HTMLProgressElement, { numbers: { value: 0, max: 1 } });

for (const tag of ["thead", "tbody", "tfoot"]) {
  elementClasses.set(tag, HTMLTableSectionElement);
}
elementClasses.set("table", HTMLTableElement).set("tr", HTMLTableRowElement);
elementClasses.set("td", HTMLTableCellElement).set("th", HTMLTableCellElement);
elementClasses.set("a", HTMLAnchorElement).set("link", HTMLLinkElement);
elementClasses.set("img", HTMLImageElement).set("template", HTMLTemplateElement);
elementClasses.set("style", HTMLStyleElement).set("progress", HTMLProgressElement);
