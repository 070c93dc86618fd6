// The marker's page: its keys, the comments on lines, and the running total.

import { all, element, one } from "./dom.js";

const form = one(document, "#marking", HTMLFormElement);
const panel = one(form, "[data-most]", HTMLElement);
const adjustment = one(form, "[name=adjustment]", HTMLInputElement);
const lines = all(form, ".numbered button", HTMLButtonElement);

/** The line that Tab and L go to. */
let current = lines[0];
/** A page that came back with a notice holds typing that is not saved. */
let unsaved = document.querySelector("main [role=alert]") !== null;

current?.setAttribute("tabindex", "0");
for (const line of lines) {
  line.addEventListener("focus", () => {
    current?.setAttribute("tabindex", "-1");
    line.tabIndex = 0;
    current = line;
  });
  line.addEventListener("click", () => commentOn(line));
}
form.querySelector("[data-key=a]")?.addEventListener("click", tickAlike);
form.addEventListener("keydown", onKey);
form.addEventListener("input", () => {
  unsaved = true;
  showTotal();
});
form.addEventListener("submit", () => (unsaved = false));
addEventListener("beforeunload", (event) => {
  if (unsaved) {
    event.preventDefault();
  }
});
// A click anywhere in the form keeps the keys working.
form.tabIndex = -1;
showTotal();
(all(form, "[aria-invalid=true]", HTMLElement)[0] ?? panel).focus({ preventScroll: true });

/** @param {KeyboardEvent} event */
function onKey(event) {
  const action = actionFor(event);
  if (action) {
    event.preventDefault();
    action();
  }
}

/**
 * @param {KeyboardEvent} event
 * @returns {(() => void) | undefined}
 */
function actionFor({ key, target, ctrlKey, metaKey, altKey }) {
  if (ctrlKey || metaKey || altKey) {
    return key === "Enter" ? () => form.requestSubmit() : undefined;
  }
  if (target instanceof HTMLTextAreaElement || target === adjustment) {
    const inLine = target !== adjustment && target instanceof Element && target.closest(".numbered");
    return key === "Escape" ? () => (inLine ? target.closest("li")?.querySelector("button") : panel)?.focus() : undefined;
  }
  if (current && target === current && (key === "ArrowDown" || key === "ArrowUp")) {
    const next = lines[lines.indexOf(current) + (key === "ArrowDown" ? 1 : -1)];
    return () => next?.focus();
  }
  const letter = key.toLowerCase();
  const field = { l: current, c: one(form, "[name=comment]", HTMLElement), "=": adjustment }[letter];
  const control = all(document, "main [data-key]", HTMLElement).find((each) => each.dataset.key === letter);
  return field ? () => field.focus() : control && (() => control.click());
}

/** @param {HTMLButtonElement} line */
function commentOn(line) {
  const row = line.parentElement;
  if (row && !row.querySelector("textarea")) {
    const text = Object.assign(document.createElement("textarea"), { name: line.dataset.field, rows: 2, maxLength: 4000 });
    row.append(element("label", "field", line.ariaLabel ?? "", text));
  }
  row?.querySelector("textarea")?.focus();
}

/** Ticks all the answers that behave the same, or none if all were ticked. */
function tickAlike() {
  const boxes = all(form, ".alike input", HTMLInputElement);
  const tick = boxes.some((box) => !box.checked);
  boxes.forEach((box) => (box.checked = tick));
  one(form, ".alike", HTMLDetailsElement).open = true;
}

function showTotal() {
  const ticked = all(panel, "[data-points]:checked", HTMLElement).reduce((sum, box) => sum + Number(box.dataset.points), 0);
  const adjusted = Math.round(100 * Number(adjustment.value.replace(",", ".").replace(/[−–]/, "-"))) || 0;
  const sum = Number(panel.dataset.start) + ticked + adjusted;
  one(panel, "output", HTMLOutputElement).value = String(Math.max(0, Math.min(Number(panel.dataset.most), sum)) / 100);
}
