import { ace } from "./modes.js";
import { namesAt } from "./sql-names.js";

/**
 * Suggests names as the learner types, and on Ctrl+Space. None is chosen until they press Tab or an
 * arrow, so Enter still starts a line.
 * @param {import("ace-builds").Ace.Editor} editor
 * @param {() => import("./sql-names.js").Tables} tables
 * @param {string} [dialect]
 */
export function completeNames(editor, tables, dialect) {
  /** @type {import("ace-builds").Ace.Completer} */
  const completer = {
    triggerCharacters: ["."],
    getCompletions(_editor, session, cursor, _prefix, give) {
      const at = session.doc.positionToIndex(cursor);
      const code = session.getValue();
      const token = session.getTokenAt(cursor.row, cursor.column);
      const inText = /string|comment/.test(token?.type ?? "");
      give(null, inText ? [] : namesAt(tables(), code.slice(0, at), code.slice(at), dialect));
    },
  };
  ace.config.loadModule("ace/ext/language_tools", () => {
    editor.setOptions({
      enableBasicAutocompletion: [completer],
      enableLiveAutocompletion: true,
      liveAutocompletionThreshold: 2,
    });
    const list = ace.require("ace/autocomplete").Autocomplete.for(editor);
    Object.assign(list, { autoSelect: false, parentNode: editor.container.closest("main") });
    // The list is itself an editor, whose hidden text area would be a stop for Tab.
    editor.commands.on("afterExec", () => list.popup?.renderer.textarea.setAttribute("tabindex", "-1"));
    list.keyboardHandler.bindKey("Tab", () => list.insertMatch(list.popup.getData(Math.max(0, list.popup.getRow()))));
  });
}
