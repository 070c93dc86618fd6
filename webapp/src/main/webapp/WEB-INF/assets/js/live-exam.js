// Keeps the list of an exam's learners up to date.
import { all } from "./dom.js";

const REFRESH_MS = 5000;

/** @param {HTMLElement} list */
function follow(list) {
  setTimeout(async () => {
    const html = await fetch(list.dataset.live ?? "").then(
      (response) => response.text(),
      () => "",
    );
    const fresh = new DOMParser().parseFromString(html, "text/html").querySelector("[data-live]");
    // Replacing it would close an open question, or take the keyboard's focus away.
    if (fresh && !list.querySelector(":popover-open, :focus-visible")) {
      const scrolled = list.querySelector(".table-wrap")?.scrollLeft ?? 0;
      list.replaceChildren(...fresh.childNodes);
      list.querySelector(".table-wrap")?.scrollTo(scrolled, 0);
    }
    follow(list);
  }, REFRESH_MS);
}

all(document, "[data-live]", HTMLElement).forEach(follow);
