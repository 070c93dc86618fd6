import { element } from "./dom.js";
import { loadDraft, saveDraft, spareOf } from "./drafts.js";

/** @typedef {Pick<import("./editor.js").Editor, "onChange" | "replace" | "focus">} DraftEditor */

/**
 * Saves what an editor holds as it changes, and says beneath it when that fails.
 * @param {DraftEditor} editor
 * @param {HTMLTextAreaElement} field
 * @param {string} name
 * @param {string} [original] code that needs no draft
 */
export function keepDraft(editor, field, name, original) {
  const note = element("p", "draft-note");
  note.ariaLive = "polite";
  field.parentElement?.append(note);
  const save = () => {
    const trouble = saveDraft(name, field.value === original ? null : field.value);
    if (note.textContent !== trouble) {
      note.textContent = trouble;
    }
  };
  // A paste is a removal and then an insertion, and what lies between them is no draft.
  editor.onChange(() => queueMicrotask(save));
  offerSpare(editor, field, name, note);
}

/**
 * Lets the learner choose, if a second draft was set aside.
 * @param {Omit<DraftEditor, "onChange">} editor
 * @param {HTMLTextAreaElement} field
 * @param {string} name
 * @param {Element} above what the offer follows
 */
export function offerSpare(editor, field, name, above) {
  if (loadDraft(spareOf(name)) !== null) {
    above.after(spareOffer(editor, field, spareOf(name)));
  }
}

/**
 * @param {Omit<DraftEditor, "onChange">} editor
 * @param {HTMLTextAreaElement} field
 * @param {string} spare
 */
function spareOffer(editor, field, spare) {
  const swap = element("button", "button small", "Show the other");
  const drop = element("button", "button small", "Keep only this one");
  const cause = spare.includes("#exam:") ? "one that you typed here never reached the server" : "you also typed here as a guest";
  const offer = element("p", "draft-note", `You have two drafts, since ${cause}.`, swap, drop);
  [swap, drop].forEach((button) => button.setAttribute("type", "button"));
  swap.addEventListener("click", () => {
    const other = loadDraft(spare);
    if (other !== null && saveDraft(spare, field.value) === "") {
      editor.replace(other);
    }
  });
  drop.addEventListener("click", () => {
    saveDraft(spare, null);
    offer.remove();
    editor.focus();
  });
  return offer;
}
