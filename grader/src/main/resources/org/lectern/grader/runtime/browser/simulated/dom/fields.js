// The controls that are typed into or ticked: input and textarea.

import { Event, eventClass, isHeard } from "../browser/events.js";
import { host } from "../browser/host.js";
import { Control } from "./control.js";
import { elementClasses } from "./markup.js";
import { reflect } from "./reflect.js";

export const InputEvent = eventClass("InputEvent", { data: null, inputType: "" });

const TICKED_TYPES = ["checkbox", "radio"];
const BUTTON_TYPES = ["submit", "reset", "button", "image"];
const TEXT_TYPES = ["text", "search", "tel", "url", "email", "password"];
const OTHER_TYPES = "number range color date time datetime-local month week file".split(" ");
/** The value of these is their attribute. */
const UNTYPED_TYPES = TICKED_TYPES.concat(BUTTON_TYPES, "hidden");
const INPUT_TYPES = TEXT_TYPES.concat(UNTYPED_TYPES, OTHER_TYPES);
const FLOATING_POINT = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;
const EMAIL_ADDRESS = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i;

export class TextField extends Control {
  /** What is in the box, once it differs from the markup. @type {string | null} */
  _content = null;
  /** The value before the person's first edit since the last change event. @type {string | null} */
  _beforeEdits = null;
  _editedByHand = false;
  _allSelected = false;

  /** @returns {string} */
  get value() {
    return this._content ?? this._initial();
  }

  set value(value) {
    const content = value === null ? "" : String(value);
    if (content !== this._content) {
      this._editedByHand = this._allSelected = false;
    }
    this._content = content;
  }

  select() {
    this.focus();
    this._allSelected = true;
  }

  /** @type {(start: number, end: number) => void} */
  setSelectionRange(start, end) {
    this._allSelected = start === 0 && end >= this.value.length;
    if (!this._allSelected && start < this.value.length) {
      host.missing("a caret inside a field's text");
    }
  }

  /** @returns {string} */
  _initial() {
    return this._text();
  }

  /** @param {string | null} typed null for Backspace */
  _edit(typed) {
    const content = this._allSelected ? "" : (this._content ?? this._initial());
    const room = parseInt(this._attribute("maxlength") ?? "", 10);
    if (this._attributes.has("readonly") || (typed !== null && content.length >= room)) {
      return;
    }
    this._beforeEdits ??= this.value;
    this._content = typed === null ? content.slice(0, -1) : content + typed;
    this._allSelected = false;
    this._editedByHand = true;
    if (isHeard("input")) {
      const inputType = typed === null ? "deleteContentBackward" : "insertText";
      this._fire(new InputEvent("input", { bubbles: true, data: typed, inputType }));
    }
  }

  /** @param {import("./html-element.js").HTMLElement | null} next */
  _loseFocus(next) {
    const changed = this._beforeEdits !== null && this._beforeEdits !== this.value;
    this._beforeEdits = null;
    if (changed && isHeard("change")) {
      this._fire(new Event("change", { bubbles: true }));
    }
    super._loseFocus(next);
  }

  /** @returns {import("./control.js").Faults} */
  _faults() {
    const length = this.value.length;
    return {
      valueMissing: length === 0 && this._attributes.has("required"),
      tooShort: this._editedByHand && length > 0 && length < Number(this._attribute("minlength")),
    };
  }

  /** @param {unknown} _submitter */
  _sentValues(_submitter) {
    return [this.value];
  }

  _reset() {
    this._content = this._beforeEdits = null;
    this._editedByHand = false;
  }
}

reflect(TextField, {
  text: "placeholder autocomplete",
  flags: "required readOnly",
  numbers: { maxLength: -1, minLength: -1 },
});

export class HTMLTextAreaElement extends TextField {
  get type() {
    return "textarea";
  }

  get defaultValue() {
    return this._text();
  }
}

reflect(HTMLTextAreaElement, { numbers: { rows: 2, cols: 20 } });

export class HTMLInputElement extends TextField {
  /** @type {boolean | null} null while the markup decides */
  _ticked = null;

  get type() {
    const type = this._attribute("type")?.toLowerCase() ?? "text";
    return INPUT_TYPES.includes(type) ? type : "text";
  }

  set type(type) {
    this._setAttribute("type", type);
  }

  get value() {
    if (!this._valueIsAttribute()) {
      return this._sanitised(super.value);
    }
    return this._attribute("value") ?? (TICKED_TYPES.includes(this.type) ? "on" : "");
  }

  set value(value) {
    if (this._valueIsAttribute()) {
      this._setAttribute("value", value);
    } else {
      super.value = this._sanitised(value === null ? "" : String(value));
    }
  }

  get valueAsNumber() {
    if (this.value === "") {
      return NaN;
    }
    if (this.type === "date") {
      return Date.parse(this.value);
    }
    return ["number", "range"].includes(this.type) ? Number(this.value) : NaN;
  }

  set valueAsNumber(number) {
    this.value = String(number);
  }

  get valueAsDate() {
    return this.type === "date" && this.value ? new Date(this.value) : null;
  }

  get checked() {
    return this._ticked ?? this._attributes.has("checked");
  }

  set checked(checked) {
    if (checked) {
      for (const other of this._group()) {
        other._ticked = false;
      }
    }
    this._ticked = Boolean(checked);
  }

  _initial() {
    return this._attribute("value") ?? "";
  }

  _valueIsAttribute() {
    return UNTYPED_TYPES.includes(this.type);
  }

  /** @param {string} text */
  _sanitised(text) {
    const type = this.type;
    if (type === "number") {
      return FLOATING_POINT.test(text) ? text : "";
    }
    if (type === "date") {
      return /^\d{4}-\d\d-\d\d$/.test(text) ? text : "";
    }
    if (type === "color") {
      return /^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : "#000000";
    }
    if (type === "range") {
      const [min, max] = [Number(this._attribute("min")), Number(this._attribute("max") ?? 100)];
      const number = FLOATING_POINT.test(text) ? Number(text) : Math.round((min + max) / 2);
      return String(Math.min(max, Math.max(min, number)));
    }
    const line = text.replace(/[\r\n]/g, "");
    return type === "email" || type === "url" ? line.trim() : line;
  }

  /** @param {string | null} typed */
  _edit(typed) {
    const refused = this.type === "number" && typed !== null && !/[\d.e+-]/i.test(typed);
    if (!refused && !this._valueIsAttribute()) {
      super._edit(typed);
    }
  }

  /** @returns {HTMLInputElement[]} the radio buttons of which only one can be checked */
  _group() {
    const name = this._attribute("name");
    if (this.type !== "radio" || !name) {
      return [this];
    }
    const root = /** @type {import("./container.js").Container} */ (this.getRootNode());
    return root._descendants(
      (it) => it._tag === "input" && it.type === "radio" && it.name === name && it.form === this.form,
    );
  }

  _isChecked() {
    return TICKED_TYPES.includes(this.type) && this.checked;
  }

  _startClick() {
    if (!TICKED_TYPES.includes(this.type)) {
      return this._startButtonClick(this.type);
    }
    const before = this._group().find((input) => input.checked);
    this.checked = this.type === "radio" || !this.checked;
    return (/** @type {boolean} */ proceeds) => {
      if (!proceeds) {
        this.checked = false;
        if (before) {
          before.checked = true;
        }
      } else if (this.isConnected && (this.type === "checkbox" || before !== this)) {
        this._fire(new Event("input", { bubbles: true }));
        this._fire(new Event("change", { bubbles: true }));
      }
    };
  }

  _faults() {
    const { type, value } = this;
    if (TICKED_TYPES.includes(type)) {
      const group = this._group();
      const required = group.some((input) => input._attributes.has("required"));
      return { valueMissing: required && !group.some((input) => input.checked) };
    }
    if (this._valueIsAttribute()) {
      return {};
    }
    if (value === "") {
      return { ...super._faults(), badInput: type === "number" && !!this._content };
    }
    return { ...super._faults(), ...(TEXT_TYPES.includes(type) ? this._formatFaults() : this._rangeFaults()) };
  }

  _formatFaults() {
    const { type, value } = this;
    const pattern = this._attribute("pattern");
    return {
      typeMismatch:
        (type === "email" && !EMAIL_ADDRESS.test(value)) || (type === "url" && !/^[a-z][a-z\d+.-]*:\S/i.test(value)),
      patternMismatch: pattern !== null && !matchesPattern(pattern, value),
    };
  }

  _rangeFaults() {
    /** @param {string | null} text */
    const number = (text) => (this.type === "date" ? Date.parse(text ?? "") : parseFloat(text ?? ""));
    const [value, min] = [this.valueAsNumber, number(this._attribute("min"))];
    const steps = (value - (min || 0)) / number(this._attribute("step") ?? "1");
    return {
      rangeUnderflow: value < min,
      rangeOverflow: value > number(this._attribute("max")),
      stepMismatch: this.type === "number" && Math.abs(steps - Math.round(steps)) > 1e-9,
    };
  }

  /** @param {unknown} submitter */
  _sentValues(submitter) {
    if (BUTTON_TYPES.includes(this.type) && submitter !== this) {
      return [];
    }
    return TICKED_TYPES.includes(this.type) && !this.checked ? [] : [this.value];
  }

  _reset() {
    super._reset();
    this._ticked = null;
  }

  _copy() {
    return Object.assign(super._copy(), { _content: this._content, _ticked: this._ticked });
  }
}

/** @type {(pattern: string, value: string) => boolean} */
function matchesPattern(pattern, value) {
  try {
    return new RegExp(`^(?:${pattern})$`, "v").test(value);
  } catch {
    // A browser ignores a pattern that it cannot read.
    return true;
  }
}

reflect(HTMLInputElement, {
  text: "defaultValue=value min max step pattern",
  flags: "defaultChecked=checked multiple",
  numbers: { size: 20 },
});
elementClasses.set("input", HTMLInputElement).set("textarea", HTMLTextAreaElement);
