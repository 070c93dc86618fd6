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
  ["javascript", "ace/mode/javascript"],
  ["js", "ace/mode/javascript"],
  ["html", "ace/mode/html"],
  ["jsp", "ace/mode/html"],
  ["json", "ace/mode/json"],
]);

/** Ace takes these for MySQL's keywords, but a learner means a table or a column by them. */
const ORDINARY_NAMES =
  /\b(?:authors|code|comment|contributors|data|events|language|level|lines|password|profiles?|source|status|user|value|views)\b/;

/** Ace's own JSP mode knows scriptlets, but not EL or JSP's comments. So HTML's mode is given these. */
const JSP_RULES = [
  { token: "comment", regex: /<%--.*?--%>/ },
  { token: "keyword", regex: /<%@.*?%>/ },
  { token: "variable.language", regex: /\$\{[^}]*\}/ },
];

/**
 * @param {string} language a kind's editor mode, a file's extension, or the word after a code fence
 * @param {(mode: import("ace-builds").Ace.SyntaxMode) => void} use not called if there is no mode
 */
export function withMode(language, use) {
  const name = MODES.get(language);
  if (!name) {
    return;
  }
  ace.config.loadModule(["mode", name], (module) => {
    const mode = new module.Mode();
    if (name === "ace/mode/mysql") {
      mode.HighlightRules = class extends mode.HighlightRules {
        constructor() {
          super();
          this.getRules().start.unshift({ token: "identifier", regex: ORDINARY_NAMES });
        }
      };
    } else if (language === "jsp") {
      mode.HighlightRules = class extends mode.HighlightRules {
        constructor() {
          super();
          this.normalizeRules();
          for (const rules of Object.values(this.getRules())) {
            rules.unshift(...JSP_RULES.map((rule) => ({ ...rule })));
          }
        }
      };
    }
    use(mode);
  });
}
