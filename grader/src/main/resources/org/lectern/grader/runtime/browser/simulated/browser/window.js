// Makes GraalJS's global object a window. This is where code without a page starts.

import { startDriver } from "../driver/driver.js";
import { makeNavigation } from "../shared/location.js";
import { placeOf } from "../shared/place.js";
import { forgetLoad, onReload, topLevel } from "../shared/reload.js";
import { atob, btoa } from "./base64.js";
import { Blob, TextDecoder, TextEncoder } from "./bytes.js";
import { CustomEvent, Event, EventTarget, dispatching, eventClass } from "./events.js";
import { host, missing } from "./host.js";
import { FormData, Headers, URLSearchParams } from "./pairs.js";
import { DOMException, Platform, expose, exposeLazily } from "./platform.js";
import { AbortController, AbortSignal, Request, Response } from "./response.js";
import { URL } from "./url.js";

export class Window extends EventTarget {}

/** @type {Window} */
export const simulatedWindow = /** @type {any} */ (globalThis);

const ErrorEvent = eventClass("ErrorEvent", {
  error: undefined,
  message: "",
  filename: "answer.js",
  lineno: 0,
  colno: 0,
});
const PromiseRejectionEvent = eventClass("PromiseRejectionEvent", { reason: undefined });

let reporting = false;

/** @param {unknown} error */
function reportError(error) {
  // An error in a listener for errors would otherwise be reported for ever.
  if (reporting) {
    return;
  }
  reporting = true;
  const { line, column } = placeOf(error);
  const message = `Uncaught ${error instanceof Error ? error : "exception"}`;
  const fields = { error, message, lineno: line, colno: column, cancelable: true };
  try {
    simulatedWindow._fire(new ErrorEvent("error", fields));
  } finally {
    reporting = false;
  }
}

/** @type {(value: any, copies: Map<unknown, unknown>) => unknown} */
function deepCopy(value, copies) {
  if (typeof value === "function" || value instanceof Platform) {
    throw new DOMException("It could not be cloned.", "DataCloneError");
  }
  if (typeof value !== "object" || value === null) {
    return value;
  }
  if (copies.has(value)) {
    return copies.get(value);
  }
  if (value instanceof Date) {
    return new Date(value);
  }
  if (value instanceof RegExp) {
    return new RegExp(value);
  }
  const inner = (/** @type {any} */ part) => /** @type {any} */ (deepCopy(part, copies));
  if (value instanceof Map) {
    return new Map([...value].map(inner));
  }
  if (value instanceof Set) {
    return new Set([...value].map(inner));
  }
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const key of Object.keys(value)) {
    Reflect.set(copy, key, inner(value[key]));
  }
  return copy;
}

/** A browser keeps these as text, even when a script declares them with var. */
function defineTextProperties() {
  for (const name of ["name", "status"]) {
    let text = "";
    onReload(() => (text = ""));
    Object.defineProperty(globalThis, name, {
      get: () => text,
      set(value) {
        text = String(value);
      },
      configurable: true,
    });
  }
}

/** Chromium puts a plain space before AM and PM, where GraalJS puts a narrow one. */
function plainSpacesInTimes() {
  for (const name of /** @type {const} */ (["toLocaleString", "toLocaleTimeString"])) {
    const format = Date.prototype[name];
    Date.prototype[name] = function (/** @type {unknown[]} */ ...options) {
      return String(Reflect.apply(format, this, options)).replaceAll("\u202f", " ");
    };
  }
}

/** Chromium's newest additions to the language, which GraalJS does not have yet. */
function markLanguageGaps() {
  /** @type {[object, string][]} */
  const gaps = [
    [Map.prototype, "getOrInsert getOrInsertComputed"],
    [Date.prototype, "toTemporalInstant"],
    [Reflect.get(globalThis, "Iterator"), "zip zipKeyed"],
    [Uint8Array, "fromBase64 fromHex"],
  ];
  for (const [owner, names] of gaps) {
    for (const name of names.split(" ").filter((it) => !(it in owner))) {
      const value = () => {
        throw missing(name);
      };
      Object.defineProperty(owner, name, { value, writable: true, configurable: true });
    }
  }
  // Every error here has its stack already.
  Object.defineProperty(Error, "captureStackTrace", { value: () => {} });
}

/** @param {import("./host.js").Host} given */
export function installWindow(given) {
  const { inBrowsers, interfaceOf, missing: noteMissing, tooMuchOutput, parse } = given;
  Object.assign(host, { inBrowsers, interfaceOf, missing: noteMissing, tooMuchOutput, parse });
  Reflect.get(globalThis, "Graal").setUnhandledPromiseRejectionHandler((/** @type {unknown} */ reason) => {
    const fields = { reason, cancelable: true };
    simulatedWindow._fire(new PromiseRejectionEvent("unhandledrejection", fields));
  });
  for (const name of ["Graal", Symbol.toStringTag]) {
    Reflect.deleteProperty(globalThis, name);
  }
  expose({ Event, CustomEvent, EventTarget, DOMException, URL, URLSearchParams, FormData, Window });
  expose({ Headers, Request, Response, AbortController, AbortSignal, ErrorEvent, reportError, btoa, atob });
  expose({ Blob, TextDecoder, TextEncoder });
  expose({ self: globalThis, parent: globalThis, length: 0, _listeners: [] });
  expose({
    structuredClone: (/** @type {unknown} */ value) => deepCopy(value, new Map()),
    queueMicrotask: (/** @type {() => void} */ work) =>
      void Promise.resolve()
        .then(() => work())
        .then(null, reportError),
  });
  defineTextProperties();
  markLanguageGaps();
  plainSpacesInTimes();
  /** @type {ReturnType<typeof makeNavigation> | undefined} */
  let navigation;
  Object.defineProperties(globalThis, {
    window: { value: globalThis },
    top: { value: globalThis },
    location: {
      get: () => (navigation ??= makeNavigation()).location,
      set(address) {
        globalThis.location.assign(address);
      },
    },
    event: {
      get: () => dispatching.event,
      set(event) {
        expose({ event });
      },
      configurable: true,
    },
  });
  exposeLazily("crypto", () => {
    const randomUUID = () => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => Math.floor(Math.random() * 16).toString(16));
    const getRandomValues = (/** @type {Uint32Array} */ array) => {
      array.set(array.map(() => Math.random() * 2 ** 32));
      return array;
    };
    return { randomUUID, getRandomValues };
  });
  exposeLazily("history", () => (navigation ??= makeNavigation()).history);
  // Only the window must also say that it has a feature, or using the bare name would be a typo.
  const has = (/** @type {string} */ key) =>
    host.inBrowsers("Window", key) || simulatedWindow._named(key) !== undefined;
  const ownResort = new Proxy(Object.create(Window.prototype), {
    has: (inherited, key) => key in inherited || (typeof key === "string" && has(key)),
  });
  Object.setPrototypeOf(globalThis, ownResort);
}

/**
 * What Java calls while the answer lives.
 * @param {(request: string) => string} obey
 * @param {() => void} parsed
 */
export function lifeCycle(obey, parsed) {
  const listeners = simulatedWindow._listeners;
  const globals = new Set(Object.keys(globalThis));
  return {
    obey,
    reportError,
    parsed,
    loaded: () => void simulatedWindow._fire(new Event("load")),
    /** @param {string} early */
    reset(early) {
      simulatedWindow._listeners = listeners;
      for (const name of Object.keys(globalThis)) {
        if (!globals.has(name)) {
          Reflect.deleteProperty(globalThis, name);
        }
      }
      forgetLoad();
      JSON.parse(early).forEach(obey);
    },
    /** @param {(code: string) => unknown} evaluate */
    enter: (evaluate) => void (topLevel.evaluate = evaluate),
  };
}

/** @type {(given: import("./host.js").Host, early: string) => object} */
export function startWindow(given, early) {
  installWindow(given);
  return lifeCycle(startDriver({}, JSON.parse(early), host.tooMuchOutput), () => {});
}
