// The mouse: the events of moving it and clicking it, in a browser's order.

import { onReload } from "../shared/reload.js";

/** Making an event is slow, so one that nothing listens for is left out. */
export const audience = { hears: (/** @type {string} */ _type) => true };

const MOVES = ["out", "leave", "over", "enter", "move"].flatMap((move) => [`pointer${move}`, `mouse${move}`]);

/** @type {Element | null} */
let pointedAt = null;
onReload(() => (pointedAt = null));

/** @type {(element: Element, type: string, fields?: object) => boolean} */
function fireMouse(element, type, fields) {
  if (type !== "click" && !audience.hears(type)) {
    return true;
  }
  const travels = !type.endsWith("enter") && !type.endsWith("leave");
  const options = { bubbles: travels, cancelable: travels, pointerType: "mouse", pointerId: 1, isPrimary: true, ...fields };
  return element.dispatchEvent(type.startsWith("mouse") ? new MouseEvent(type, options) : new PointerEvent(type, options));
}

/**
 * An element and those around it, as far as they are not around the other.
 * @type {(element: Element | null, other: Element | null) => Element[]}
 */
const apartFrom = (element, other) =>
  !element || element.contains(other) ? [] : [element, ...apartFrom(element.parentElement, other)];

/** @type {(to: Element | null, from?: Element | null) => void} */
export function movePointer(to, from = pointedAt?.isConnected ? pointedAt : null) {
  pointedAt = to;
  if (!MOVES.some(audience.hears)) {
    return;
  }
  for (const device of to === from ? [] : ["pointer", "mouse"]) {
    if (from) {
      fireMouse(from, `${device}out`, { relatedTarget: to });
      apartFrom(from, to).forEach((left) => fireMouse(left, `${device}leave`, { relatedTarget: to }));
    }
    if (to) {
      fireMouse(to, `${device}over`, { relatedTarget: from });
      const entered = apartFrom(to, from).reverse();
      entered.forEach((it) => fireMouse(it, `${device}enter`, { relatedTarget: from }));
    }
  }
  if (to) {
    fireMouse(to, "pointermove");
    fireMouse(to, "mousemove");
  }
}

/**
 * Focuses the element, or the nearest one around it that can have the focus.
 * @param {HTMLElement} element
 */
export function focusOn(element) {
  for (let /** @type {HTMLElement | null} */ at = element; at && at !== document.body; at = at.parentElement) {
    const before = document.activeElement;
    at.focus();
    if (before === at || document.activeElement !== before) {
      return element;
    }
  }
  /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
  return element;
}

/** @param {HTMLElement} element */
export function clickOn(element) {
  // A disabled control gets the pointer's events, but not the mouse's.
  const enabled = () => !element.closest("button:disabled, input:disabled, select:disabled, textarea:disabled");
  movePointer(element);
  const asMouse = fireMouse(element, "pointerdown", { buttons: 1 });
  if (enabled() && asMouse && fireMouse(element, "mousedown", { buttons: 1, detail: 1 })) {
    focusOn(element);
  }
  fireMouse(element, "pointerup");
  if (enabled()) {
    if (asMouse) {
      fireMouse(element, "mouseup", { detail: 1 });
    }
    fireMouse(element, "click", { detail: 1 });
  }
}
