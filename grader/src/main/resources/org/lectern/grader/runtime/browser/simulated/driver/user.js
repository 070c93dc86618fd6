// Uses the page as a person would, and reads what is on it.

import { watchDepartures } from "../shared/departures.js";
import { onReload } from "../shared/reload.js";
import { pick, pressKey, typeInto } from "./keyboard.js";
import { audience, clickOn, focusOn, movePointer } from "./pointer.js";

/**
 * Each command gives its value, or `{refusal}` where a person could not do it either. `unlessLeft` obeys
 * another, or gives `{left}` if the browser has left the page.
 * @param {(type: string) => boolean} listenedFor false for a type of event that need not be made
 * @returns {import("./driver.js").Commands}
 */
export function userCommands(listenedFor) {
  audience.hears = listenedFor;
  // Taken before the answer runs, which may replace them.
  const { querySelector, querySelectorAll } = Document.prototype;
  const { getAttribute, checkVisibility } = Element.prototype;
  const innerText = Object.getOwnPropertyDescriptor(HTMLElement.prototype, "innerText")?.get;
  const { apply } = Reflect;
  /** @type {(selector: string) => any[]} */
  const all = (selector) => [...apply(querySelectorAll, document, [selector])];
  /** @type {(selector: string) => Element | null} */
  const first = (selector) => apply(querySelector, document, [selector]);
  /** @type {(element: Element) => string} */
  const text = (element) => (innerText ? apply(innerText, element, []) : "");
  /** @type {(element: Element, opacityProperty: boolean) => boolean} */
  const canBeSeen = (element, opacityProperty) => {
    // An option has no box of its own while its list is closed.
    const list = element.localName === "option" && getComputedStyle(element).display !== "none" && element.closest("select");
    return apply(checkVisibility, list || element, [{ visibilityProperty: true, opacityProperty }]);
  };
  const nextDeparture = watchDepartures(() => {});
  /** @type {import("../shared/departures.js").Departure | null} */
  let left = null;
  onReload(() => (left = null));

  /** @typedef {(element: any, value: any) => unknown} Use */
  /** @type {(use: Use, mustBeVisible?: boolean) => (selector: string, value: unknown) => unknown} */
  const onFirst = (use, mustBeVisible) => (selector, value) => {
    const element = first(selector);
    if (!element) {
      return { refusal: `Nothing on the page matches ${selector}.` };
    }
    if (mustBeVisible && !canBeSeen(element, false)) {
      return { refusal: `${selector} is hidden.` };
    }
    return use(element, value);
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
    hover: onUsable((element) => movePointer(element)),
    leave: onFirst((element) => {
      movePointer(null, element);
      element.blur();
    }),
    text: onFirst(text),
    texts: (selector) => all(selector).map(text),
    count: (selector) => apply(querySelectorAll, document, [selector]).length,
    value: onFirst((element) => element.value),
    attribute: onFirst((element, name) => apply(getAttribute, element, [name])),
    style: onFirst((element, name) => element.style.getPropertyValue(name)),
    matches: onFirst((element, condition) => all(condition).includes(element)),
    visible: (selector) => all(selector).some((element) => canBeSeen(element, true)),
    sent: () => (left ??= nextDeparture()),
    unlessLeft: (command, selector, detail) => (commands.sent() ? { left } : commands[command](selector, detail)),
  };
  return commands;
}

