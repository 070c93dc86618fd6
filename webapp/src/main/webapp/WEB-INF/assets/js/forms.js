// For pages with several plain forms. Each of them works without this.
import { all } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

const DOUBLE_CLICK_MS = 1500;
const UNSENT = "lectern.unsent-fields";

const forms = all(document, "main form[method=post]", HTMLFormElement);
forms.forEach(sendOnce);
forms.forEach((form) => form.addEventListener("submit", () => keepOthers(form)));
restore();

/** @param {HTMLFormElement} form */
function sendOnce(form) {
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < DOUBLE_CLICK_MS) {
      event.preventDefault();
    } else {
      sentAt = event.timeStamp;
    }
  });
}

/**
 * Sending one form loads the page anew, which would empty the others.
 * @param {HTMLFormElement} sent
 */
function keepOthers(sent) {
  const unsent = forms.filter((form) => form !== sent).flatMap((form) => {
    const refused = form.querySelector("[aria-invalid=true]");
    const edited = fieldsOf(form).filter((field) => refused || isEdited(field));
    // What the form first showed goes along, so that a change made since then is still noticed.
    return edited.length === 0 ? [] : [...edited, ...all(form, "[name=shown]", HTMLInputElement)];
  });
  sessionStorage.setItem(UNSENT, JSON.stringify(unsent.map((field) => [keyOf(field), field.value])));
}

function restore() {
  /** @type {Map<string, string>} */
  const unsent = new Map(JSON.parse(sessionStorage.getItem(UNSENT) ?? "[]"));
  sessionStorage.removeItem(UNSENT);
  for (const field of forms.flatMap((form) => [...fieldsOf(form), ...all(form, "[name=shown]", HTMLInputElement)])) {
    const value = unsent.get(keyOf(field));
    if (value !== undefined) {
      field.value = value;
      field.dataset.restored = "true";
    }
  }
}

/**
 * Never a password.
 * @param {HTMLFormElement} form
 * @returns {Field[]}
 */
function fieldsOf(form) {
  const inputs = all(form, "input", HTMLInputElement).filter((input) => ["text", "email"].includes(input.type));
  return [...inputs, ...all(form, "select", HTMLSelectElement)];
}

/** @param {Field} field */
function isEdited(field) {
  return field instanceof HTMLSelectElement ? !field.selectedOptions[0]?.defaultSelected : field.value !== field.defaultValue;
}

/** @param {Field} field */
function keyOf(field) {
  return `${field.form?.getAttribute("action") ?? location.href} ${field.name}`;
}
