// Notices when a browser would leave the page, for a form's address or a link's.

import { onReload } from "./reload.js";
import { pageAddress } from "./server.js";

/**
 * @typedef {object} Departure
 * @property {string} method
 * @property {string} path
 * @property {Record<string, unknown>} parameters
 */

/** What a script's change of location calls. @type {(address: string) => void} */
export let leaveFor = () => {};

/**
 * Whether an event was prevented is known only once all its listeners have run, so the caller asks
 * later, through the function that this returns.
 * @param {(event: Event | null) => void} mayLeave called as each such event starts
 * @returns {() => Departure | null}
 */
export function watchDepartures(mayLeave) {
  /** @type {(() => Departure | null)[]} */
  const suspects = [];
  /** @type {(event: Event | null, describe: () => Departure) => void} */
  const suspect = (event, describe) => {
    suspects.push(() => (event?.defaultPrevented ? null : describe()));
    mayLeave(event);
  };
  onReload(() => (suspects.length = 0));
  leaveFor = (address) => suspect(null, () => departure("GET", address, []));
  /** @param {SubmitEvent} event */
  const onSubmit = (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    // An event that a script made sends nothing.
    if (event.isTrusted && form.getAttribute("method")?.toLowerCase() !== "dialog") {
      suspect(event, () => formDeparture(form, event.submitter));
    }
  };
  /** @param {Event} event */
  const onClick = (event) => {
    const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
    const address = link?.getAttribute("href") ?? "#";
    if (!/^(#|javascript:)/.test(address)) {
      suspect(event, () => departure("GET", address, []));
    }
  };
  globalThis.addEventListener("submit", onSubmit, true);
  globalThis.addEventListener("click", onClick, true);
  HTMLFormElement.prototype.submit = function () {
    const sent = formDeparture(this, null);
    suspect(null, () => sent);
  };
  return () => (suspects.length === 0 ? null : suspects.splice(0).reduce((last, next) => next() ?? last, noDeparture()));
}

/** @returns {Departure | null} */
const noDeparture = () => null;

/** @type {(form: HTMLFormElement, submitter: HTMLElement | null) => Departure} */
function formDeparture(form, submitter) {
  const method = form.getAttribute("method")?.toUpperCase() === "POST" ? "POST" : "GET";
  return departure(method, form.getAttribute("action") ?? "", [...new FormData(form, submitter)]);
}

/** @type {(method: string, address: string, fields: [string, unknown][]) => Departure} */
function departure(method, address, fields) {
  const url = new URL(address, pageAddress.read());
  const parameters = Object.fromEntries([...url.searchParams, ...fields]);
  return { method, path: url.pathname, parameters };
}
