// CSS selectors.

import { missing } from "../browser/host.js";
import { DOMException } from "../browser/platform.js";
import { isElement } from "./node.js";

/**
 * @typedef {(element: any, scope: unknown) => boolean} Test
 * @typedef {{test: Test, specificity: number}} Selector
 */

const NAME = String.raw`(?:-?(?:[a-zA-Z_\u0080-\uffff]|\\.)|--)(?:[\w\u0080-\uffff-]|\\.)*`;
const SIMPLE_SELECTOR = new RegExp(
  String.raw`([#.]|::?)?(${NAME})|\*|\[\s*(${NAME})\s*` +
    String.raw`(?:([~|^$*]?=)\s*(?:"([^"]*)"|'([^']*)'|(${NAME}))\s*(i)?\s*)?(?:\]|$)`,
  "y",
);
const [ID_WEIGHT, CLASS_WEIGHT] = [10_000, 100];

/** @type {Map<string, {selectors: Selector[], test: Test, id: string}>} */
const parsedSelectors = new Map();

/** @param {unknown} text */
function parsed(text) {
  const key = String(text);
  let known = parsedSelectors.get(key);
  if (!known) {
    const selectors = new SelectorParser(key).list();
    const test = selectors.map((each) => each.test).reduce((one, other) => (it, scope) => one(it, scope) || other(it, scope));
    known = { selectors, test, id: key[0] === "#" && /^#[\w-]+$/.test(key) ? key.slice(1) : "" };
    parsedSelectors.set(key, known);
  }
  return known;
}

/** @param {unknown} text */
export const parseSelectors = (text) => parsed(text).selectors;

/** @param {unknown} text */
export const selectorTest = (text) => parsed(text).test;

/** The id, if a selector is no more than that. @param {unknown} text */
export const onlyId = (text) => parsed(text).id;

class SelectorParser {
  #at = 0;
  #specificity = 0;
  #text;

  /** @param {string} text */
  constructor(text) {
    this.#text = text;
  }

  list() {
    const selectors = [];
    do {
      this.#specificity = 0;
      selectors.push({ test: this.#complex(), specificity: this.#specificity });
    } while (this.#text[this.#at++] === ",");
    return selectors;
  }

  #complex() {
    this.#skipSpaces();
    let test = this.#compound();
    while (this.#skipSpaces() && this.#text[this.#at] !== ",") {
      const combinator = ">+~".includes(this.#text[this.#at]) ? this.#text[this.#at++] : " ";
      this.#skipSpaces();
      test = combined(test, combinator, this.#compound());
    }
    return test;
  }

  /** @returns {boolean} whether there is more */
  #skipSpaces() {
    while (this.#text[this.#at]?.trim() === "") {
      this.#at++;
    }
    return this.#at < this.#text.length;
  }

  /** @returns {Test} */
  #compound() {
    /** @type {Test[]} */
    const tests = [];
    for (;;) {
      SIMPLE_SELECTOR.lastIndex = this.#at;
      const found = SIMPLE_SELECTOR.exec(this.#text);
      if (!found) {
        break;
      }
      this.#at = SIMPLE_SELECTOR.lastIndex;
      tests.push(this.#simple(found));
    }
    if (tests.length === 0) {
      throw new DOMException(`'${this.#text}' is not a valid selector.`, "SyntaxError");
    }
    return tests.reduce((one, other) => (it, scope) => one(it, scope) && other(it, scope));
  }

  /** @type {(found: RegExpExecArray) => Test} */
  #simple([whole, sign, escapedName, attribute, operator, double, single, bare, ignoreCase]) {
    if (whole === "*") {
      return () => true;
    }
    this.#specificity += sign === "#" ? ID_WEIGHT : sign || attribute ? CLASS_WEIGHT : 1;
    if (attribute) {
      return attributeTest(attribute, operator, double ?? single ?? bare, ignoreCase);
    }
    const name = escapedName.replaceAll("\\", "");
    if (sign === "#") {
      return (it) => it._attribute("id") === name;
    }
    if (sign === ".") {
      return (it) => it._classes().includes(name);
    }
    if (sign === "::") {
      return () => false;
    }
    if (sign === ":") {
      return pseudoClassTest(name.toLowerCase(), this.#argument());
    }
    return name === name.toLowerCase() ? (it) => it._tag === name : (it) => it._tag === it._spelt(name);
  }

  #argument() {
    if (this.#text[this.#at] !== "(") {
      return "";
    }
    const start = ++this.#at;
    for (let depth = 1; depth > 0 && this.#at < this.#text.length; this.#at++) {
      depth += Number(this.#text[this.#at] === "(") - Number(this.#text[this.#at] === ")");
    }
    return this.#text.slice(start, this.#at - 1).trim();
  }
}

/** @type {(left: Test, combinator: string, right: Test) => Test} */
function combined(left, combinator, right) {
  const step = " >".includes(combinator) ? "parentElement" : "previousElementSibling";
  return (element, scope) => {
    if (!right(element, scope)) {
      return false;
    }
    for (let at = element[step]; at; at = at[step]) {
      if (left(at, scope)) {
        return true;
      }
      if (">+".includes(combinator)) {
        break;
      }
    }
    return false;
  };
}

/** @type {Record<string, (value: string, wanted: string) => boolean>} */
const ATTRIBUTE_OPERATORS = {
  "=": (value, wanted) => value === wanted,
  "~=": (value, wanted) => value.split(/\s+/).includes(wanted),
  "|=": (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  "^=": (value, wanted) => wanted !== "" && value.startsWith(wanted),
  "$=": (value, wanted) => wanted !== "" && value.endsWith(wanted),
  "*=": (value, wanted) => wanted !== "" && value.includes(wanted),
};

/** @type {(name: string, operator: string, wanted: string, ignoreCase: string) => Test} */
function attributeTest(name, operator, wanted, ignoreCase) {
  /** @param {string} text */
  const folded = (text) => (ignoreCase || name === "type" ? text.toLowerCase() : text);
  const small = name === name.toLowerCase();
  return (element) => {
    const value = element._attribute(small ? name : element._spelt(name));
    if (value === null) {
      return false;
    }
    return !operator || ATTRIBUTE_OPERATORS[operator](folded(value), folded(wanted));
  };
}

/** @type {Record<string, Test>} */
const PSEUDO_CLASSES = {
  root: (it) => it === document.documentElement,
  scope: (it, scope) => it === scope,
  empty: (it) => !it._children.some(isElement) && it._text() === "",
  checked: (it) => it._isChecked(),
  disabled: (it) => it._isDisabled() === true,
  enabled: (it) => it._isDisabled() === false,
  required: (it) => it._isDisabled() !== null && it._attribute("required") !== null,
  valid: (it) => it._isValid() === true,
  invalid: (it) => it._isValid() === false,
  focus: (it) => it === document.activeElement && it !== document.body,
  "focus-within": (it) => it.contains(document.activeElement) && document.activeElement !== document.body,
  "placeholder-shown": (it) => it._attribute("placeholder") !== null && it.value === "",
  modal: (it) => it._tag === "dialog" && it._modal,
  "any-link": (it) => it._tag === "a" && it._attribute("href") !== null,
  link: (it) => it._tag === "a" && it._attribute("href") !== null,
  // No pointer rests on the simulated page, and it has no history.
  ...Object.fromEntries(["hover", "active", "visited", "target", "before", "after"].map((name) => [name, () => false])),
};

/** @type {(name: string, argument: string) => Test} */
function pseudoClassTest(name, argument) {
  if (Object.hasOwn(PSEUDO_CLASSES, name)) {
    return PSEUDO_CLASSES[name];
  }
  if (name === "is" || name === "where") {
    return selectorTest(argument);
  }
  if (name === "not") {
    const test = selectorTest(argument);
    return (it, scope) => !test(it, scope);
  }
  if (name === "has") {
    const test = selectorTest(argument.replace(/^|,/g, "$&:scope "));
    return (it) => (it._parent ?? it)._descendants((/** @type {any} */ e) => test(e, it)).length > 0;
  }
  const place = /^(first|last|only|nth|nth-last)-(child|of-type)$/.exec(name);
  if (!place) {
    throw missing(`the selector :${name}`);
  }
  const wanted = place[1].startsWith("nth") ? nthTest(argument) : (/** @type {number} */ n) => n === 1;
  return (it) => {
    /** @type {any[]} */
    const peers = (it._parent?._children ?? [it]).filter(
      (/** @type {any} */ peer) => isElement(peer) && (place[2] === "child" || peer._tag === it._tag),
    );
    if (place[1] === "only") {
      return peers.length === 1;
    }
    return wanted(place[1].endsWith("last") ? peers.length - peers.indexOf(it) : peers.indexOf(it) + 1);
  };
}

/** @type {(formula: string) => (place: number) => boolean} */
function nthTest(formula) {
  const text = formula.replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n");
  const found = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(text);
  if (!found) {
    throw missing(`the selector :nth-child(${formula})`);
  }
  const step = found[2] === undefined ? 0 : Number(found[1] + (found[2] || "1"));
  const offset = Number(found[3] ?? 0);
  return (place) => (step === 0 ? place === offset : (place - offset) % step === 0 && (place - offset) / step >= 0);
}
