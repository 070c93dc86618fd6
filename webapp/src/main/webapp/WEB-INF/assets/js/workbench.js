import { all, element, one } from "./dom.js";
import { filesOf, inVariant, loadDraft } from "./drafts.js";
import { Drawer } from "./drawer.js";
import { keepDraft } from "./editor-draft.js";
import { Editor } from "./editor.js";
import { draftIdOf, setAsideIfStale } from "./exam-drafts.js";
import { highlightWithin } from "./highlight.js";
import { LivePanel } from "./live/panel.js";
import { Outcome } from "./outcome.js";
import { decode, encode } from "./project/files.js";
import { ProjectEditor } from "./project/project-editor.js";
import { runInFrame } from "./run-in-frame.js";
import { download, feedbackOn, fieldsOf, post } from "./server.js";

/**
 * Wires up an example or an exercise: its editor, its buttons and the place for their replies.
 * @param {HTMLFormElement} form
 */
export function setUpWorkbench(form) {
  const exercise = fieldsOf(form).get("exercise");
  const isProject = form.querySelector(".project") !== null;
  const field = one(form, isProject ? "[name=files]" : "[name=code]", HTMLTextAreaElement);
  const served = isProject ? encode(decode(field.defaultValue)) : field.defaultValue;
  const draftId = exercise === null ? exampleName(field) : draftIdOf(exercise);
  const draftName = inVariant(isProject ? filesOf(draftId) : draftId, fieldsOf(form).get("variant"));
  form.dataset.draft = draftName;
  setAsideIfStale(draftName, served);
  field.value = loadDraft(draftName) ?? served;
  const editor = isProject ? new ProjectEditor(form, field) : new Editor(field, exercise === null ? 1 : 4);
  /** @param {HTMLElement} reply */
  const markFault = (reply) =>
    editor instanceof ProjectEditor
      ? editor.markFault(reply)
      : editor.mark(Number(reply.dataset.line), Number(reply.dataset.column));
  const place = one(form, ".outcome", HTMLElement);
  const printed = exercise === null ? [...place.children] : [];
  // What the page came with is about the code that it came with.
  if (field.value === served) {
    all(place, ":scope > .result", HTMLElement).forEach(markFault);
  } else if (place.querySelector(".result")) {
    place.replaceChildren(element("p", "instruction", "This draft is not submitted. Your last verdict is under Attempts."));
  } else {
    place.replaceChildren();
  }
  const outcome = new Outcome(place, markFault);
  /** @type {(fields: URLSearchParams, form: HTMLFormElement) => Promise<HTMLElement>} */
  const runner = form.dataset.frame ? runInFrame : (fields) => post("run", fields);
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
    outcome.ask(() => runner(fields, form), "run", String(fields));
  };
  const submit = () => {
    const fields = fieldsOf(form);
    outcome.ask(() => post("submit", fields), "submit", String(fields));
  };

  keepDraft(editor, field, draftName, exercise === null ? served : undefined);
  editor.onKeys("Enter", run);
  if (exercise !== null) {
    editor.onKeys("Shift-Enter", submit);
    new Drawer(form, exercise, async (files, answer) => {
      const code = isProject ? encode(files) : (files[0]?.[1] ?? "");
      editor.replace(code);
      outcome.clear();
      const verdict = await feedbackOn(answer);
      if (verdict && field.value === code) {
        outcome.show(verdict);
      }
    });
  }
  if (form.dataset.names && editor instanceof Editor) {
    const tables = JSON.parse(form.dataset.names);
    editor.complete(() => tables, form.dataset.dialect);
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
      place.replaceChildren(...printed);
    } else if (action === "download") {
      download("download", fieldsOf(form)).then((notice) => notice && outcome.show(notice));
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
 * An example's draft goes by the author's code, since its number changes when one is added above it.
 * @param {HTMLTextAreaElement} field
 */
function exampleName(field) {
  const lesson = field.closest("[data-lesson]")?.getAttribute("data-lesson");
  const twins = all(document, ".example [name=code]", HTMLTextAreaElement).filter(
    (other) => other.defaultValue === field.defaultValue,
  );
  return `#example:${lesson}:${twins.indexOf(field)}:${field.defaultValue}`;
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
