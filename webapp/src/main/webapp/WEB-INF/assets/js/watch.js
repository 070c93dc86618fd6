// Under serve --watch: reloads the page when the course changes, and shows the author's errors.
import { one } from "./dom.js";

const PAUSE_MS = 700;

const place = one(document, "#watch", HTMLElement);
let shown = "";

async function ask() {
  const address = `${document.documentElement.dataset.root}/watch`;
  const html = await fetch(address).then((response) => response.text()).catch(() => shown);
  const news = new DOMParser().parseFromString(html, "text/html").querySelector("[data-version]");
  if (news instanceof HTMLElement && news.dataset.version !== place.dataset.version) {
    location.reload();
    return;
  }
  if (news && html !== shown) {
    place.replaceChildren(...news.children);
    shown = html;
  }
  setTimeout(ask, PAUSE_MS);
}

ask();
