// Compares a value with what is expected, and says how they differ.

import { Opaque, show } from "../shared/show.js";
import { Failed } from "./visit.js";

const MAX_SHOWN_CHARACTERS = 400;
/** Sums of decimals differ by rounding when their order differs, and both are right. */
const ROUNDING = 1e-12;

/**
 * @param {any} actual
 * @param {{label: string, call?: string}} subject
 * @param {() => void} used called when a matcher is
 */
export function expectation(actual, { label, call }, used) {
  /** @param {boolean} wanted */
  const matchers = (wanted) => {
    /** @type {(holds: boolean, expected: string, advice?: string) => void} */
    const check = (holds, expected, advice = adviceOn(actual)) => {
      used();
      if (holds === wanted) {
        return;
      }
      const evidence = contrast(label, (wanted ? "" : "not ") + expected, show(actual));
      throw new Failed({ evidence, call, advice });
    };
    return {
      /** @param {unknown} expected */
      toEqual: (expected) => check(equal(actual, expected), show(expected), wanted ? adviceOn(actual, expected) : ""),
      /** @type {(expected: number, tolerance?: number) => void} */
      toBeNear: (expected, tolerance = 0.005) =>
        check(
          typeof actual === "number" && Math.abs(actual - expected) <= tolerance,
          `within ${tolerance} of ${expected}`,
        ),
      /** @param {unknown} part */
      toContain: (part) => check(contains(actual, part), `something that contains ${show(part)}`),
      /** @param {RegExp} pattern */
      toMatch: (pattern) =>
        check(typeof actual === "string" && actual.search(pattern) >= 0, `text that matches ${pattern}`),
    };
  };
  return { ...matchers(true), not: matchers(false) };
}

/** @type {(label: string, expected: string, actual: string) => string} */
export function contrast(label, expected, actual) {
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) {
    same++;
  }
  // A long value is cut so that the first difference stays in view.
  const from = Math.max(0, same - MAX_SHOWN_CHARACTERS / 2);
  const to = from + MAX_SHOWN_CHARACTERS;
  /** @param {string} text */
  const cut = (text) => (from > 0 ? "…" : "") + text.slice(from, to) + (text[to] ? "…" : "");
  return `${label}\n  expected: ${cut(expected)}\n  yours:    ${cut(actual)}`;
}

/** @type {(whole: unknown, part: unknown) => boolean} */
function contains(whole, part) {
  if (typeof whole === "string") {
    return whole.includes(String(part));
  }
  return Array.isArray(whole) && whole.some((item) => equal(item, part));
}

/**
 * Equal in content. The order of an object's keys, or of a map or a set, does not count.
 * @type {(a: any, b: any) => boolean}
 */
export function equal(a, b) {
  if (a === b || Object.is(a, b)) {
    return true;
  }
  if (Number.isFinite(a) && Number.isFinite(b)) {
    const whole = Number.isInteger(a) && Number.isInteger(b);
    return !whole && Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(a));
  }
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return false;
  }
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) {
    return false;
  }
  if (a instanceof Opaque) {
    return a.text === b.text;
  }
  if (a instanceof Date) {
    return Object.is(a.getTime(), b.getTime());
  }
  if (Array.isArray(a)) {
    return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  }
  if (a instanceof Map || a instanceof Set) {
    return a.size === b.size && [...a].every((item) => contains([...b], item));
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}

/**
 * The next step, where the values themselves show the mistake.
 * @type {(actual: unknown, expected?: unknown) => string}
 */
export function adviceOn(actual, expected) {
  const [got, wanted] = [show(actual), show(expected)];
  /** @param {string} sign */
  const stray = (sign) => got.includes(sign) && !wanted.includes(sign);
  if (actual === undefined) {
    return "A function gives undefined when it ends without return. console.log only shows a value.";
  }
  if (stray("[object Promise]")) {
    return "That is a promise. Wait for its value with await or then.";
  }
  if (stray("[object HTML")) {
    return "That is the element itself. Read its value or textContent.";
  }
  if (stray("[object Object]")) {
    return "A whole object became text. Use one of its properties.";
  }
  if (stray("NaN")) {
    return "NaN comes from arithmetic on something that is not a number.";
  }
  if (stray("undefined")) {
    return "undefined comes from a property or an index that is not there.";
  }
  if (stray("${")) {
    return "${...} is filled in only between backticks, not between quotes.";
  }
  if (typeof actual === "string" && typeof expected !== "string" && actual === wanted) {
    return `Yours is a string, and a ${typeof expected} is expected.`;
  }
  if (typeof expected === "string" && typeof actual !== "string" && expected === got) {
    return `Yours is a ${typeof actual}, and a string is expected.`;
  }
  if (got.replace(/\s/g, "") === wanted.replace(/\s/g, "")) {
    return "Only the spaces differ.";
  }
  return got.toLowerCase() === wanted.toLowerCase() ? "Only the letter case differs." : "";
}
