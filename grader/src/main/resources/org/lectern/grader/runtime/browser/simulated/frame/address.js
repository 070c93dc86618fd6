// Gives the frame the address that the page has in the grader.

import { absolute, defineUrlParts, makeNavigation } from "../shared/location.js";

export function installAddress() {
  const { location, history } = makeNavigation();
  // No script can replace location, so the page around the frame has renamed it in the code.
  for (const owner of [window, document]) {
    Object.defineProperty(owner, "lectern_location", { get: () => location, set: location.assign });
  }
  Object.defineProperty(window, "history", { value: history });
  for (const name of ["URL", "documentURI", "baseURI"]) {
    Object.defineProperty(document, name, { get: () => location.href });
  }
  reflectAddress(HTMLAnchorElement, "href", null);
  reflectAddress(HTMLImageElement, "src", null);
  reflectAddress(HTMLFormElement, "action", "");
  reflectAddress(HTMLButtonElement, "formAction", "");
  defineUrlParts(HTMLAnchorElement.prototype);
  HTMLAnchorElement.prototype.toString = function () {
    return this.href;
  };

  /** @param {Event} event */
  const followFragment = (event) => {
    const address = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
    if (address && address.startsWith("#") && !event.defaultPrevented) {
      event.preventDefault();
      location.assign(address);
      document.getElementById(address.slice(1))?.scrollIntoView({ block: "nearest" });
    }
  };
  // Added while the click is on its way down, so it is the last listener on the way up.
  const followLast = () => {
    window.removeEventListener("click", followFragment);
    window.addEventListener("click", followFragment);
  };
  window.addEventListener("click", followLast, true);
}

/** @type {(type: Function, name: string, whenAbsent: string | null) => void} */
function reflectAddress(type, name, whenAbsent) {
  Object.defineProperty(type.prototype, name, {
    get() {
      return absolute(this.getAttribute(name) ?? whenAbsent);
    },
  });
}
