// The playground's console: an editor beneath a transcript, with a history to recall from.
import { all, element, one } from "./dom.js";
import { loadDraft } from "./drafts.js";
import { keepDraft } from "./editor-draft.js";
import { Editor } from "./editor.js";
import { highlightWithin } from "./highlight.js";
import { Outcome } from "./outcome.js";
import { post, postFiles } from "./server.js";
import { visibleText } from "./visible-text.js";

const MOST_SHOWN = 50;

const playground = one(document, ".playground", HTMLElement);
const { route = "" } = playground.dataset;
const transcript = one(playground, ".transcript", HTMLElement);
const history = one(playground, ".history", HTMLElement);
const entry = one(playground, ".entry", HTMLFormElement);
const field = one(entry, "[name=code]", HTMLTextAreaElement);
field.value = loadDraft(`/${route}`) ?? "";
const editor = new Editor(field, 3);

let busy = false;
/** How far back in the history the editor is, and what it held before it went there. */
let recalled = { place: -1, unsent: "" };

/**
 * Adds something that the learner did to the transcript, and then the reply to it.
 * @param {HTMLElement} said
 * @param {() => Promise<HTMLElement>} request
 * @param {(reply: HTMLElement) => void} [onReply]
 */
async function converse(said, request, onReply = () => {}) {
  if (busy) {
    return;
  }
  busy = true;
  const place = element("div", "outcome");
  said.tabIndex = 0;
  transcript.append(element("li", "", said, place));
  highlightWithin(said);
  all(transcript, ":scope > li", HTMLElement).slice(0, -MOST_SHOWN).forEach((old) => old.remove());
  try {
    await new Outcome(place, (reply) => {
      all(reply, ".names", HTMLElement).forEach((names) => one(playground, ".shelf .names", HTMLElement).replaceWith(names));
      onReply(reply);
    }).ask(request);
    entry.scrollIntoView({ block: "nearest" });
  } finally {
    busy = false;
  }
}

function run() {
  const code = field.value;
  if (code.trim() === "") {
    return;
  }
  const said = element("pre", "said", element("code", `language-${field.dataset.mode}`, visibleText(code)));
  converse(said, () => post(route, new URLSearchParams({ action: "run", code })), (reply) => {
    const button = element("button", "", visibleText(code));
    button.dataset.recall = code;
    history.prepend(element("li", "", button));
    recalled = { place: -1, unsent: "" };
    // An entry that failed stays in the editor, to be fixed.
    if (reply.matches(".result") || reply.querySelector(".result")) {
      editor.mark(Number(reply.dataset.line), Number(reply.dataset.column));
    } else if (field.value === code) {
      editor.replace("");
    }
  });
}

/** The columns of each table on the shelf. */
function tables() {
  const items = all(playground, ".shelf .names li", HTMLElement);
  return Object.fromEntries(
    items.map((item) => [
      one(item, "button", HTMLElement).textContent,
      all(item, "span", HTMLElement).map((column) => column.textContent ?? ""),
    ]),
  );
}

/** @param {number} steps back, or forward if negative */
function recall(steps) {
  const entries = all(history, "button", HTMLElement).map((button) => button.dataset.recall ?? "");
  const place = Math.max(-1, Math.min(entries.length - 1, recalled.place + steps));
  recalled = { place, unsent: recalled.place === -1 ? field.value : recalled.unsent };
  editor.replace(entries[place] ?? recalled.unsent);
}

/** @param {HTMLFormElement} form */
function load(form) {
  const { action = "", confirm: question } = form.dataset;
  if (question && !confirm(question)) {
    return;
  }
  const fields = new FormData(form);
  const [chosen = ""] = [...fields.values()].map((value) => (value instanceof File ? value.name : value));
  fields.set("action", action);
  const said = element("p", "said", action === "reset" ? "Start again" : visibleText(`Import ${chosen}`));
  converse(said, () => postFiles(route, fields));
}

for (const button of all(history, "button", HTMLElement)) {
  button.textContent = visibleText(button.dataset.recall ?? "");
}
if (playground.dataset.tables === "true") {
  editor.complete(tables, playground.dataset.dialect);
}
editor.onKeys("Enter", run);
editor.onKeys("Up", () => recall(1));
editor.onKeys("Down", () => recall(-1));
keepDraft(editor, field, `/${route}`, "");

playground.addEventListener("submit", (event) => {
  if (event.target instanceof HTMLFormElement && event.target.matches(".entry, .load")) {
    event.preventDefault();
    if (event.target === entry) {
      run();
    } else {
      load(event.target);
    }
  }
});
playground.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.recall !== undefined) {
    editor.replace(target.dataset.recall);
  }
});
