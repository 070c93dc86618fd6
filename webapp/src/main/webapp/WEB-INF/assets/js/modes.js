// Ace, set up for this site, and its mode for each language.

/** @type {typeof import("ace-builds")} */
export const ace = Reflect.get(window, "ace");

// The Content-Security-Policy allows no injected styles; the page links Ace's style sheet.
ace.config.set("useStrictCSP", true);
ace.config.set("basePath", `${document.documentElement.dataset.assets}/ace`);

/** Each of these needs its file in the WAR: see gather-ace in the pom. */
const MODES = new Map([
  ["sql", "ace/mode/mysql"],
  ["mysql", "ace/mode/mysql"],
  ["java", "ace/mode/java"],
]);

/** @param {string} language a kind of exercise, or the word after a code fence */
export function modeOf(language) {
  return MODES.get(language);
}
