import { one } from "./dom.js";
import { loadDraft, saveDraft } from "./drafts.js";
import { Drawer } from "./drawer.js";
import { Editor } from "./editor.js";
import { highlightWithin } from "./highlight.js";
import { LivePanel } from "./live/panel.js";
import { Outcome } from "./outcome.js";
import { runInFrame } from "./run-in-frame.js";
import { feedbackOn, fieldsOf, post } from "./server.js";

/**
 * How to run the kinds that do not run on the server. Each gives an `.output` element.
 * @type {Map<string, (fields: URLSearchParams, form: HTMLFormElement) => Promise<HTMLElement>>}
 */
const RUNNERS = new Map([["javascript", runInFrame]]);

/**
 * Wires up an example or an exercise: its editor, its buttons and the place for their replies.
 * @param {HTMLFormElement} form
 */
export function setUpWorkbench(form) {
  const kind = form.dataset.kind ?? "";
  const exercise = fieldsOf(form).get("exercise");
  const field = one(form, "[name=code]", HTMLTextAreaElement);
  if (exercise !== null) {
    field.value = loadDraft(exercise) ?? field.value;
  }
  const editor = new Editor(field, kind, exercise === null ? 1 : 4);
  /** @param {HTMLElement} reply */
  const markFault = (reply) => editor.mark(Number(reply.dataset.line), Number(reply.dataset.column));
  const outcome = new Outcome(one(form, ".outcome", HTMLElement), markFault);
  const runner = RUNNERS.get(kind) ?? ((fields) => post("run", fields));
  const live = form.querySelector(".live") && new LivePanel(form, markFault);
  const run = () => {
    if (live) {
      live.open();
      return;
    }
    const fields = fieldsOf(form);
    if (fields.get("input") === "") {
      fields.delete("input");
    }
    outcome.ask(() => runner(fields, form));
  };
  const submit = () => {
    const fields = fieldsOf(form);
    outcome.ask(() => post("submit", fields));
  };

  editor.onKeys("Enter", run);
  if (exercise !== null) {
    editor.onKeys("Shift-Enter", submit);
    editor.onChange(() => saveDraft(exercise, field.value));
    new Drawer(form, exercise, async (code, answer) => {
      editor.replace(code);
      outcome.clear();
      const verdict = await feedbackOn(answer);
      if (verdict && field.value === code) {
        outcome.show(verdict);
      }
    });
  }
  if (form.dataset.names) {
    const tables = JSON.parse(form.dataset.names);
    editor.complete(() => tables);
  }

  // Code that runs in the browser can fail long after its output was shown.
  form.addEventListener("fault", ({ target }) => target instanceof HTMLElement && markFault(target));
  form.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("button") : null;
    const { action, rerun } = button?.dataset ?? {};
    if (action === "run") {
      run();
    } else if (action === "submit") {
      submit();
    } else if (action === "reset") {
      editor.replace(field.dataset.starter ?? "");
      outcome.clear();
    } else if (action === "hint" && button) {
      showHint(form, button, outcome);
    } else if (rerun !== undefined) {
      const fields = fieldsOf(form);
      fields.set("input", rerun);
      new Outcome(one(form, ".rerun-output", HTMLElement), markFault).ask(() => runner(fields, form));
    }
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} button
 * @param {Outcome} outcome where to say that it failed
 */
async function showHint(form, button, outcome) {
  button.disabled = true;
  const reply = await post("hint", new URLSearchParams({ exercise: fieldsOf(form).get("exercise") ?? "" }));
  button.disabled = false;
  if (!reply.dataset.hint) {
    outcome.show(reply);
    return;
  }
  one(form.parentElement ?? form, ".hints", HTMLElement).append(reply);
  highlightWithin(reply);
  button.hidden = reply.dataset.last === "true";
  reply.focus();
}
