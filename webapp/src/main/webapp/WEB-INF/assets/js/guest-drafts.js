// A guest's drafts go into an account only if the form that led into it said "keep", as their answers do.
import { all } from "./dom.js";
import { account, adoptGuestDrafts, guestDrafts } from "./drafts.js";

const WISH = `lectern:${document.documentElement.dataset.root}:keep`;

try {
  // The wish lasts for one page: the one that the form leads to.
  const keep = sessionStorage.getItem(WISH) === "true";
  sessionStorage.removeItem(WISH);
  if (keep && account !== "") {
    adoptGuestDrafts();
  }
} catch {
  // Where storage is refused, there are no drafts.
}

if (account === "" && guestDrafts().length > 0) {
  all(document, "[data-keep]", HTMLElement).forEach((box) => (box.hidden = false));
  for (const form of all(document, "form:has([name=keep])", HTMLFormElement)) {
    form.addEventListener("submit", () => sessionStorage.setItem(WISH, String(new FormData(form).has("keep"))));
  }
}
