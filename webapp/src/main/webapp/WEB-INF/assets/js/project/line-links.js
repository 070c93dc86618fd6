import { element } from "../dom.js";

/**
 * Turns each place that a reply names into a link. Compilers, tests and stack traces each have a wording.
 * @param {HTMLElement} reply
 * @param {string[]} paths
 * @param {(path: string, line: number) => void} open
 */
export function linkLines(reply, paths, open) {
  const path = `(${paths.map((each) => each.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
  const place = new RegExp(`(?<![\\w/])${path}(?:, line |:)(\\d+)|\\b[Ll]ine (\\d+) of ${path}`, "g");
  const walker = document.createTreeWalker(reply, NodeFilter.SHOW_TEXT);
  /** @type {Text[]} */
  const texts = [];
  while (walker.nextNode()) {
    if (walker.currentNode instanceof Text && !walker.currentNode.parentElement?.closest("a, button, summary")) {
      texts.push(walker.currentNode);
    }
  }
  for (const text of texts) {
    // From the last, so that the places before it keep their offsets.
    for (const found of [...text.data.matchAll(place)].reverse()) {
      const words = text.splitText(found.index);
      words.splitText(found[0].length);
      const link = element("a", "line-link", found[0]);
      link.setAttribute("href", "#");
      link.addEventListener("click", (event) => {
        event.preventDefault();
        open(found[1] ?? found[4] ?? "", Number(found[2] ?? found[3]));
      });
      words.replaceWith(link);
    }
  }
}
