// Shows results while the reader types. The form works without this.
import { one } from "./dom.js";

const PAUSE_MS = 200;

const form = one(document, "form.search", HTMLFormElement);
const field = one(form, "input", HTMLInputElement);
let timer = 0;

field.addEventListener("input", () => {
  clearTimeout(timer);
  timer = window.setTimeout(search, PAUSE_MS, field.value);
});
if (field.value === "") {
  field.focus();
}

/** @param {string} typed */
async function search(typed) {
  const address = `${form.action}?${new URLSearchParams({ q: typed })}`;
  const html = await fetch(address).then((response) => (response.ok ? response.text() : ""), () => "");
  if (html === "" || typed !== field.value) {
    return;
  }
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const part of ["#tally", "#hits"]) {
    one(document, part, HTMLElement).replaceChildren(...one(page, part, HTMLElement).childNodes);
  }
  document.title = page.title;
  history.replaceState(null, "", address);
}
