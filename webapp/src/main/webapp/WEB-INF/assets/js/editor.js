import { completeNames } from "./completion.js";
import { element, one } from "./dom.js";
import { ace, withMode } from "./modes.js";

const MOST_LINES = 30;

/** These would load parts of Ace that the WAR leaves out, and hide the browser's own keys. */
const UNSHIPPED_COMMANDS = [
  "find",
  "replace",
  "gotoline",
  "showSettingsMenu",
  "openCommandPalette",
  "goToNextError",
  "goToPreviousError",
  "fold",
  "foldall",
  "foldAllComments",
  "foldOther",
  "toggleFoldWidget",
  "toggleParentFoldWidget",
];

/** Ace, standing in for a text area, whose value it keeps up to date. */
export class Editor {
  #ace;
  #clearMark = () => {};

  /**
   * @param {HTMLTextAreaElement} field its `data-mode` and `data-indent` come from the kind of code
   * @param {number} fewestLines
   */
  constructor(field, fewestLines) {
    const host = element("div", "");
    field.after(host);
    field.hidden = true;
    this.#ace = ace.edit(host, {
      value: field.value,
      minLines: fewestLines,
      maxLines: MOST_LINES,
      tabSize: Number(field.dataset.indent),
      newLineMode: "unix",
      wrap: true,
      useWorker: false,
      showPrintMargin: false,
      showFoldWidgets: false,
      displayIndentGuides: false,
      highlightActiveLine: false,
      highlightGutterLine: false,
      // Tab passes the editor by, Enter goes into it, and Escape comes out.
      enableKeyboardAccessibility: true,
      textInputAriaLabel: field.ariaLabel ?? "",
    });
    withMode(field.dataset.mode ?? "", (mode) => this.#ace.session.setMode(mode));
    // A theme with no rules, in place of the default: the colours are in code.css.
    this.#ace.renderer.setTheme({ cssClass: "ace-lectern", cssText: "" });
    UNSHIPPED_COMMANDS.forEach((name) => this.#ace.commands.removeCommand(name));
    this.#ace.renderer.setPadding(6);
    // Ace makes the gutter a Tab stop for its folds and notes, and this one has only line numbers.
    const gutter = one(host, ".ace_gutter", HTMLElement);
    gutter.removeAttribute("tabindex");
    gutter.ariaHidden = "true";
    this.onChange(() => {
      field.value = this.#ace.getValue();
      field.rows = this.#ace.session.getLength();
      this.#clearMark();
    });
  }

  /**
   * A further text, with its own cursor and history, for {@link show}.
   * @param {string} text
   * @param {string} language
   */
  newSession(text, language) {
    const session = new ace.EditSession(text);
    session.setUndoManager(new ace.UndoManager());
    session.setOptions({ tabSize: this.#ace.session.getTabSize(), newLineMode: "unix", wrap: true, useWorker: false });
    withMode(language, (mode) => session.setMode(mode));
    return session;
  }

  /**
   * @param {import("ace-builds").Ace.EditSession} session
   * @param {string} label what a screen reader calls it
   * @param {boolean} readOnly
   */
  show(session, label, readOnly) {
    this.#ace.setSession(session);
    this.#ace.setOptions({ readOnly, textInputAriaLabel: label });
    this.#ace.textInput.setAriaLabel();
  }

  /** @param {number} line */
  goTo(line) {
    this.#ace.gotoLine(line, 0, false);
    this.focus();
  }

  /** @param {() => void} listener */
  onChange(listener) {
    this.#ace.on("change", listener);
  }

  /**
   * Has the editor suggest the names of tables and columns.
   * @param {() => import("./sql-names.js").Tables} tables asked each time
   * @param {string} [dialect]
   */
  complete(tables, dialect) {
    completeNames(this.#ace, tables, dialect);
  }

  /**
   * @param {string} keys pressed together with Ctrl, or Command on a Mac
   * @param {() => void} action
   */
  onKeys(keys, action) {
    const bindKey = { win: `Ctrl-${keys}`, mac: `Command-${keys}|Ctrl-${keys}` };
    const exec = () => {
      this.#ace.completer?.detach();
      action();
    };
    this.#ace.commands.addCommand({ name: keys, bindKey, exec });
  }

  /**
   * Replaces all the code, in a step that can be undone.
   * @param {string} code
   */
  replace(code) {
    this.#ace.setValue(code, 1);
    this.focus();
  }

  focus() {
    this.#ace.focus();
  }

  /**
   * Underlines the word at a place until the next edit. Lines and columns count from 1.
   * @param {number} line 0 for nowhere
   * @param {number} column
   */
  mark(line, column) {
    this.#clearMark();
    if (!line) {
      return;
    }
    const session = this.#ace.session;
    const row = Math.min(line, session.getLength()) - 1;
    const text = session.getLine(row);
    const start = Math.max(0, Math.min(column, text.length) - 1);
    const length = /^\w+/.exec(text.slice(start))?.[0].length ?? 1;
    const marker = session.addMarker(new ace.Range(row, start, row, start + length), "fault", "text");
    session.addGutterDecoration(row, "fault-line");
    this.#clearMark = () => {
      session.removeMarker(marker);
      session.removeGutterDecoration(row, "fault-line");
    };
  }
}
