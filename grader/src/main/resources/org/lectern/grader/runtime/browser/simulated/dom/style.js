// An element's own style, and just enough of the cascade to tell whether it can be seen.

import { host, missing } from "../browser/host.js";
import { Platform } from "../browser/platform.js";
import { changes } from "./collections.js";
import { tagsInUse } from "./markup.js";
import { parseSelectors } from "./selectors.js";

/** @typedef {import("./element.js").Element} Styled */

const NEEDS_UNIT = /(width|(?<!line-)height|size|radius|gap|spacing|indent)$|^(margin|padding|top|left|right|bottom)/;
/** The values that a browser accepts for the properties that can hide something. @type {Record<string, RegExp>} */
const HIDING_VALUES = {
  display: /^(none|contents|flow-root|list-item|(inline-)?(block|flex|grid|table)|inline|table-[a-z-]+|(block|inline) \S+)$/,
  visibility: /^(visible|hidden|collapse)$/,
  opacity: /^-?\d*\.?\d+(e-?\d+)?%?$/,
};
const VALUE_OF_ANY_PROPERTY = /^(initial|inherit|unset|revert|revert-layer|(var|calc)\(.*)$/;
const UNSEEN_TAGS = "head script style title meta link template datalist".split(" ");
const BLOCK_TAGS = new Set(
  (
    "html body address article aside blockquote dd details dialog div dl dt fieldset figcaption figure " +
    "footer form h1 h2 h3 h4 h5 h6 header hr legend main nav ol option p pre section summary ul"
  ).split(" "),
);

/** @type {Record<string, string>} */
const OTHER_DISPLAYS = {
  li: "list-item",
  table: "table",
  caption: "table-caption",
  thead: "table-header-group",
  tbody: "table-row-group",
  tr: "table-row",
  td: "table-cell",
  th: "table-cell",
  button: "inline-block",
  input: "inline-block",
  select: "inline-block",
  textarea: "inline-block",
};

/** @param {string} name */
export const hyphenated = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** @param {string} name */
export const camelCased = (name) => name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** @param {string | null} text */
function declarationsIn(text) {
  /** @type {Map<string, string>} */
  const declarations = new Map();
  for (const part of text ? text.split(";") : []) {
    const name = part.slice(0, Math.max(0, part.indexOf(":"))).trim();
    const value = normalValue(name, part.slice(part.indexOf(":") + 1));
    if (name && value) {
      declarations.set(name.startsWith("--") ? name : name.toLowerCase(), value);
    }
  }
  return declarations;
}

/**
 * The value as a browser gives it back, or null for the common kinds that it would ignore.
 * @type {(name: string, given: string) => string | null}
 */
function normalValue(name, given) {
  const value = NEEDS_UNIT.test(name) ? given.trim().replace(/(?<![^ ])0(?![^ ])/g, "0px") : given.trim();
  if (name.startsWith("--") || value === "") {
    return value;
  }
  if (value.includes(";")) {
    return null;
  }
  if (Object.hasOwn(HIDING_VALUES, name)) {
    const word = withoutPriority(value).toLowerCase();
    return HIDING_VALUES[name].test(word) || VALUE_OF_ANY_PROPERTY.test(word) ? value.toLowerCase() : null;
  }
  if (NEEDS_UNIT.test(name)) {
    if (/^-?[\d.]+$/.test(value)) {
      return null;
    }
    if (/\d\s+(px|em|%)|NaN|undefined/.test(value)) {
      return null;
    }
  }
  return (
    /^(font|font-family|content)$|url\(/.test(name + value) || name.startsWith("font-f") ? value : value.toLowerCase()
  )
    .replace(/#([\da-f]{6}|[\da-f]{3})\b/g, (_, digits) => {
      const pairs = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
      return `rgb(${[0, 2, 4].map((at) => parseInt(pairs.slice(at, at + 2), 16))})`;
    })
    .replace(/\s*,\s*/g, ", ");
}

/** @type {(declarations: Map<string, string>, name: string) => string} */
function valueIn(declarations, name) {
  const value = declarations.get(name);
  if (value !== undefined) {
    return value;
  }
  const background = declarations.get("background");
  if (name === "background-color" && background && /^(\w+|rgba?\(.*\))$/.test(background)) {
    return background;
  }
  for (const other of declarations.keys()) {
    if (name.startsWith(`${other}-`) || (other.startsWith(`${name}-`) && name !== "background")) {
      throw missing(`reading the style ${name} when ${other} is set`);
    }
  }
  return "";
}

/** @param {Styled} element */
export function styleOf(element) {
  const declared = () => declarationsIn(element._attribute("style"));
  /** @param {Map<string, string>} declarations */
  const written = (declarations) => [...declarations].map(([k, v]) => `${k}: ${v};`).join(" ");
  /** @type {(name: string, given: unknown, priority?: string) => void} */
  const setProperty = (name, given, priority) => {
    const value = normalValue(name, given === null ? "" : String(given));
    const known = name.startsWith("--") || (name === name.toLowerCase() && isCssProperty(name));
    if (value === null || !known || value.endsWith("!important")) {
      return;
    }
    const declarations = declared();
    if (value === "") {
      declarations.delete(name);
    } else {
      declarations.set(name, priority ? `${value} !${priority}` : value);
    }
    element._setAttribute("style", written(declarations));
  };
  const members = {
    setProperty,
    getPropertyValue: (/** @type {string} */ name) => withoutPriority(valueIn(declared(), name)),
    removeProperty: (/** @type {string} */ name) => setProperty(name, ""),
    get cssText() {
      return written(declared());
    },
    set cssText(text) {
      element._setAttribute("style", written(declarationsIn(String(text))));
    },
    get length() {
      return declared().size;
    },
    [Symbol.toStringTag]: "CSSStyleDeclaration",
  };
  return new Proxy(members, {
    get: (target, key) =>
      key in target || !isCssProperty(key)
        ? Reflect.get(target, key)
        : members.getPropertyValue(hyphenated(String(key))),
    set(target, key, value) {
      if (key in target || !isCssProperty(key)) {
        return Reflect.set(target, key, value);
      }
      setProperty(hyphenated(String(key)), value);
      return true;
    },
  });
}

/** @param {string | symbol} key */
const isCssProperty = (key) => typeof key === "string" && host.inBrowsers("CSSStyleDeclaration", camelCased(key));

/** @param {string} value */
const withoutPriority = (value) => value.replace(/\s*!important$/, "");

/** @type {{text: string, rules: {selectors: string, declarations: Map<string, string>}[]}} */
let sheet = { text: "", rules: [] };
let sheetReadAt = -1;

/** The page's rules that can hide something. Those under `@media` and the like are left out. */
export function hidingRules() {
  /** @type {import("./document.js").Document} */
  const page = /** @type {any} */ (document);
  if (page._unparsed === "" && (!tagsInUse.has("style") || sheetReadAt === changes.count)) {
    return sheet.rules;
  }
  const text = page
    ._descendants((it) => it._tag === "style" && /^(all|screen|)$/.test(it._attribute("media") ?? ""))
    .map((it) => it._text())
    .join("\n");
  sheetReadAt = changes.count;
  if (text !== sheet.text) {
    const plain = text.replace(/\/\*.*?\*\/|@[^{;]*(;|\{([^{}]|\{[^{}]*\})*\})/gs, "");
    const rules = [...plain.matchAll(/([^{}]+)\{([^{}]*)\}/g)]
      .filter(([, , body]) => /display|visibility|opacity/.test(body))
      .map(([, selectors, body]) => ({ selectors, declarations: declarationsIn(body) }));
    sheet = { text, rules };
  }
  return sheet.rules;
}

/** Until an element has a style or an animation of its own, only the page's rules can hide something. */
export const ownStyles = { exist: false };

const [INLINE, IMPORTANT] = [1e6, 1e7];

/** @type {(element: Styled, name: string, rules: typeof sheet.rules) => string | undefined} */
function cascaded(element, name, rules) {
  const animations = /** @type {any} */ (element)._animations;
  if (animations?.length > 0) {
    const last = animations.at(-1);
    if (last.playState === "finished" && name in last._keptFrame) {
      return String(last._keptFrame[name]);
    }
  }
  if (rules.length === 0 && !element._attributes.has("style")) {
    return undefined;
  }
  let best = { weight: -1, value: "" };
  /** @type {(value: string | undefined, specificity: number) => void} */
  const offer = (value, specificity) => {
    const weight = specificity + (value?.endsWith("!important") ? IMPORTANT : 0);
    if (value && weight >= best.weight) {
      best = { weight, value: withoutPriority(value) };
    }
  };
  for (const { selectors, declarations } of rules) {
    if (!declarations.has(name)) {
      continue;
    }
    for (const { test, specificity } of parseSelectors(selectors)) {
      if (test(element, null)) {
        offer(declarations.get(name), specificity);
      }
    }
  }
  const own = element._attribute("style");
  if (own?.toLowerCase().includes(name)) {
    offer(declarationsIn(own).get(name), INLINE);
  }
  return best.value || undefined;
}

/** @type {(element: Styled, rules: typeof sheet.rules) => string} */
export function displayOf(element, rules) {
  const tag = element._tag;
  const display = ownStyles.exist || rules.length > 0 ? cascaded(element, "display", rules) : undefined;
  if (display !== undefined && !display.startsWith("revert")) {
    return display === "initial" || display === "unset" ? "inline" : display;
  }
  const unseen =
    element._attributes.has("hidden") ||
    (tag === "input" && element._attribute("type") === "hidden") ||
    (tag === "dialog" && !element._attributes.has("open"));
  if (unseen) {
    return "none";
  }
  return BLOCK_TAGS.has(tag) ? "block" : UNSEEN_TAGS.includes(tag) ? "none" : (OTHER_DISPLAYS[tag] ?? "inline");
}

/** @type {(element: Styled | null, rules: typeof sheet.rules) => string} */
export function visibilityOf(element, rules) {
  if (!element || (!ownStyles.exist && rules.length === 0)) {
    return "visible";
  }
  const own = cascaded(element, "visibility", rules);
  if (own === "initial") {
    return "visible";
  }
  return own && HIDING_VALUES.visibility.test(own) ? own : visibilityOf(element.parentElement, rules);
}

/** @type {(element: Styled, rules: typeof sheet.rules) => number} */
function opacityOf(element, rules) {
  const value = cascaded(element, "opacity", rules) ?? "1";
  const number = parseFloat(value) / (value.endsWith("%") ? 100 : 1);
  return Number.isNaN(number) ? 1 : Math.min(1, Math.max(0, number));
}

/** @type {(element: Styled, options?: CheckVisibilityOptions) => boolean} */
export function isShown(element, options = {}) {
  const rules = hidingRules();
  const byOpacity = options.opacityProperty || options.checkOpacity;
  for (let /** @type {Styled | null} */ at = element, around; at; at = around) {
    around = at.parentElement;
    const folded = around?._tag === "details" && !around._attributes.has("open") && at._tag !== "summary";
    if (folded || displayOf(at, rules) === "none" || (byOpacity && opacityOf(at, rules) === 0)) {
      return false;
    }
  }
  const byVisibility = options.visibilityProperty || options.checkVisibilityCSS;
  return element.isConnected && (!byVisibility || visibilityOf(element, rules) === "visible");
}

/** @type {(element: Styled | null, rules: typeof sheet.rules) => boolean} */
export function isLaidOut(element, rules) {
  if (!element?.isConnected) {
    return false;
  }
  for (let /** @type {Styled | null} */ at = element; at; at = at.parentElement) {
    if (displayOf(at, rules) === "none") {
      return false;
    }
  }
  return true;
}

/** @param {Styled} element */
export function getComputedStyle(element) {
  if (!element?._attributes) {
    throw new TypeError("The argument is not an Element.");
  }
  return new ComputedStyle(element);
}

class ComputedStyle extends Platform {
  _element;

  /** @param {Styled} element */
  constructor(element) {
    super();
    this._element = element;
  }

  get display() {
    return displayOf(this._element, hidingRules());
  }

  get visibility() {
    return visibilityOf(this._element, hidingRules());
  }

  get opacity() {
    return String(opacityOf(this._element, hidingRules()));
  }

  /** @param {string} name */
  getPropertyValue(name) {
    if (name === "display" || name === "visibility" || name === "opacity") {
      return this[name];
    }
    throw missing(`getComputedStyle for ${name}`);
  }

  /** @param {string} name */
  _named(name) {
    return isCssProperty(name) ? this.getPropertyValue(name) : undefined;
  }
}
