import { all, element } from "./dom.js";
import { withMode } from "./modes.js";

/** What scrolls must take the focus. That changes as a note is unfolded or a phone is turned. */
const SCROLLERS = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const scrolls = target.scrollWidth > target.clientWidth || target.scrollHeight > target.clientHeight;
    target.setAttribute("tabindex", scrolls ? "0" : "-1");
  }
});

/**
 * Colours fenced code with the editor's own tokenizer. (Ace's static highlighter writes style
 * attributes, which the Content-Security-Policy forbids.)
 * @param {ParentNode} parent
 */
export function highlightWithin(parent) {
  all(parent, "pre > code, .prose table", HTMLElement).forEach((wide) => SCROLLERS.observe(wide));
  for (const code of all(parent, "pre > code", HTMLElement)) {
    withMode(code.className.replace("language-", ""), (mode) => colour(code, mode));
  }
}

/**
 * @param {HTMLElement} code
 * @param {import("ace-builds").Ace.SyntaxMode} mode
 */
function colour(code, mode) {
  /** @type {string | string[]} */
  let state = "start";
  const lines = (code.textContent ?? "").split("\n");
  code.replaceChildren();
  lines.forEach((line, index) => {
    const read = mode.getTokenizer().getLineTokens(line, state);
    state = read.state;
    code.append(index === 0 ? "" : "\n");
    for (const token of read.tokens) {
      code.append(element("span", `ace_${token.type.replaceAll(".", " ace_")}`, token.value));
    }
  });
}
