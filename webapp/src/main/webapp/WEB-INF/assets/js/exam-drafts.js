// In an exam, drafts are kept on the server. The browser keeps only what has not reached it yet.
import { loadDraft, saveDraft, spareOf } from "./drafts.js";

/** @param {string} name */
const baseOf = (name) => `${name}#base`;

/**
 * What a task's draft is called on this page. An exam never sees a draft from a lesson.
 * @param {string} task
 */
export function draftIdOf(task) {
  const exam = document.querySelector("[data-exam]")?.getAttribute("data-exam");
  return exam ? `#exam:${exam}:${task}` : task;
}

/**
 * Where the server has newer work, as from another computer, what is unsent here becomes the spare.
 * @param {string} name
 * @param {string} served
 */
export function setAsideIfStale(name, served) {
  if (!name.includes("#exam:")) {
    return;
  }
  const unsent = loadDraft(name);
  if (unsent !== null && (unsent === served || loadDraft(baseOf(name)) !== served)) {
    if (unsent !== served) {
      saveDraft(spareOf(name), unsent);
    }
    saveDraft(name, null);
  }
  saveDraft(baseOf(name), served);
}

/**
 * Notes that the server has this code.
 * @param {string} name
 * @param {string} code
 */
export function markSent(name, code) {
  saveDraft(baseOf(name), code);
  if (loadDraft(name) === code) {
    saveDraft(name, null);
  }
}

/**
 * Leaves nothing of an exam in a shared computer, except work that never reached the server.
 * @param {string} name
 */
export function forgetSent(name) {
  if (loadDraft(name) === null) {
    saveDraft(baseOf(name), null);
  }
}
