// Runs JavaScript in a sandboxed frame, and shows its page and its console.

import { withCountedSteps } from "./count-steps.js";
import { element } from "./dom.js";
import { post } from "./server.js";

const MAX_FRAME_PIXELS = 448;
const MAX_CONSOLE_LINES = 1100;
const LEVELS = ["log", "warn", "error", "note", "stop"];

/**
 * @param {URLSearchParams} fields
 * @param {HTMLFormElement} form
 * @returns {Promise<HTMLElement>} the output, which goes on changing while it is on the page
 */
export async function runInFrame(fields, form) {
  const code = await withCountedSteps(fields.get("code") ?? "").catch(() => null);
  if (code === null) {
    // The grader says what is wrong in plainer words than a browser does.
    return post("run", fields);
  }
  const {  page = "", replies = "" } = form.dataset;
  const frame = document.createElement("iframe");
  // Without allow-same-origin, the frame has none of this site's cookies, storage or pages.
  frame.setAttribute("sandbox", "allow-scripts allow-forms allow-modals");
  frame.title = "The page that your code runs in";
  frame.className = "stage";
  frame.src = `${document.documentElement.dataset.root}/${form.dataset.frame}-frame`;
  frame.inert = true;
  const lines = element("pre", "console");
  Object.assign(lines, { role: "log", ariaLabel: "Console", tabIndex: 0 });
  const output = element("div", "output", frame, lines);

  const channel = new MessageChannel();
  // What comes from the frame is the learner's code speaking: it is only ever shown as text.
  channel.port1.onmessage = ({ data }) => {
    if (typeof data.height === "number") {
      frame.style.height = `${Math.min(data.height, MAX_FRAME_PIXELS)}px`;
      frame.inert = data.height === 0;
    } else if (LEVELS.includes(data.level) && lines.childElementCount < MAX_CONSOLE_LINES) {
      print(output, lines, data.level, String(data.text), Number(data.line));
    }
  };
  const start = () => frame.contentWindow?.postMessage({ code, page, replies }, "*", [channel.port2]);
  frame.addEventListener("load", start, { once: true });
  return output;
}

/**
 * @param {HTMLElement} output
 * @param {HTMLElement} lines
 * @param {string} level
 * @param {string} text
 * @param {number} line the line of the code that is at fault, or 0
 */
function print(output, lines, level, text, line) {
  lines.append(element("samp", level, line > 0 ? `Line ${line}: ${text}\n` : `${text}\n`));
  requestAnimationFrame(() => (lines.scrollTop = lines.scrollHeight));
  if (line > 0) {
    Object.assign(output.dataset, { line, column: 1 });
    output.dispatchEvent(new Event("fault", { bubbles: true }));
  }
}
