// Runs beside the answer, and does what the tests ask of it. It uses only what every browser has,
// so the same tests can drive GraalJS or Chromium. It knows no expected value and no verdict.

import { installConsole } from "../shared/console.js";
import { installFetch } from "../shared/fetch.js";
import { addMembers } from "../shared/members.js";
import { placeOf } from "../shared/place.js";
import { onReload, topLevel } from "../shared/reload.js";
import { CannedServer } from "../shared/server.js";
import { show } from "../shared/show.js";
import { installStorage } from "../shared/storage.js";
import { installXhr } from "../shared/xhr.js";
import { Clock, installClock } from "./clock.js";
import { packList, unpack } from "./copy.js";

const MAX_PRINTED_CHARACTERS = 64 * 1024;

/**
 * @typedef {Record<string, (...values: any[]) => unknown>} Commands
 * @typedef {{name: string, message: string, line: number, column: number}} Thrown
 * @typedef {{pending?: boolean, value?: unknown, thrown?: Thrown}} Outcome
 */

/**
 * @param {Commands} pageCommands
 * @param {string[]} early packed commands to obey before the answer runs
 * @param {() => void} tooMuchOutput
 * @returns {(request: string) => string} obeys one packed `[command, ...values]`, and packs `[value, thrown]`
 */
export function startDriver(pageCommands, early, tooMuchOutput) {
  const clock = new Clock();
  /** @type {import("../shared/server.js").Sent[]} */
  const requests = [];
  const server = new CannedServer(
    (work, delay) => clock.set(work, delay),
    (request) => requests.push(request),
  );
  installClock(clock);
  installFetch(server);
  installXhr(server);
  installStorage();
  const uncaught = watchErrors();
  onReload(() => (requests.length = server.replies.length = 0));
  /** @type {Commands} */
  const commands = {
    ...pageCommands,
    ...outputCommands(tooMuchOutput),
    ...codeCommands(),
    tick: (deadline) => clock.tick(deadline),
    reply: (replies) => void server.replies.unshift(...replies),
    requests: () => requests,
  };
  /** @param {string} request */
  const obey = (request) => {
    const values = unpack(request);
    const command = applyTo(takeFirst, values, []);
    try {
      const value = applyTo(commands[command], null, values);
      const thrown = uncaught();
      return packList(thrown ? [value, thrown] : value === undefined ? [] : [value]);
    } catch (error) {
      return packList([undefined, describeThrown(error)]);
    }
  };
  early.forEach(obey);
  return obey;
}

const { apply: applyTo } = Reflect;
const { shift: takeFirst } = Array.prototype;

/** @type {(error: unknown) => Thrown} */
function describeThrown(error) {
  return error instanceof Error
    ? { name: `${error.name}`, message: `${error.message}`, ...placeOf(error) }
    : { name: "", message: show(error), line: 0, column: 0 };
}

/** @returns {() => Thrown | undefined} the first error that nothing has caught or handled */
function watchErrors() {
  /** @type {{event: Event, error: unknown}[]} */
  const seen = [];
  globalThis.addEventListener("error", (event) => {
    seen[seen.length] = { event, error: event.error };
  });
  globalThis.addEventListener("unhandledrejection", (event) => {
    // A request that the code gave up on purpose harms nobody.
    if (!(event.reason instanceof DOMException && event.reason.name === "AbortError")) {
      seen[seen.length] = { event, error: event.reason };
    }
  });
  onReload(() => (seen.length = 0));
  return () => {
    for (let i = 0; i < seen.length; i++) {
      if (!seen[i].event.defaultPrevented) {
        return describeThrown(seen[i].error);
      }
    }
    return undefined;
  };
}

/** @type {(tooMuchOutput: () => void) => Commands} */
function outputCommands(tooMuchOutput) {
  let printed = "";
  let characters = 0;
  /** @type {string[]} */
  const dialogs = [];
  /** @type {unknown[]} */
  const responses = [];
  onReload(() => {
    printed = "";
    characters = dialogs.length = responses.length = 0;
  });
  /** @param {string} text */
  const counted = (text) => {
    characters += text.length + 1;
    if (characters > MAX_PRINTED_CHARACTERS) {
      tooMuchOutput();
      throw new RangeError("Too much output");
    }
    return text;
  };
  /** @type {(message: unknown) => void} */
  const alert = (message = "") => void dialogs.push(counted(String(message)));
  installConsole((_level, line) => {
    printed += `${counted(line)}\n`;
  });
  addMembers(globalThis, {
    alert,
    print: () => alert("(print)"),
    confirm(/** @type {unknown} */ message) {
      alert(message);
      return responses.length === 0 || Boolean(responses.shift());
    },
    prompt(/** @type {unknown} */ message) {
      alert(message);
      const response = responses.shift() ?? null;
      return response === null ? null : String(response);
    },
  });
  return {
    printed: () => printed,
    dialogs: () => dialogs,
    respond: (more) => void responses.push(...more),
  };
}

/** @returns {Commands} */
function codeCommands() {
  /** The constants that a test has declared. They hide the answer's, and the answer sees none. */
  let kept = Object.create(null);
  /** @type {Outcome} */
  let outcome = {};
  /** Reading a name with eval is slow, so each is read by a function that is kept. */
  let readers = Object.create(null);
  onReload(() => {
    kept = Object.create(null);
    readers = Object.create(null);
  });

  /** @type {(work: () => unknown, name?: string) => Outcome} */
  function attempt(work, name) {
    /** @param {unknown} value */
    const succeed = (value) => {
      if (name) {
        kept[name] = value;
      }
      outcome = { value: name ? undefined : value };
    };
    const fail = (/** @type {unknown} */ error) => (outcome = { thrown: describeThrown(error) });
    try {
      const value = work();
      if (value instanceof Promise) {
        outcome = { pending: true };
        value.then(succeed, fail);
      } else {
        succeed(value);
      }
    } catch (error) {
      fail(error);
    }
    return outcome;
  }

  return {
    run(expression, name) {
      const source = `(function () { with (this) return (${expression}\n); })`;
      return attempt(() => applyTo(topLevel.evaluate(source), kept, []), name);
    },
    call: (name, values) =>
      attempt(() => {
        const callee = (readers[name] ??= topLevel.evaluate(`() => (${name})`))();
        if (typeof callee !== "function") {
          throw new TypeError(`${name} is not a function`);
        }
        return applyTo(callee, undefined, values);
      }),
    outcome: () => outcome,
  };
}
