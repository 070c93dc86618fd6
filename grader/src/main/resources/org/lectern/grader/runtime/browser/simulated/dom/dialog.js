// The elements that open and close: dialog and details.

import { Event } from "../browser/events.js";
import { HTMLElement } from "./html-element.js";
import { elementClasses } from "./markup.js";
import { reflect } from "./reflect.js";

class HTMLDialogElement extends HTMLElement {
  returnValue = "";
  _modal = false;

  show() {
    this.toggleAttribute("open", true);
    (this.querySelector("[autofocus]") ?? this.querySelector("a[href], :enabled"))?.focus();
  }

  showModal() {
    this._modal = true;
    this.show();
  }

  /** @param {unknown} [value] */
  close(value = this.returnValue) {
    if (this.hasAttribute("open")) {
      this.returnValue = String(value);
      this._modal = false;
      this.removeAttribute("open");
      setTimeout(() => this._fire(new Event("close")));
    }
  }
}

class HTMLDetailsElement extends HTMLElement {
  /** @param {string} name */
  _attributeChanged(name) {
    super._attributeChanged(name);
    if (name === "open") {
      setTimeout(() => this._fire(new Event("toggle")));
    }
  }
}

class Summary extends HTMLElement {
  _startClick() {
    return (/** @type {boolean} */ proceeds) => {
      if (proceeds && this.parentElement instanceof HTMLDetailsElement) {
        this.parentElement.toggleAttribute("open");
      }
    };
  }
}

reflect(HTMLDialogElement, { flags: "open" });
reflect(HTMLDetailsElement, { flags: "open" });
elementClasses.set("dialog", HTMLDialogElement).set("details", HTMLDetailsElement).set("summary", Summary);
