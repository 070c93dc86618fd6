// Drop-down lists.

import { HTMLCollection, HTMLOptionsCollection } from "./collections.js";
import { Control } from "./control.js";
import { HTMLElement } from "./html-element.js";
import { elementClasses } from "./markup.js";
import { reflect } from "./reflect.js";

export class HTMLOptionElement extends HTMLElement {
  /** @type {boolean | null} null while the markup decides */
  _picked = null;

  get text() {
    return this._text().replace(/\s+/g, " ").trim();
  }

  set text(text) {
    this.textContent = text;
  }

  get value() {
    return this._attribute("value") ?? this.text;
  }

  set value(value) {
    this._setAttribute("value", value);
  }

  get index() {
    return this._select()?._options().indexOf(this) ?? 0;
  }

  /** @returns {boolean} */
  get selected() {
    return this._select()?._selected().includes(this) ?? this._isPicked();
  }

  set selected(selected) {
    const select = this._select();
    if (selected && select && !select._isMultiple()) {
      select._pickOnly(this);
    }
    this._picked = Boolean(selected);
  }

  /** @returns {HTMLSelectElement | null} */
  _select() {
    return this.closest("select");
  }

  _isPicked() {
    return this._picked ?? this._attributes.has("selected");
  }

  _isChecked() {
    return this.selected;
  }
}

reflect(HTMLOptionElement, { text: "label", flags: "disabled defaultSelected=selected" });

export class HTMLSelectElement extends Control {
  /** The options that were there when a script chose none of them. @type {unknown[]} */
  _declined = [];

  get type() {
    return this._isMultiple() ? "select-multiple" : "select-one";
  }

  get options() {
    return Object.defineProperties(new HTMLOptionsCollection(() => this._options()), {
      add: { value: this.add.bind(this) },
      remove: { value: this.remove.bind(this) },
    });
  }

  get selectedOptions() {
    return new HTMLCollection(() => this._selected());
  }

  get length() {
    return this._options().length;
  }

  set length(length) {
    this.options.length = length;
  }

  get selectedIndex() {
    return this._options().indexOf(this._selected()[0]);
  }

  set selectedIndex(index) {
    this._pickOnly(this._options()[index]);
  }

  get value() {
    return this._selected()[0]?.value ?? "";
  }

  set value(value) {
    this._pickOnly(this._options().find((option) => option.value === String(value)));
  }

  /** @type {(option: HTMLOptionElement, before?: number | HTMLOptionElement) => void} */
  add(option, before) {
    const next = typeof before === "number" ? this._options()[before] : before;
    (next?._parent ?? this)._insert(option, next ?? null);
  }

  /** @param {number} [index] */
  remove(index) {
    (index === undefined ? this : this._options()[index])?._detach();
  }

  /** @param {string} name */
  _named(name) {
    return /^\d+$/.test(name) ? this._options()[Number(name)] : undefined;
  }

  [Symbol.iterator]() {
    return this._options().values();
  }

  _isMultiple() {
    return this._attributes.has("multiple");
  }

  /** @returns {HTMLOptionElement[]} */
  _options() {
    return this._descendants((element) => element._tag === "option");
  }

  _selected() {
    const options = this._options();
    const picked = options.filter((option) => option._isPicked());
    if (this._isMultiple()) {
      return picked;
    }
    if (picked.length > 0) {
      return picked.slice(-1);
    }
    if (options.every((option) => this._declined.includes(option))) {
      return [];
    }
    return options.filter((option) => !option._attributes.has("disabled")).slice(0, 1);
  }

  /** @param {HTMLOptionElement | undefined} chosen */
  _pickOnly(chosen) {
    for (const option of this._options()) {
      option._picked = option === chosen;
    }
    this._declined = chosen ? [] : this._options();
  }

  _faults() {
    return { valueMissing: this._attributes.has("required") && this.value === "" };
  }

  _sentValues() {
    return this._selected()
      .filter((option) => !option._attributes.has("disabled"))
      .map((option) => option.value);
  }

  _reset() {
    for (const option of this._options()) {
      option._picked = null;
    }
    this._declined = [];
  }
}

reflect(HTMLSelectElement, { flags: "multiple required" });
elementClasses.set("select", HTMLSelectElement).set("option", HTMLOptionElement);
