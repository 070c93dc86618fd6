import { all, announce, one } from "./dom.js";
import { inVariant, loadDraft, saveDraft } from "./drafts.js";
import { offerSpare } from "./editor-draft.js";
import { draftIdOf, setAsideIfStale } from "./exam-drafts.js";
import { Outcome } from "./outcome.js";
import { fieldsOf, post } from "./server.js";

/** @param {HTMLFormElement} form */
export function setUpQuestion(form) {
  const outcome = new Outcome(one(form, ".outcome", HTMLElement));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = fieldsOf(form);
    outcome.ask(() => post(form.dataset.route ?? "", fields).then(dropDraft), "check", String(fields));

    /** @param {HTMLElement} reply */
    function dropDraft(reply) {
      const { draft } = form.dataset;
      if (draft && reply.dataset.status === "received" && loadDraft(draft) === fields.get("response")) {
        saveDraft(draft, null);
      }
      return reply;
    }
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      form.requestSubmit();
    }
  });
  for (const essay of all(form, "textarea.essay", HTMLTextAreaElement)) {
    form.dataset.draft = inVariant(draftIdOf(`#${form.id}`), fieldsOf(form).get("variant"));
    setAsideIfStale(form.dataset.draft, essay.value);
    keepDraft(essay, form.dataset.draft);
  }
  for (const line of all(form, ".lines > li", HTMLLIElement)) {
    moveByButtons(line);
    moveByDragging(line);
  }
}

/**
 * The neighbour is what moves, so that the pressed button keeps the focus.
 * @param {HTMLLIElement} line
 */
function moveByButtons(line) {
  /** @param {boolean} up */
  const move = (up) => {
    const neighbour = up ? line.previousElementSibling : line.nextElementSibling;
    if (neighbour) {
      line.insertAdjacentElement(up ? "afterend" : "beforebegin", neighbour);
    }
    const lines = [...(line.parentElement?.children ?? [])];
    announce(`Line ${lines.indexOf(line) + 1} of ${lines.length}`);
  };
  for (const button of all(line, "button", HTMLButtonElement)) {
    button.addEventListener("click", () => move(button.dataset.move === "up"));
  }
  line.addEventListener("keydown", (event) => {
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      move(event.key === "ArrowUp");
    }
  });
}

/** @param {HTMLLIElement} line */
function moveByDragging(line) {
  line.addEventListener("dragstart", (event) => {
    // Some browsers start no drag that carries nothing.
    event.dataTransfer?.setData("application/x-line", "line");
    line.classList.add("dragged");
  });
  line.addEventListener("dragend", () => line.classList.remove("dragged"));
  line.addEventListener("drop", (event) => event.preventDefault());
  line.addEventListener("dragover", (event) => {
    const dragged = line.parentElement?.querySelector(".dragged");
    if (!dragged) {
      return;
    }
    event.preventDefault();
    if (dragged !== line) {
      const fromBelow = line.compareDocumentPosition(dragged) & Node.DOCUMENT_POSITION_FOLLOWING;
      line.insertAdjacentElement(fromBelow ? "beforebegin" : "afterend", dragged);
    }
  });
}

/**
 * An essay takes long to write, so it must survive a reload.
 * @param {HTMLTextAreaElement} essay
 * @param {string} name
 */
function keepDraft(essay, name) {
  const draft = loadDraft(name);
  if (draft === essay.value) {
    saveDraft(name, null);
  } else if (draft !== null) {
    essay.value = draft;
  }
  essay.addEventListener("input", () => saveDraft(name, essay.value));
  /** @param {string} text */
  const replace = (text) => {
    essay.value = text;
    essay.dispatchEvent(new Event("input", { bubbles: true }));
  };
  offerSpare({ replace, focus: () => essay.focus() }, essay, name, essay.closest("label") ?? essay);
}
