// What a form's controls share: an owner, a name and validation. Buttons and labels are here too.

import { Event } from "../browser/events.js";
import { NodeList } from "./collections.js";
import { HTMLElement } from "./html-element.js";
import { elementClasses } from "./markup.js";
import { reflect } from "./reflect.js";

/** Each way to be invalid, with a message like Chromium's. */
const VALIDITY_MESSAGES = {
  customError: "",
  badInput: "Please enter a number.",
  valueMissing: "Please fill out this field.",
  typeMismatch: "Please enter a valid value.",
  patternMismatch: "Please match the requested format.",
  tooShort: "Please lengthen this text.",
  tooLong: "Please shorten this text.",
  rangeUnderflow: "The value is too small.",
  rangeOverflow: "The value is too large.",
  stepMismatch: "Please enter a valid value.",
};

/** @typedef {Partial<Record<keyof VALIDITY_MESSAGES, boolean>>} Faults */

export class Control extends HTMLElement {
  _customError = "";

  /** @returns {any} */
  get form() {
    const id = this._attribute("form");
    return id === null ? this._closest((it) => it._tag === "form") : document.getElementById(id);
  }

  get labels() {
    return new NodeList(() => [...document.querySelectorAll("label")].filter((it) => Object.is(it.control, this)));
  }

  get willValidate() {
    return !this._isDisabled() && !this._attributes.has("readonly");
  }

  get validity() {
    /** @type {Record<string, boolean | undefined>} */
    const faults = { ...this._faults(), customError: this._customError !== "" };
    const flags = Object.keys(VALIDITY_MESSAGES).map((name) => [name, Boolean(faults[name])]);
    return { ...Object.fromEntries(flags), valid: !flags.some(([, fault]) => fault) };
  }

  get validationMessage() {
    if (this._isValid() !== false) {
      return "";
    }
    const first = Object.entries(VALIDITY_MESSAGES).find(([name]) => this.validity[name]);
    return this._customError || (first?.[1] ?? "");
  }

  /** @param {unknown} message */
  setCustomValidity(message) {
    this._customError = String(message);
  }

  checkValidity() {
    if (this._isValid() !== false) {
      return true;
    }
    this._fire(new Event("invalid", { cancelable: true }));
    return false;
  }

  reportValidity() {
    const valid = this.checkValidity();
    if (!valid) {
      this.focus();
    }
    return valid;
  }

  _isDisabled() {
    return this._closest((it) => it._attributes.has("disabled") && it instanceof Control) !== null;
  }

  /** @returns {boolean | null} */
  _isValid() {
    return this.willValidate ? this._customError === "" && !Object.values(this._faults()).some(Boolean) : null;
  }

  /** @returns {Faults} */
  _faults() {
    return {};
  }

  /**
   * @param {unknown} _submitter
   * @returns {string[]} what a form sends under this control's name
   */
  _sentValues(_submitter) {
    return [];
  }

  _reset() {
    // A control with no state has nothing to put back.
  }

  /** @param {string} type the type of the button that was clicked */
  _startButtonClick(type) {
    return (/** @type {boolean} */ proceeds) => {
      if (!proceeds || this._isDisabled() || !this.isConnected) {
        return;
      }
      if (type === "submit") {
        this.form?._submitBy(this);
      }
      if (type === "reset") {
        this.form?._reset();
      }
    };
  }
}

reflect(Control, { text: "name", flags: "disabled" });

export class HTMLButtonElement extends Control {
  get type() {
    const type = this._attribute("type")?.toLowerCase();
    return type === "button" || type === "reset" ? type : "submit";
  }

  set type(type) {
    this._setAttribute("type", type);
  }

  _startClick() {
    return this._startButtonClick(this.type);
  }

  /** @param {unknown} submitter */
  _sentValues(submitter) {
    return submitter === this ? [this._attribute("value") ?? ""] : [];
  }
}

reflect(HTMLButtonElement, { text: "value" });

export class HTMLOutputElement extends Control {
  get value() {
    return this._text();
  }

  set value(value) {
    this.textContent = String(value);
  }
}

export class HTMLLabelElement extends HTMLElement {
  /** @returns {any} */
  get control() {
    const id = this._attribute("for");
    return id === null ? this._first((it) => it instanceof Control) : document.getElementById(id);
  }

  _startClick() {
    return (/** @type {boolean} */ proceeds) => {
      if (!proceeds) {
        return;
      }
      this.control?.focus();
      this.control?.click();
    };
  }
}

reflect(HTMLLabelElement, { text: "htmlFor=for" });

elementClasses.set("button", HTMLButtonElement).set("label", HTMLLabelElement);
elementClasses.set("output", HTMLOutputElement).set("fieldset", Control);
