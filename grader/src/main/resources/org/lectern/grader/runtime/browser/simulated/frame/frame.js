// Runs code in a sandboxed frame of the learner's own browser, and reports to the page around it.

import { installConsole } from "../shared/console.js";
import { watchDepartures } from "../shared/departures.js";
import { installFetch } from "../shared/fetch.js";
import { placeOf } from "../shared/place.js";
import { CannedServer } from "../shared/server.js";
import { show } from "../shared/show.js";
import { installStorage } from "../shared/storage.js";
import { installXhr } from "../shared/xhr.js";
import { installAddress } from "./address.js";
import { Watchdog } from "./watchdog.js";

const MAX_LINES = 1000;
const MAX_LINE_CHARACTERS = 10_000;

/**
 * @typedef {{code: string, page: string, replies: string}} Job
 * @typedef {(level: string, text: string, line?: number) => void} Report
 */

export function startFrame() {
  /** @param {MessageEvent<Job>} message */
  const receive = ({ source, data, ports }) => {
    if (source === window.parent) {
      runJob(data, ports[0]);
    }
  };
  window.addEventListener("message", receive, { once: true });
}

/** @type {(job: Job, port: MessagePort) => void} */
function runJob({ code, page, replies }, port) {
  /** @type {Report} */
  const report = (level, text, line = 0) => port.postMessage({ level, text: text.slice(0, MAX_LINE_CHARACTERS), line });
  const watchdog = new Watchdog((reason, line) => report("stop", reason, line));
  let lines = 0;
  /** @type {Report} */
  const print = (level, text, line) => {
    if (++lines > MAX_LINES) {
      watchdog.stop(`Your code was stopped after ${MAX_LINES} lines.`, 0);
    }
    report(level, text, line);
  };

  // Opening the document drops every listener, so it comes first.
  document.open();
  installConsole(print);
  installStorage();
  installAddress();
  installServer(replies, print);
  reportErrors((...entry) => watchdog.stopped || print(...entry));
  stayOnPage(print);
  Object.assign(globalThis, {
    lecternStep: (/** @type {number} */ line) => watchdog.step(line),
    lecternRun() {
      const script = document.createElement("script");
      script.text = `${code}\n//# sourceURL=answer.js`;
      document.currentScript?.replaceWith(script);
      script.remove();
    },
  });
  document.write(`<!DOCTYPE html>${page}<script>lecternRun()</script>`);
  document.close();
  const defaults = new CSSStyleSheet();
  defaults.replaceSync(":where(html) { font-family: system-ui, sans-serif; padding: 0.5rem }");
  document.adoptedStyleSheets = [defaults];
  reportHeight(port);
}

/** @type {(replies: string, print: Report) => void} */
function installServer(replies, print) {
  const server = new CannedServer(setTimeout.bind(window), (request, { status, statusText }) =>
    print("note", `${requestText(request)} → ${status ? `${status} ${statusText}` : "no reply"}`),
  );
  server.replies = JSON.parse(replies || "[]");
  installFetch(server);
  installXhr(server);
}

/** @param {import("../shared/departures.js").Departure} request */
const requestText = ({ method, path, parameters }) =>
  `${method} ${path}${Object.keys(parameters).length > 0 ? ` ${show(parameters)}` : ""}`;

/** @param {Report} print */
function reportErrors(print) {
  /** @type {(event: Event, error: unknown) => void} */
  const reportLater = (event, error) => {
    // By then the page's own listeners have had their chance to handle it.
    setTimeout(() => event.defaultPrevented || print("error", show(error), placeOf(error).line));
  };
  window.addEventListener("error", (event) => reportLater(event, event.error ?? event.message));
  window.addEventListener("unhandledrejection", (event) => reportLater(event, event.reason));
}

/** @param {Report} print */
function stayOnPage(print) {
  const announce = () => {
    const sent = nextDeparture();
    if (sent) {
      print("note", `Here a browser would leave the page: ${requestText(sent)}`);
    }
  };
  /** @param {Event} event */
  const cancel = (event) => {
    announce();
    event.preventDefault();
  };
  const nextDeparture = watchDepartures((event) => {
    // Added while the event is on its way down, so it is the last listener on the way up.
    if (event) {
      window.addEventListener(event.type, cancel, { once: true });
    }
    setTimeout(() => {
      if (event) {
        window.removeEventListener(event.type, cancel);
      }
      announce();
    });
  });
}

/** @param {MessagePort} port */
function reportHeight(port) {
  const send = () => {
    const empty = document.body.childElementCount === 0 && !document.body.textContent?.trim();
    port.postMessage({ height: empty ? 0 : document.documentElement.offsetHeight });
  };
  new ResizeObserver(send).observe(document.documentElement);
  new MutationObserver(send).observe(document.body, { childList: true });
  send();
}
