// A menu opens and closes without this. It adds closing by Escape, and by going elsewhere.
import { all } from "./dom.js";

const openMenus = () => all(document, ".menu[open]", HTMLDetailsElement);

for (const type of ["click", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    openMenus().forEach((menu) => (menu.open = target instanceof Node && menu.contains(target)));
  });
}

document.addEventListener("keydown", ({ key }) => {
  for (const menu of key === "Escape" ? openMenus() : []) {
    menu.open = false;
    menu.querySelector("summary")?.focus();
  }
});
