// Code that was typed but not yet submitted. It is kept in the browser, so it needs no connection
// and no session. Where storage is refused or full, the editor works on without drafts.

/** @param {string} exercise */
function keyOf(exercise) {
  return `lectern:${document.documentElement.dataset.root}:draft:${exercise}`;
}

/**
 * @param {string} exercise
 * @returns {string | null}
 */
export function loadDraft(exercise) {
  try {
    return localStorage.getItem(keyOf(exercise));
  } catch {
    return null;
  }
}

/**
 * @param {string} exercise
 * @param {string} code
 */
export function saveDraft(exercise, code) {
  try {
    localStorage.setItem(keyOf(exercise), code);
  } catch {
    // The code is still in the editor.
  }
}
