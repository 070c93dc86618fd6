// The keyboard: the events of typing, and what a browser does for each key.

import { audience, focusOn } from "./pointer.js";

/** Fields that are filled from a picker, not by typing. */
const PICKED_TYPES = ["date", "time", "datetime-local", "month", "week", "color", "range"];

const TYPING_EVENTS = ["keydown", "keypress", "beforeinput", "input", "keyup"];
const PRESSED_BY_SPACE = "button, summary, [type=submit], [type=button], [type=reset], [type=checkbox], [type=radio]";

/** @type {Record<string, number>} */
const KEY_CODES = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};

/** @type {(field: HTMLInputElement, value: string) => void} */
export function pick(field, value) {
  if (field.matches(":disabled")) {
    return;
  }
  focusOn(field);
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/** @type {(field: HTMLInputElement, text: string) => void} */
export function typeInto(field, text) {
  if (PICKED_TYPES.includes(field.type)) {
    pick(field, text);
  } else if (focusOn(field) === document.activeElement) {
    field.select();
    if (field.value !== "") {
      pressKey(field, "Backspace");
    }
    if (!TYPING_EVENTS.some(audience.hears) && /^[^\n]+$/.test(text) && !field.matches("[type=number], [maxlength]")) {
      // Nothing can tell this from one key at a time.
      document.execCommand("insertText", false, text);
      return;
    }
    for (const character of text) {
      pressKey(field, character === "\n" ? "Enter" : character);
    }
  }
}

/** @type {(element: HTMLElement, key: string) => void} */
export function pressKey(element, key) {
  const printable = [...key].length === 1;
  const hadFocus = audience.hears("keyup") && document.activeElement === element;
  /** @type {(type: string, keyCode: number) => boolean} */
  const fire = (type, keyCode) => {
    if (!audience.hears(type)) {
      return true;
    }
    const code = keyName(key);
    const charCode = type === "keypress" ? keyCode : 0;
    const options = { key, code, keyCode, charCode, which: keyCode, bubbles: true, cancelable: true };
    // The key comes up wherever the focus has gone.
    const target = type === "keyup" && hadFocus ? (document.activeElement ?? element) : element;
    return target.dispatchEvent(new KeyboardEvent(type, options));
  };
  const keyCode = KEY_CODES[key] ?? (printable ? key.toUpperCase().charCodeAt(0) : 0);
  const proceeds = fire("keydown", keyCode);
  if (proceeds) {
    if (key === "Tab") {
      focusAfter(element);
    }
    if (key === "Escape") {
      cancelDialog();
    }
    if (key === "Backspace" && mayEdit(element, "deleteContentBackward", null)) {
      document.execCommand("delete");
    }
    if (printable && fire("keypress", key.charCodeAt(0)) && mayEdit(element, "insertText", key)) {
      document.execCommand("insertText", false, key);
    }
    if (key === "Enter" && fire("keypress", keyCode)) {
      pressEnter(element);
    }
  }
  if (fire("keyup", keyCode) && proceeds && key === " " && element.matches(PRESSED_BY_SPACE)) {
    element.click();
  }
}

/** @type {(element: Element, inputType: string, data: string | null) => boolean} */
function mayEdit(element, inputType, data) {
  if (!audience.hears("beforeinput") || !element.matches(`textarea, ${TYPED_FIELDS}`)) {
    return true;
  }
  return element.dispatchEvent(new InputEvent("beforeinput", { inputType, data, bubbles: true, cancelable: true }));
}

/** @param {HTMLElement} element */
function focusAfter(element) {
  const all = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("*")]);
  for (const next of all.slice(all.indexOf(element) + 1)) {
    if (next.matches(":is(a[href], input, button, select, textarea, [tabindex]):not([tabindex='-1'])")) {
      next.focus();
      if (document.activeElement === next) {
        return;
      }
    }
  }
  element.blur();
}

function cancelDialog() {
  /** @type {HTMLDialogElement | null} */
  const dialog = document.querySelector("dialog:modal");
  if (dialog?.dispatchEvent(new Event("cancel", { cancelable: true }))) {
    dialog.close();
  }
}

/** @param {string} key */
function keyName(key) {
  if (/^[a-z]$/i.test(key)) {
    return `Key${key.toUpperCase()}`;
  }
  if (/^\d$/.test(key)) {
    return `Digit${key}`;
  }
  return key === " " ? "Space" : key;
}

/** @param {HTMLElement} element */
function pressEnter(element) {
  if (!mayEdit(element, "insertLineBreak", null)) {
    return;
  }
  if (element.matches("textarea")) {
    document.execCommand("insertText", false, "\n");
  } else if (element.matches("a, button, summary, [type=submit], [type=button], [type=reset]")) {
    element.click();
  } else if (element.matches("input")) {
    const { form } = /** @type {HTMLInputElement} */ (element);
    // Only leaving the field makes a browser send the change event that Enter would.
    const quiet = (/** @type {Event} */ event) => event.stopImmediatePropagation();
    const types = ["blur", "focusout", "focus", "focusin"];
    types.forEach((type) => window.addEventListener(type, quiet, true));
    element.blur();
    element.focus();
    types.forEach((type) => window.removeEventListener(type, quiet, true));
    /** @type {HTMLElement | null | undefined} */
    const button = form?.querySelector("button:not([type]), [type=submit]");
    if (button) {
      button.click();
    } else if (form?.querySelectorAll(TYPED_FIELDS).length === 1) {
      form.requestSubmit();
    }
  }
}

const TYPED_FIELDS = "input:not([type=hidden], [type=checkbox], [type=radio], [type=button])";
