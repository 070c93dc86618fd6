// Code that was typed but not yet submitted. It is kept in the browser, so it needs no connection
// and no session. Where storage is refused or full, the editor works on without drafts.

/** People who share a computer each have their own drafts. A guest's name here is empty. */
const account = document.querySelector("[data-account]")?.getAttribute("data-account") ?? "";

/**
 * @param {string} exercise
 * @param {string} owner
 */
function keyOf(exercise, owner) {
  return `lectern:${document.documentElement.dataset.root}:draft${owner}:${exercise}`;
}

/**
 * A guest's draft goes with them into an account that has none, as their answers do.
 * @param {string} exercise
 * @returns {string | null}
 */
export function loadDraft(exercise) {
  try {
    const own = localStorage.getItem(keyOf(exercise, account));
    const guests = localStorage.getItem(keyOf(exercise, ""));
    if (own === null && guests !== null) {
      localStorage.setItem(keyOf(exercise, account), guests);
      localStorage.removeItem(keyOf(exercise, ""));
    }
    return own ?? guests;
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
    localStorage.setItem(keyOf(exercise, account), code);
  } catch {
    // The code is still in the editor.
  }
}
