// Conveniences on the pages of a class. Each of them works without this.
import { all, one } from "./dom.js";
import "./forms.js";
import "./live-exam.js";

const ASK_AGAIN_MS = 1000;

all(document, "select[data-guess-zone]", HTMLSelectElement).forEach(guessZone);
all(document, "input[data-most-megabytes]", HTMLInputElement).forEach(limitSize);
all(document, "form#assignment", HTMLFormElement).forEach(tallyTasks);
all(document, "button[data-needs]", HTMLButtonElement).forEach(needTick);
all(document, "input[data-find]", HTMLInputElement).forEach(narrowRows);
all(document, "[data-running]", HTMLElement).forEach(followRegrade);
all(document, "[aria-invalid=true]", HTMLElement)[0]?.focus();

/** @param {HTMLSelectElement} select */
function guessZone(select) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!select.dataset.restored && [...select.options].some((option) => option.value === zone)) {
    select.value = zone;
  }
}

/**
 * A browser may show a broken connection, not the server's refusal, for a file far too large.
 * @param {HTMLInputElement} input
 */
function limitSize(input) {
  const most = Number(input.dataset.mostMegabytes);
  input.addEventListener("change", () => {
    const fits = (input.files?.[0]?.size ?? 0) <= most * 2 ** 20;
    input.setCustomValidity(fits ? "" : `This file is past the limit of ${most} MB.`);
  });
}

/** @param {HTMLFormElement} form */
function tallyTasks(form) {
  const tally = () => {
    let tasks = 0;
    /** @type {{points: number, pooled: boolean}[]} */
    const chosen = [];
    for (const picker of all(form, ".picker", HTMLElement)) {
      const before = tasks;
      for (const pick of all(picker, ".pick", HTMLElement)) {
        const points = one(pick, ".field input", HTMLInputElement);
        points.disabled = !one(pick, ".check input", HTMLInputElement).checked;
        const pooled = one(pick, ".pooled input", HTMLInputElement);
        pooled.disabled = points.disabled;
        if (!points.disabled) {
          tasks++;
          chosen.push({ points: Math.round(100 * Number(points.value.replace(",", "."))) || 0, pooled: pooled.checked });
        }
      }
      const count = one(picker, "[data-count]", HTMLElement);
      count.hidden = tasks === before;
      count.textContent = `${tasks - before} chosen`;
    }
    const draw = Number(one(form, "[name=draw]", HTMLInputElement).value);
    const ticked = chosen.filter((task) => task.pooled);
    const undrawn = draw > 0 ? (ticked.length > 0 ? ticked : chosen).slice(draw) : [];
    const dealt = chosen.filter((task) => !undrawn.includes(task));
    const hundredths = dealt.reduce((sum, task) => sum + task.points, 0);
    const count = undrawn.length > 0 ? `${dealt.length} of ${tasks}` : tasks;
    one(form, "[data-tally]", HTMLElement).textContent = `Tasks: ${count}. Points: ${hundredths / 100}.`;
  };
  form.addEventListener("input", tally);
  tally();
}

/** @param {HTMLButtonElement} button */
function needTick(button) {
  const check = () => {
    button.disabled = !button.form?.querySelector(`[name=${button.dataset.needs}]:checked`);
  };
  button.form?.addEventListener("change", check);
  check();
}

/** @param {HTMLInputElement} input */
function narrowRows(input) {
  /** @param {string} text */
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const rows = all(document, ".book tbody tr", HTMLTableRowElement);
  input.closest("label")?.removeAttribute("hidden");
  input.addEventListener("input", () => {
    for (const row of rows) {
      row.hidden = !plain(row.cells[0]?.textContent ?? "").includes(plain(input.value));
    }
  });
}

/** @param {HTMLElement} progress */
function followRegrade(progress) {
  setTimeout(async () => {
    const html = await fetch(location.href).then(
      (response) => response.text(),
      () => null,
    );
    const fresh = html === null ? progress : new DOMParser().parseFromString(html, "text/html").querySelector("[data-running]");
    if (fresh) {
      progress.replaceChildren(...fresh.childNodes);
      followRegrade(progress);
    } else {
      location.reload();
    }
  }, ASK_AGAIN_MS);
}
