import { all } from "./dom.js";

/**
 * Ticks off the exercise or question that holds an element: on its card, and in the outline.
 * @param {HTMLElement} inside
 */
export function markSolved(inside) {
  const card = inside.closest(".card");
  if (!card || card.classList.contains("solved")) {
    return;
  }
  card.classList.add("solved");
  for (const outline of all(document, ".outline", HTMLElement)) {
    outline.querySelector(`a[href="#${CSS.escape(card.id)}"] .tick`)?.classList.add("solved");
    const solved = outline.querySelectorAll(".tick.solved").length;
    outline.querySelector("progress")?.setAttribute("value", String(solved));
    outline.querySelector("[data-solved-count]")?.replaceChildren(String(solved));
  }
}
