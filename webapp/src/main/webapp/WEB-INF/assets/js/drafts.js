// Code that was typed but not yet submitted. It is kept in the browser, so it needs no connection
// and no session. Where storage is refused or full, the editor works on without drafts.
import { filesFault, pastLimit, TOO_LARGE } from "./size-limit.js";

/** People who share a computer each have their own drafts. A guest's name here is empty. */
export const account = document.querySelector("[data-account]")?.getAttribute("data-account") ?? "";

/**
 * @param {string} name
 * @param {string} owner
 */
function keyOf(name, owner) {
  return `lectern:${document.documentElement.dataset.root}:draft${owner}:${name}`;
}

/**
 * The name of a second draft, which is kept when a guest and their account both had one.
 * @param {string} name
 */
export function spareOf(name) {
  return `#spare:${name}`;
}

/**
 * The name of a project's draft, which holds all its files.
 * @param {string} exercise
 */
export function filesOf(exercise) {
  return `#files:${exercise}`;
}

/**
 * @param {string} name
 * @returns {string | null}
 */
export function loadDraft(name) {
  try {
    return localStorage.getItem(keyOf(name, account));
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string | null} code null to have no draft
 * @returns {string} why it was not saved, or nothing if it was
 */
export function saveDraft(name, code) {
  const ofFiles = [filesOf(""), spareOf(filesOf(""))].some((start) => name.startsWith(start));
  const fault = code !== null && (ofFiles ? filesFault(code) : pastLimit(code) && TOO_LARGE);
  if (fault) {
    return `${fault} It is not saved, and cannot be sent.`;
  }
  try {
    if (code === null) {
      localStorage.removeItem(keyOf(name, account));
    } else {
      localStorage.setItem(keyOf(name, account), code);
    }
    return "";
  } catch {
    return "This browser's storage is full or turned off, so your changes will not survive a reload.";
  }
}

/**
 * The name of a draft in one variant. A draft from before the exercise had variants moves there.
 * @param {string} name
 * @param {string | null} variant
 */
export function inVariant(name, variant) {
  if (variant === null) {
    return name;
  }
  const own = `${name}#${variant}`;
  const earlier = loadDraft(name);
  if (earlier !== null && loadDraft(own) === null && saveDraft(own, earlier) === "") {
    saveDraft(name, null);
  }
  return own;
}

/** The names of the guest's drafts. */
export function guestDrafts() {
  const prefix = keyOf("", "");
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
  } catch {
    return [];
  }
}

/** Moves the guest's drafts into the account. Where it has another, the guest's becomes the spare. */
export function adoptGuestDrafts() {
  for (const name of guestDrafts()) {
    const code = localStorage.getItem(keyOf(name, ""));
    if (saveDraft((loadDraft(name) ?? code) === code ? name : spareOf(name), code) === "") {
      localStorage.removeItem(keyOf(name, ""));
    }
  }
}
