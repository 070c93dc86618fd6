// location and history, and the properties of elements that depend on the page's address.

import { leaveFor } from "./departures.js";
import { onReload } from "./reload.js";
import { PAGE_ADDRESS, pageAddress } from "./server.js";

/** @typedef {"href" | "protocol" | "host" | "hostname" | "port" | "pathname" | "search" | "hash"} UrlPart */

const URL_PART_NAMES = /** @type {UrlPart[]} */ ("origin protocol host hostname port pathname search hash".split(" "));

/**
 * An attribute's address in full, as `link.href` gives it.
 * @param {string | null} address
 */
export function absolute(address) {
  if (address === null) {
    return "";
  }
  const whole = /^(?!https?:\/\/)[a-z]+:/i.test(address) || !URL.canParse(address, pageAddress.read());
  return whole ? address : new URL(address, pageAddress.read()).href;
}

/**
 * Gives an object with an `href` the parts of a URL, such as `pathname`.
 * @param {object} owner
 */
export function defineUrlParts(owner) {
  for (const part of URL_PART_NAMES) {
    Object.defineProperty(owner, part, {
      configurable: true,
      get() {
        return this.href === "" ? "" : new URL(this.href)[part];
      },
      set(value) {
        const url = new URL(this.href);
        url[part] = String(value);
        this.href = part === "hash" && url.hash === "" ? `${url.href.split("#")[0]}#` : url.href;
      },
    });
  }
}

/** Only the fragment and the history change in place. Any other move is a departure. */
export function makeNavigation() {
  /** @type {{href: string, state: unknown}[]} */
  let entries = [];
  let at = 0;
  const start = () => {
    entries = [{ href: PAGE_ADDRESS, state: null }];
    at = 0;
  };
  start();
  onReload(start);
  pageAddress.read = () => entries[at].href;

  /** @type {(href: string, state: unknown, replaces: boolean) => void} */
  function enter(href, state, replaces) {
    if (!replaces) {
      entries.length = ++at;
    }
    entries[at] = { href, state };
  }

  /** @param {string} oldURL */
  function announce(oldURL) {
    const { href: newURL, state } = entries[at];
    globalThis.dispatchEvent(Object.assign(new Event("popstate"), { state }));
    if (oldURL !== newURL && sameDocument(oldURL, newURL)) {
      setTimeout(() => globalThis.dispatchEvent(Object.assign(new Event("hashchange"), { oldURL, newURL })));
    }
  }

  /** @type {(address: unknown, replaces: boolean) => void} */
  function go(address, replaces) {
    const [from, to] = [entries[at].href, absolute(String(address))];
    if (!to.includes("#") || !sameDocument(from, to)) {
      leaveFor(to);
    } else if (to !== from) {
      enter(to, null, replaces);
      announce(from);
    }
  }

  /** @type {(replaces: boolean) => (state: unknown, title: unknown, address?: unknown) => void} */
  const stateSetter = (replaces) => (state, _title, address) => {
    const href = address === undefined || address === null ? entries[at].href : absolute(String(address));
    if (!href.startsWith(PAGE_ADDRESS)) {
      throw new DOMException("The address is on another site.", "SecurityError");
    }
    enter(href, structuredClone(state), replaces);
  };

  /** @param {number} [by] */
  function traverse(by = 0) {
    setTimeout(() => {
      const from = entries[at].href;
      if (by === 0) {
        leaveFor(from);
      } else if (entries[at + by]) {
        at += by;
        announce(from);
      }
    });
  }

  const location = {
    get href() {
      return entries[at].href;
    },
    set href(address) {
      go(address, false);
    },
    assign: (/** @type {unknown} */ address) => go(address, false),
    replace: (/** @type {unknown} */ address) => go(address, true),
    reload: () => leaveFor(entries[at].href),
    toString: () => entries[at].href,
  };
  defineUrlParts(location);
  const history = {
    get length() {
      return entries.length;
    },
    get state() {
      return entries[at].state;
    },
    pushState: stateSetter(false),
    replaceState: stateSetter(true),
    go: traverse,
    back: () => traverse(-1),
    forward: () => traverse(1),
  };
  return { location, history };
}

/** @type {(a: string, b: string) => boolean} */
const sameDocument = (a, b) => a.split("#")[0] === b.split("#")[0];
