// HTMLElement: style, data attributes, focus, clicks and handlers written as attributes.

import { eventClass, isHeard } from "../browser/events.js";
import { host } from "../browser/host.js";
import { simulatedWindow } from "../browser/window.js";
import { topLevel } from "../shared/reload.js";
import { animate } from "./animation.js";
import { Element } from "./element.js";
import { seenText } from "./inner-text.js";
import { elementClasses, makeElement } from "./markup.js";
import { reflect } from "./reflect.js";
import { camelCased, hyphenated, isShown, styleOf } from "./style.js";

const MODIFIERS = { ctrlKey: false, shiftKey: false, altKey: false, metaKey: false };
export const MouseEvent = eventClass("MouseEvent", {
  ...MODIFIERS,
  ...{ button: 0, buttons: 0, detail: 0, relatedTarget: null },
  ...{ clientX: 0, clientY: 0, pageX: 0, pageY: 0, offsetX: 0, offsetY: 0 },
});
export const PointerEvent = eventClass("PointerEvent", { pointerId: 0, pointerType: "", isPrimary: false }, MouseEvent);
export const KeyboardEvent = eventClass("KeyboardEvent", {
  ...MODIFIERS,
  ...{ key: "", code: "", keyCode: 0, charCode: 0, which: 0, repeat: false, isComposing: false },
});
export const FocusEvent = eventClass("FocusEvent", { relatedTarget: null });

/** @type {{element: HTMLElement | null}} */
export const focused = { element: null };

const INTERACTIVE_TAGS = ["a", "button", "input", "label", "select", "summary", "textarea"];

export class HTMLElement extends Element {
  _clicking = false;
  /** Those that run, or keep their last frame. @type {any[]} */
  _animations = [];

  get [Symbol.toStringTag]() {
    return this._tag ? host.interfaceOf(this._tag) : this.constructor.name;
  }

  get style() {
    return styleOf(this);
  }

  set style(text) {
    styleOf(this).cssText = String(text);
  }

  get innerText() {
    return seenText(this);
  }

  set innerText(text) {
    const lines = (text === null ? "" : String(text)).split(/\r?\n/);
    const nodes = lines.flatMap((line, i) => (i === 0 ? [line] : [makeElement("br"), line]));
    this._replaceAll(nodes.filter((node) => node !== ""));
  }

  get dataset() {
    /** @param {string | symbol} key */
    const attribute = (key) => `data-${hyphenated(String(key))}`;
    const names = this.getAttributeNames().filter((name) => name.startsWith("data-"));
    const data = names.map((name) => [camelCased(name.slice(5)), this._attribute(name)]);
    return new Proxy(Object.fromEntries(data), {
      get: (known, key) => this._attribute(attribute(key)) ?? Reflect.get(known, key),
      set: (known, key, value) => {
        this._setAttribute(attribute(key), value);
        return Reflect.set(known, key, String(value));
      },
      deleteProperty: (known, key) => {
        this.removeAttribute(attribute(key));
        return Reflect.deleteProperty(known, key);
      },
    });
  }

  /** @type {(keyframes: unknown, options: unknown) => unknown} */
  animate(keyframes, options) {
    return animate(this, keyframes, options);
  }

  getAnimations() {
    return [...this._animations];
  }

  click() {
    if (this._clicking || this._isDisabled()) {
      return;
    }
    this._clicking = true;
    this._dispatch(new PointerEvent("click", { bubbles: true, cancelable: true }));
    this._clicking = false;
  }

  focus() {
    const isLink = this._tag === "summary" || (this._tag === "a" && this._attributes.has("href"));
    const focusable = isLink || this._isDisabled() === false || this._attributes.has("tabindex");
    if (!focusable || focused.element === this || !isShown(this, { visibilityProperty: true })) {
      return;
    }
    const previous = focused.element;
    previous?._loseFocus(this);
    // A listener for blur may have put the focus somewhere else.
    if (focused.element) {
      return;
    }
    focused.element = this;
    this._announceFocus("focus", "focusin", previous);
  }

  blur() {
    if (focused.element === this) {
      this._loseFocus(null);
    }
  }

  /** @param {HTMLElement | null} next */
  _loseFocus(next) {
    focused.element = null;
    this._announceFocus("blur", "focusout", next);
  }

  /** @type {(direct: string, bubbling: string, relatedTarget: HTMLElement | null) => void} */
  _announceFocus(direct, bubbling, relatedTarget) {
    if (isHeard(direct)) {
      this._fire(new FocusEvent(direct, { relatedTarget }));
    }
    if (isHeard(bubbling)) {
      this._fire(new FocusEvent(bubbling, { relatedTarget, bubbles: true }));
    }
  }

  /** @param {import("../browser/events.js").Event} event */
  _dispatch(event) {
    if (event.type !== "click" || !(event instanceof MouseEvent)) {
      return super._dispatch(event);
    }
    const finish = this._closest((it) => INTERACTIVE_TAGS.includes(it._tag))?._startClick();
    const proceeds = super._dispatch(event);
    finish?.(proceeds);
    return proceeds;
  }

  /**
   * What a click does by default. It begins before the listeners run, and ends after them.
   * @returns {((proceeds: boolean) => void) | null}
   */
  _startClick() {
    return null;
  }

  _isXml() {
    return false;
  }

  /** @param {string} name */
  _attributeChanged(name) {
    if (!name.startsWith("on")) {
      return;
    }
    const code = this._attribute(name);
    const type = name.slice(2);
    const onWindow = this._tag === "body" && ["load", "error"].includes(type);
    /** @param {unknown} event */
    const handler = (event) => {
      const source = `(function () { with (arguments[0]) with (arguments[1]) with (this)
        return function (event) { ${code}\n }; })`;
      const form = this._isDisabled() === null ? null : Reflect.get(this, "form");
      const scopes = [document, form ? formScope(form) : {}];
      return topLevel.evaluate(source).apply(this, scopes).call(this, event);
    };
    (onWindow ? simulatedWindow : this)._setHandler(type, code === null ? null : handler);
  }
}

/** In a handler, a form's fields can be named without the form. @param {any} form */
const formScope = (form) => new Proxy(form, { has: (it, key) => key in it || it._named(String(key)) !== undefined });

reflect(HTMLElement, {
  text: "title lang dir contentEditable inputMode",
  flags: "hidden autofocus inert",
  numbers: { tabIndex: -1 },
});
elementClasses.set("*", HTMLElement);
