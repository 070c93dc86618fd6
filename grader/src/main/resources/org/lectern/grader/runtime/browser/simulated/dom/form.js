// Forms. Sending one only fires its event: shared/departures.js notices the rest.

import { Event, eventClass } from "../browser/events.js";
import { absolute } from "../shared/location.js";
import { HTMLFormControlsCollection } from "./collections.js";
import { Control } from "./control.js";
import { HTMLElement } from "./html-element.js";
import { elementClasses } from "./markup.js";
import { reflect } from "./reflect.js";

export const SubmitEvent = eventClass("SubmitEvent", { submitter: null });

/** The members that a field of the same name hides, as in `form.name.value`. */
const HIDDEN_BY_FIELDS = "name title id action method target length lang role reset".split(" ");

export class HTMLFormElement extends HTMLElement {
  _submitting = false;

  get elements() {
    return new HTMLFormControlsCollection(() => this._controls());
  }

  get length() {
    return this._controls().length;
  }

  get action() {
    return absolute(this._attribute("action") ?? "");
  }

  set action(action) {
    this._setAttribute("action", action);
  }

  get method() {
    const method = this._attribute("method")?.toLowerCase();
    return method === "post" || method === "dialog" ? method : "get";
  }

  set method(method) {
    this._setAttribute("method", method);
  }

  /** @param {Control} [submitter] */
  requestSubmit(submitter) {
    this._submitBy(submitter ?? null);
  }

  reset() {
    this._reset();
  }

  checkValidity() {
    return this._controls().filter((control) => !control.checkValidity()).length === 0;
  }

  reportValidity() {
    const invalid = this._controls().filter((control) => !control.checkValidity());
    invalid[0]?.focus();
    return invalid.length === 0;
  }

  [Symbol.iterator]() {
    return this._controls().values();
  }

  /** @param {string} name */
  _named(name) {
    return /^\d+$/.test(name) ? this._controls()[Number(name)] : this.elements._named(name);
  }

  /** @returns {Control[]} */
  _controls() {
    const root = /** @type {import("./container.js").Container} */ (this.getRootNode());
    return root._descendants((element) => element instanceof Control && element.form === this);
  }

  _isValid() {
    return this._controls().every((control) => control._isValid() !== false);
  }

  /** @param {unknown} submitter */
  _entries(submitter) {
    return this._controls().flatMap((control) => {
      const name = control._attribute("name");
      if (!name || control._isDisabled()) {
        return [];
      }
      return control._sentValues(submitter).map((value) => [name, value]);
    });
  }

  /** @param {Control | null} submitter */
  _submitBy(submitter) {
    if (this._submitting) {
      return;
    }
    this._submitting = true;
    const unchecked = this._attributes.has("novalidate") || submitter?.hasAttribute("formnovalidate");
    if (unchecked || this.reportValidity()) {
      const proceeds = this._fire(new SubmitEvent("submit", { bubbles: true, cancelable: true, submitter }));
      if (proceeds && this._attribute("method")?.toLowerCase() === "dialog") {
        this.closest("dialog")?.close(submitter?._attribute("value") ?? undefined);
      }
    }
    this._submitting = false;
  }

  _reset() {
    if (this._fire(new Event("reset", { bubbles: true, cancelable: true }))) {
      for (const control of this._controls()) {
        control._reset();
      }
    }
  }
}

reflect(HTMLFormElement, { text: "name target enctype", flags: "noValidate" });

class FormWithFields extends HTMLFormElement {}

for (const name of HIDDEN_BY_FIELDS) {
  Object.defineProperty(FormWithFields.prototype, name, {
    get() {
      return this._named(name) ?? Reflect.get(HTMLFormElement.prototype, name, this);
    },
    set(value) {
      Reflect.set(HTMLFormElement.prototype, name, value, this);
    },
  });
}

elementClasses.set("form", FormWithFields);
