// The `page` of a test.

import { show } from "../shared/show.js";
import { Failed } from "./visit.js";

/**
 * @param {() => import("./visit.js").Visit} current
 * @param {() => number} [settling] the time that passes after each action
 */
export function pageOf(current, settling = () => 0) {
  /** @type {(command: string, ...values: unknown[]) => any} */
  function ask(command, ...values) {
    const value = current().ask("unlessLeft", command, ...values);
    const { refusal, left } = typeof value === "object" && value !== null ? value : {};
    if (left) {
      throw new Failed({
        evidence: `The browser left the page for ${left.method} ${left.path}, so what was on it is gone.`,
        advice: "To stay on the page, call event.preventDefault() in the listener.",
      });
    }
    if (refusal) {
      throw new Failed({ evidence: refusal, refused: true });
    }
    return value;
  }

  /** @type {(step: string, command: string, ...values: unknown[]) => unknown} */
  function act(step, command, ...values) {
    // An error while the page loads is no result of this step.
    current().load();
    current().steps.push(step);
    const result = ask(command, ...values);
    current().wait(settling());
    return result;
  }

  /** @type {(label: string, command: string, ...values: unknown[]) => unknown} */
  const read = (label, command, ...values) => current().read(label, ask(command, ...values));
  /** @param {string} text */
  const tidy = (text) => text.replace(/\s+/g, " ").trim();

  /** @type {Record<string, (selector: string, detail: string) => unknown>} */
  const page = {
    click: (selector) => act(`Click ${selector}.`, "click", selector),
    type: (selector, text) => act(`Type ${show(String(text))} into ${selector}.`, "type", selector, String(text)),
    press: (selector, key) => act(`Press ${key === " " ? "Space" : key} in ${selector}.`, "press", selector, key),
    choose(selector, option) {
      if (!act(`Choose ${show(option)} in ${selector}.`, "choose", selector, String(option))) {
        throw new Failed({ evidence: `${selector} has no such option.` });
      }
    },
    hover: (selector) => act(`Point at ${selector}.`, "hover", selector),
    leave: (selector) => act(`Leave ${selector}.`, "leave", selector),
    text: (selector) => current().read(`The text of ${selector}`, tidy(ask("text", selector))),
    texts: (selector) => current().read(`The text of each ${selector}`, ask("texts", selector).map(tidy)),
    count: (selector) => current().read(`The number of ${selector}`, ask("count", selector)),
    value: (selector) => read(`The value of ${selector}`, "value", selector),
    attribute: (selector, name) => read(`The ${name} attribute of ${selector}`, "attribute", selector, name),
    style: (selector, name) => read(`The ${name} style of ${selector}`, "style", selector, name),
    matches: (selector, condition) => read(`Whether ${selector} matches ${condition}`, "matches", selector, condition),
    visible: (selector) => read(`Whether ${selector} can be seen`, "visible", selector),
    sent: () => current().read("The request that leaves the page", current().ask("sent")),
  };
  return page;
}
