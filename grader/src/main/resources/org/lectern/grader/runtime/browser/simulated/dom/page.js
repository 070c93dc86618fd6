// Gives the window a document. This is where code with a page starts.

import { Event, isHeard } from "../browser/events.js";
import { host } from "../browser/host.js";
import { expose, exposeLazily } from "../browser/platform.js";
import { Window, installWindow, lifeCycle } from "../browser/window.js";
import { startDriver } from "../driver/driver.js";
import { userCommands } from "../driver/user.js";
import { onReload } from "../shared/reload.js";
import { HTMLCollection, NodeList, changes } from "./collections.js";
import { DocumentFragment, idHolders } from "./container.js";
import { HTMLButtonElement, HTMLLabelElement } from "./control.js";
import "./dialog.js";
import { DOMParser, Document, document } from "./document.js";
import { Element } from "./element.js";
import { HTMLInputElement, HTMLTextAreaElement, InputEvent } from "./fields.js";
import { HTMLFormElement, SubmitEvent } from "./form.js";
import { FocusEvent, HTMLElement, KeyboardEvent, MouseEvent, PointerEvent, focused } from "./html-element.js";
import { makeElement, nodesFrom, outlineOf } from "./markup.js";
import { mutationObserverClass } from "./mutations.js";
import { Comment, Node, Text } from "./node.js";
import { HTMLAnchorElement, HTMLImageElement } from "./other-elements.js";
import { HTMLOptionElement, HTMLSelectElement } from "./select.js";
import { getComputedStyle } from "./style.js";

/** @type {(text?: string, value?: string, marked?: boolean, selected?: boolean) => object} */
function Option(text = "", value = undefined, marked = false, selected = false) {
  const option = Object.assign(makeElement("option"), { text, defaultSelected: marked, selected });
  return value === undefined ? option : Object.assign(option, { value });
}

/**
 * Stands for a class such as HTMLDivElement, whose elements are all plain HTMLElements here.
 * @param {string} name
 */
function plainInterface(name) {
  if (!name.startsWith("HTML") || !name.endsWith("Element") || !host.inBrowsers("Window", name)) {
    return undefined;
  }
  return { [Symbol.hasInstance]: (/** @type {any} */ it) => it?.[Symbol.toStringTag] === name };
}

function Image() {
  return makeElement("img");
}

/** @type {(given: import("../browser/host.js").Host, early: string, markup: string) => object} */
export function startPage(given, early, markup) {
  expose({ Node, Text, Comment, Element, Document, DocumentFragment, DOMParser, getComputedStyle });
  expose({ NodeList, HTMLCollection, HTMLElement, HTMLAnchorElement, HTMLImageElement });
  expose({ HTMLFormElement, HTMLInputElement, HTMLTextAreaElement, HTMLButtonElement });
  expose({ HTMLSelectElement, HTMLOptionElement, HTMLLabelElement, Option, Image });
  exposeLazily("MutationObserver", mutationObserverClass);
  expose({ MouseEvent, PointerEvent, KeyboardEvent, FocusEvent, InputEvent, SubmitEvent });
  expose({ scrollTo: () => {} });
  Object.defineProperty(globalThis, "document", { value: document });
  // An element can be named by its id alone.
  Object.defineProperty(Window.prototype, "_named", {
    value: (/** @type {string} */ name) => document._withId(name) ?? document._named(name) ?? plainInterface(name),
  });
  installWindow(given);
  const obey = startDriver(userCommands(isHeard), JSON.parse(early), host.tooMuchOutput);
  const outline = outlineOf(markup, "#html");
  const members = new Set(Object.keys(document));
  const build = () => {
    document._replaceAll(nodesFrom(outline, false));
    document.readyState = "loading";
  };
  build();
  onReload(() => {
    for (const name of Object.keys(document).filter((it) => !members.has(it))) {
      Reflect.deleteProperty(document, name);
    }
    changes.report = focused.element = null;
    document._listeners = [];
    idHolders.clear();
    build();
  });
  return lifeCycle(obey, () => {
    document._parseWritten();
    document.readyState = "interactive";
    document._fire(new Event("DOMContentLoaded", { bubbles: true }));
    document.readyState = "complete";
  });
}
