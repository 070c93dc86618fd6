// An exam while it runs: shows the time left, and saves each change on the server.
// The server's clock rules. This page only counts down from what it was last told.
import { all, announce, one } from "./dom.js";
import { loadDraft } from "./drafts.js";
import { forgetSent, markSent } from "./exam-drafts.js";
import "./main.js";
import { fieldsOf, get, post } from "./server.js";

const TICK_MS = 250;
const SAVE_MS = 2000;
const ASK_CLOCK_MS = 10_000;
/** From here on, each change is saved at the next tick. */
const LAST_MS = 5000;
const WARNING_MS = 5 * 60_000;
/** A request that hangs must not hold up the next try. */
const PATIENCE_MS = 8000;

const bar = one(document, "[data-exam]", HTMLElement);
const route = (bar.dataset.exam ?? "").slice(1);
const timer = one(bar, "[role=timer]", HTMLElement);
const note = one(bar, "[data-saved]", HTMLElement);
const finish = one(bar, "form", HTMLFormElement);
const cards = all(document, "form.workbench, form.question", HTMLFormElement);

/** What the server has of each card. A draft that this browser restored is still to be sent. */
const sent = new Map(cards.map((card) => [card, loadDraft(card.dataset.draft ?? "") === null ? String(workIn(card)) : ""]));

let end = performance.now() + Number(bar.dataset.left);
let savedAt = 0;
let askedAt = -Infinity;
/** @type {Promise<boolean> | null} */
let saving = null;
let leaving = false;

/** @param {HTMLFormElement} card */
function workIn(card) {
  const fields = fieldsOf(card);
  fields.delete("input");
  return fields;
}

function unsent() {
  return cards.filter((card) => String(workIn(card)) !== sent.get(card));
}

/**
 * @param {string} text
 * @param {boolean} [failing]
 */
function say(text, failing = false) {
  if (note.textContent !== text) {
    note.textContent = text;
  }
  note.classList.toggle("failing", failing);
}

/** @param {HTMLElement} reply */
function setClock(reply) {
  const { left } = reply.dataset;
  if (left !== undefined) {
    end = performance.now() + Number(left);
  }
  return left !== undefined;
}

/**
 * @param {HTMLFormElement} card
 * @returns {Promise<string>} why it was not saved, or nothing if it was
 */
async function saveCard(card) {
  const fields = workIn(card);
  /** @type {HTMLElement | null} */
  const reply = await Promise.race([
    post(`${route}/draft`, fields),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, null)),
  ]);
  if (!reply || !setClock(reply)) {
    // The server may have it all the same, so whatever the card holds next must be sent.
    sent.set(card, "");
    return reply ? all(reply, "p", HTMLElement).map((part) => part.textContent).join(": ") : "Lectern did not reply.";
  }
  sent.set(card, String(fields));
  if (card.dataset.draft) {
    markSent(card.dataset.draft, fields.get("files") ?? fields.get("code") ?? fields.get("response") ?? "");
  }
  return "";
}

/** Saves what has changed, one round at a time. Resolves to whether all of that was saved. */
function save() {
  saving ??= Promise.all(unsent().map(saveCard)).then((faults) => {
    const fault = faults.find(Boolean);
    say(fault ? `Not saved. ${fault}` : unsent().length > 0 ? "Saving" : "All work is saved", Boolean(fault));
    savedAt = performance.now();
    saving = null;
    return !fault;
  });
  return saving;
}

async function askClock() {
  askedAt = performance.now();
  const reply = await get(`${route}/clock`);
  setClock(reply);
  if (reply.dataset.left === "0" && !leaving) {
    leaving = true;
    location.reload();
  }
}

/** @param {number} left */
function showTime(left) {
  const seconds = Math.max(0, Math.floor(left / 1000));
  const parts = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, "0"));
  const hours = Math.floor(seconds / 3600);
  timer.textContent = left <= 0 ? "Time is over" : `${hours > 0 ? `${hours}:` : ""}${parts.join(":")} left`;
  if (left <= WARNING_MS && !timer.classList.contains("ending")) {
    announce(timer.textContent);
  }
  timer.classList.toggle("ending", left <= WARNING_MS);
}

function tick() {
  const now = performance.now();
  const left = end - now;
  showTime(left);
  if (now - savedAt >= SAVE_MS || (left > 0 && left <= LAST_MS)) {
    save();
  }
  if (now - askedAt >= (left <= 0 ? SAVE_MS : ASK_CLOCK_MS)) {
    askClock();
  }
}

setInterval(tick, TICK_MS);
tick();

document.addEventListener("input", () => note.classList.contains("failing") || say("Saving"));
document.addEventListener("visibilitychange", () => {
  save();
  // The page's own clock stands still while a computer sleeps.
  askedAt = -Infinity;
});
addEventListener("beforeunload", (event) => {
  if (!leaving && unsent().length > 0) {
    save();
    event.preventDefault();
  }
});
addEventListener("pagehide", () => cards.forEach((card) => card.dataset.draft && forgetSent(card.dataset.draft)));

finish.addEventListener("submit", async (event) => {
  event.preventDefault();
  await saving;
  if (await save()) {
    leaving = true;
    finish.submit();
  } else {
    one(finish, "dialog", HTMLElement).hidePopover();
  }
});
