// Uses the page as a person would, and reads what is on it.

import { watchDepartures } from "../shared/departures.js";

/** Fields that are filled from a picker, not by typing. */
const PICKED_TYPES = ["date", "time", "datetime-local", "month", "week", "color", "range"];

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

/** @type {(type: string) => boolean} */
let mayBeHeard;

/**
 * Each command gives `{refusal}` where a person could not do it either. `unlessLeft` obeys another,
 * or gives `{left}` if the browser has left the page.
 * @param {(type: string) => boolean} listenedFor false for a type of event that need not be made
 * @returns {import("./driver.js").Commands}
 */
export function userCommands(listenedFor) {
  mayBeHeard = listenedFor;
  // Taken before the answer runs, which may replace them.
  const { querySelector, querySelectorAll } = Document.prototype;
  const { getAttribute } = Element.prototype;
  const innerText = Object.getOwnPropertyDescriptor(HTMLElement.prototype, "innerText")?.get;
  const { apply } = Reflect;
  /** @type {(selector: string) => any[]} */
  const all = (selector) => [...apply(querySelectorAll, document, [selector])];
  /** @type {(selector: string) => Element | null} */
  const first = (selector) => apply(querySelector, document, [selector]);
  /** @type {(element: Element) => string} */
  const text = (element) => (innerText ? apply(innerText, element, []) : "");
  const nextDeparture = watchDepartures(() => {});
  /** @type {import("../shared/departures.js").Departure | null} */
  let left = null;

  /** @typedef {(element: any, value: any) => unknown} Use */
  /** @type {(use: Use, mustBeVisible?: boolean) => (selector: string, value: unknown) => unknown} */
  const onFirst = (use, mustBeVisible) => (selector, value) => {
    const element = first(selector);
    if (!element) {
      return { refusal: `Nothing on the page matches ${selector}.` };
    }
    if (mustBeVisible && !isVisible(element)) {
      return { refusal: `${selector} is hidden.` };
    }
    return { value: use(element, value) };
  };
  /** @param {Use} use */
  const onUsable = (use) => onFirst(use, true);

  /** @type {import("./driver.js").Commands} */
  const commands = {
    click: onUsable(clickOn),
    type: onUsable(typeInto),
    press: onUsable((element, key) => pressKey(focusOn(element), key)),
    choose: onUsable((select, wanted) => {
      const option = [...select.options].find((it) => it.value === wanted || it.text === wanted);
      if (option) {
        pick(select, option.value);
      }
      return Boolean(option);
    }),
    hover: onUsable((element) => pointAt(element, "mouseover", "mouseenter")),
    leave: onFirst((element) => {
      pointAt(element, "mouseout", "mouseleave");
      element.blur();
    }),
    text: onFirst(text),
    texts: (selector) => ({ value: all(selector).map(text) }),
    value: onFirst((element) => element.value),
    attribute: onFirst((element, name) => apply(getAttribute, element, [name])),
    style: onFirst((element, name) => element.style.getPropertyValue(name)),
    matches: onFirst((element, condition) => all(condition).includes(element)),
    visible: (selector) => ({ value: all(selector).some(isVisible) }),
    sent: () => (left ??= nextDeparture()),
    unlessLeft: (command, values) => (commands.sent() ? { left } : apply(commands[command], null, values)),
  };
  return commands;
}

/** @param {Element} element */
function isVisible(element) {
  for (let /** @type {Element | null} */ at = element; at; at = at.parentElement) {
    if (getComputedStyle(at).display === "none") {
      return false;
    }
  }
  return getComputedStyle(element).visibility === "visible";
}

/** @param {HTMLElement} element */
function focusOn(element) {
  element.focus();
  if (document.activeElement !== element) {
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  }
  return element;
}

/** @type {(element: Element, bubbling: string, direct: string) => void} */
function pointAt(element, bubbling, direct) {
  element.dispatchEvent(new MouseEvent(bubbling, { bubbles: true, cancelable: true }));
  element.dispatchEvent(new MouseEvent(direct));
}

/** @param {HTMLElement} element */
function clickOn(element) {
  if (element.matches(":disabled")) {
    return;
  }
  const options = { bubbles: true, cancelable: true };
  /** @param {string} type */
  const fire = (type) => !mayBeHeard(type) || element.dispatchEvent(new MouseEvent(type, options));
  if (fire("mousedown")) {
    focusOn(element);
  }
  fire("mouseup");
  element.dispatchEvent(new MouseEvent("click", options));
}

/** @type {(field: HTMLInputElement, value: string) => void} */
function pick(field, value) {
  if (field.matches(":disabled")) {
    return;
  }
  focusOn(field);
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}

/** @type {(field: HTMLInputElement, text: string) => void} */
function typeInto(field, text) {
  if (PICKED_TYPES.includes(field.type)) {
    pick(field, text);
  } else if (focusOn(field) === document.activeElement) {
    field.select();
    if (field.value !== "") {
      pressKey(field, "Backspace");
    }
    for (const character of text) {
      pressKey(field, character === "\n" ? "Enter" : character);
    }
  }
}

/** @type {(element: HTMLElement, key: string) => void} */
function pressKey(element, key) {
  const printable = [...key].length === 1;
  /** @type {(type: string, keyCode: number) => boolean} */
  const fire = (type, keyCode) => {
    if (!mayBeHeard(type)) {
      return true;
    }
    const code = keyName(key);
    const charCode = type === "keypress" ? keyCode : 0;
    const options = { key, code, keyCode, charCode, which: keyCode, bubbles: true, cancelable: true };
    return element.dispatchEvent(new KeyboardEvent(type, options));
  };
  const keyCode = KEY_CODES[key] ?? (printable ? key.toUpperCase().charCodeAt(0) : 0);
  if (fire("keydown", keyCode)) {
    if (key === "Backspace") {
      document.execCommand("delete");
    }
    if (printable && fire("keypress", key.charCodeAt(0))) {
      document.execCommand("insertText", false, key);
    }
    if (key === "Enter" && fire("keypress", keyCode)) {
      pressEnter(element);
    }
  }
  fire("keyup", keyCode);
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
  if (element.matches("textarea")) {
    document.execCommand("insertText", false, "\n");
  } else if (element.matches("a, button, [type=submit], [type=button], [type=reset]")) {
    element.click();
  } else if (element.matches("input")) {
    const { form } = /** @type {HTMLInputElement} */ (element);
    // Only leaving the field makes a browser send the change event that Enter would.
    const quiet = (/** @type {Event} */ event) => event.stopImmediatePropagation();
    const types = ["blur", "focusout", "focus", "focusin"];
    types.forEach((type) => document.addEventListener(type, quiet, true));
    element.blur();
    element.focus();
    types.forEach((type) => document.removeEventListener(type, quiet, true));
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
