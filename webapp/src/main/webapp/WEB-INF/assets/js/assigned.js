// Keeps an assignment's points and attempts up to date as verdicts come in.
import { all } from "./dom.js";

for (const foot of all(document, ".card .assigned[data-refresh]", HTMLElement)) {
  const card = foot.closest(".card");
  const outcome = card?.querySelector(".outcome");
  if (outcome) {
    new MutationObserver(() => {
      if (outcome.querySelector(".result")) {
        [foot, ...all(document, ".total[data-refresh]", HTMLElement)].forEach(refresh);
      }
    }).observe(outcome, { childList: true });
  }
}

/** @param {HTMLElement} part */
async function refresh(part) {
  const template = document.createElement("template");
  try {
    template.innerHTML = await (await fetch(part.dataset.refresh ?? "")).text();
  } catch {
    // The verdict is shown all the same, and the next one tries again.
    return;
  }
  const fresh = template.content.firstElementChild;
  if (fresh?.matches("[data-refresh]")) {
    part.replaceChildren(...fresh.childNodes);
  }
}
