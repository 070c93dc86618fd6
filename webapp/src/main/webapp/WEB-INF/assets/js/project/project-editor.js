import { all, element, one } from "../dom.js";
import { Editor } from "../editor.js";
import { FileActions } from "./file-actions.js";
import { decode, encode, nameOf } from "./files.js";
import { linkLines } from "./line-links.js";

/**
 * @typedef {object} Tab
 * @property {string} path
 * @property {string} role why it is read-only; empty for a file of the learner's
 * @property {import("ace-builds").Ace.EditSession} session
 */

let editors = 0;

/** An editor with a tab for each file. It keeps the learner's files in a field, as JSON. */
export class ProjectEditor {
  #field;
  #editor;
  #paper;
  #list;
  #panel;
  #actions;
  /** @type {Tab[]} */
  #own = [];
  /** @type {Tab[]} */
  #readOnly;
  /** @type {Tab | undefined} */
  #current;
  /** @type {(() => void)[]} */
  #listeners = [];

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLTextAreaElement} field
   */
  constructor(form, field) {
    const bar = one(form, ".project", HTMLElement);
    this.#field = field;
    this.#paper = one(form, "[name=code]", HTMLTextAreaElement);
    this.#paper.removeAttribute("name");
    this.#editor = new Editor(this.#paper, 8);
    this.#list = one(bar, ".file-tabs", HTMLElement);
    this.#panel = one(form, ".editor", HTMLElement);
    this.#panel.id = `files-${++editors}`;
    this.#panel.setAttribute("role", "tabpanel");
    /** @type {Record<string, {role: string, text: string}>} */
    const readOnly = JSON.parse(bar.dataset.readOnly ?? "{}");
    this.#readOnly = Object.entries(readOnly).map(([path, { role, text }]) => this.#newTab(path, text, role));
    this.#actions = new FileActions(bar, this);
    this.#editor.onChange(() => this.#changed());
    this.#list.addEventListener("keydown", (event) => this.#moveBy(event));
    bar.hidden = false;
    this.setFiles(decode(field.value));
  }

  /** The learner's own files. */
  get files() {
    return new Map(this.#own.map((tab) => [tab.path, tab.session.getValue()]));
  }

  get currentPath() {
    return this.#current?.path ?? "";
  }

  /** @param {string} path */
  isReadOnly(path) {
    return this.#readOnly.some((tab) => tab.path === path);
  }

  /**
   * Replaces the learner's files. One that is the same keeps its history.
   * @param {Map<string, string>} files
   * @param {string} [shown] the path of the file to show
   */
  setFiles(files, shown = this.currentPath) {
    this.#own = [...decode(encode(files))].map(
      ([path, text]) =>
        this.#own.find((tab) => tab.path === path && tab.session.getValue() === text) ?? this.#newTab(path, text, ""),
    );
    const tabs = this.#tabs();
    this.#list.replaceChildren(...tabs.map((tab) => this.#button(tab)));
    this.#show(this.#find(shown) ?? tabs[0]);
    this.#changed();
  }

  /** @param {string} json all the files, in a step that can be undone */
  replace(json) {
    this.#actions.change(decode(json), "Your files were replaced.");
    this.focus();
  }

  /** @param {() => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  /**
   * @param {string} keys
   * @param {() => void} action
   */
  onKeys(keys, action) {
    this.#editor.onKeys(keys, action);
  }

  focus() {
    this.#editor.focus();
  }

  /**
   * Shows the place that a reply is about, and links the places that it names.
   * @param {HTMLElement} reply
   */
  markFault(reply) {
    const { file = "", line, column } = reply.dataset;
    const faulty = this.#find(file);
    // The next key of a learner who is typing must not go into another file.
    if (faulty && !this.#panel.contains(document.activeElement)) {
      this.#show(faulty);
    }
    this.#editor.mark(faulty && faulty === this.#current ? Number(line) : 0, Number(column));
    linkLines(reply, this.#tabs().map((tab) => tab.path), (path, row) => {
      const tab = this.#find(path);
      if (tab) {
        this.#show(tab);
        this.#editor.mark(row, tab === faulty && row === Number(line) ? Number(column) : 1);
        this.#editor.goTo(row);
        this.#panel.scrollIntoView({ block: "nearest" });
      }
    });
  }

  #tabs() {
    return [...this.#own, ...this.#readOnly];
  }

  /** @param {string} path */
  #find(path) {
    return this.#tabs().find((tab) => tab.path === path);
  }

  /**
   * @param {string} path
   * @param {string} text
   * @param {string} role
   * @returns {Tab}
   */
  #newTab(path, text, role) {
    return { path, role, session: this.#editor.newSession(text, path.replace(/.*\./, "")) };
  }

  /** @param {Tab} tab */
  #button(tab) {
    const hasNamesake = this.#tabs().some((other) => other !== tab && nameOf(other.path) === nameOf(tab.path));
    const button = element("button", "", hasNamesake ? tab.path : nameOf(tab.path));
    if (tab.role) {
      button.append(" ", element("small", "", tab.role));
    }
    button.title = labelOf(tab);
    button.setAttribute("type", "button");
    button.setAttribute("role", "tab");
    button.setAttribute("aria-controls", this.#panel.id);
    button.addEventListener("click", () => this.#show(tab));
    return button;
  }

  /** @param {Tab | undefined} tab */
  #show(tab) {
    if (!tab) {
      return;
    }
    this.#current = tab;
    const chosen = this.#tabs().indexOf(tab);
    all(this.#list, "button", HTMLElement).forEach((button, index) => {
      button.setAttribute("aria-selected", String(index === chosen));
      button.tabIndex = index === chosen ? 0 : -1;
    });
    this.#panel.setAttribute("aria-label", labelOf(tab));
    this.#editor.show(tab.session, labelOf(tab), tab.role !== "");
    this.#paper.value = tab.session.getValue();
    this.#actions.offerFor(tab.role === "");
  }

  /** @param {KeyboardEvent} event */
  #moveBy(event) {
    const tabs = this.#tabs();
    const at = tabs.findIndex((tab) => tab === this.#current);
    const moves = new Map([["ArrowLeft", at - 1], ["ArrowRight", (at + 1) % tabs.length], ["Home", 0], ["End", -1]]);
    const next = moves.get(event.key);
    if (next !== undefined && !event.altKey && !event.metaKey) {
      event.preventDefault();
      this.#show(tabs.at(next));
      all(this.#list, "button", HTMLElement).at(next)?.focus();
    }
  }

  #changed() {
    this.#field.value = encode(this.files);
    this.#listeners.forEach((listener) => listener());
  }
}

/** @param {Tab} tab */
function labelOf(tab) {
  return tab.role ? `${tab.path}, read-only` : tab.path;
}
