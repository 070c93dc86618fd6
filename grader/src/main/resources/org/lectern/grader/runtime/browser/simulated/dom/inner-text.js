// innerText: the text that a reader sees.

import { Text, isElement } from "./node.js";
import { displayOf, hidingRules, isLaidOut, visibilityOf } from "./style.js";

/** Private-use characters mark where a block needs one or two line breaks, kept spaces and boxes. */
const [ONE_BREAK, TWO_BREAKS, KEPT_SPACE, BOX] = ["\ue001", "\ue002", "\ue003", "\ue004"];

/** @param {import("./element.js").Element} element */
export function seenText(element) {
  const rules = hidingRules();
  if (!isLaidOut(element, rules)) {
    return element._text();
  }

  /** @type {(parent: import("./element.js").Element, keepsSpaces: boolean) => string} */
  function within(parent, keepsSpaces) {
    if (parent._tag === "textarea") {
      return "";
    }
    const seen = visibilityOf(parent, rules) === "visible";
    let text = "";
    for (const child of parent._children) {
      if (child instanceof Text && seen) {
        const data = child._data;
        text += keepsSpaces ? data.replaceAll(" ", KEPT_SPACE) : data.replace(/[ \t\r\n]+/g, " ");
      } else if (isElement(child)) {
        text += around(child, keepsSpaces || child._tag === "pre");
      }
    }
    return text;
  }

  /** @type {typeof within} */
  function around(child, keepsSpaces) {
    const display = displayOf(child, rules);
    if (display === "none") {
      return "";
    }
    if (child._tag === "br") {
      return "\n";
    }
    const text = within(child, keepsSpaces);
    if (display === "table-cell") {
      return child.nextElementSibling ? `${text}\t` : text;
    }
    if (display === "inline") {
      return text;
    }
    if (display.startsWith("inline")) {
      return BOX + text.replace(/^ +| +$/g, "");
    }
    const edge = child._tag === "p" ? TWO_BREAKS : ONE_BREAK;
    return edge + text + edge;
  }

  const marked = within(element, element._tag === "pre");
  if (!/[\n\t\ue001-\ue004]|^ | $| {2}/.test(marked)) {
    return marked;
  }
  return marked
    .replace(/ +/g, " ")
    .replace(/ ?([\n\t\ue001\ue002]) ?/g, "$1")
    .replace(/^[ \ue001\ue002]+|[ \ue001\ue002]+$/g, "")
    .replace(/[\ue001\ue002]+/g, (marks) => (marks.includes(TWO_BREAKS) ? "\n\n" : "\n"))
    .replaceAll(KEPT_SPACE, " ")
    .replaceAll(BOX, "");
}
