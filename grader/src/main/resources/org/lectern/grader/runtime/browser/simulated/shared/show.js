// Writes a value as the console and the feedback show it.

const MAX_DEPTH = 4;
const MAX_ITEMS = 100;

/** A value of which only the description is known, such as a function in another realm. */
export class Opaque {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/**
 * Plain data comes out as the literal that makes it.
 * @param {any} value
 * @param {object[]} [within] the objects that hold it
 * @returns {string}
 */
export function show(value, within = []) {
  if (typeof value === "string") {
    return JSON.stringify(value);
  }
  if (typeof value === "bigint") {
    return `${value}n`;
  }
  if (typeof value === "function") {
    return `function ${value.name}()`;
  }
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (within.includes(value)) {
    return "(circular)";
  }
  if (within.length > MAX_DEPTH) {
    return "…";
  }
  return showWhole(value) ?? showParts(value, [...within, value]);
}

/**
 * The description of an object that is not made of parts, or null.
 * @param {any} value
 * @returns {string | null}
 */
export function showWhole(value) {
  if (value instanceof Opaque) {
    return value.text;
  }
  if (value instanceof Error) {
    return `${value.name}: ${value.message}`;
  }
  if (value instanceof RegExp || value instanceof Date) {
    return String(value);
  }
  if (value instanceof Promise) {
    return "Promise";
  }
  if (value === globalThis) {
    return "Window";
  }
  if (typeof value.cloneNode === "function") {
    return value.outerHTML ?? value.nodeName;
  }
  return null;
}

/**
 * @param {any} value
 * @param {object[]} within
 */
function showParts(value, within) {
  /** @param {unknown} part */
  const inner = (part) => show(part, within);
  if (Array.isArray(value)) {
    return `[${listed(value, inner)}]`;
  }
  const type = Object.getPrototypeOf(value)?.constructor?.name ?? "";
  if (value instanceof Map) {
    return `${type} {${listed([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  }
  if (value instanceof Set) {
    return `${type} {${listed([...value], inner)}}`;
  }
  if (typeof value.length === "number" && Symbol.iterator in value) {
    return `${type} [${listed([...value], inner)}]`;
  }
  // A browser's own objects keep their state out of sight.
  const keys = Symbol.toStringTag in value ? [] : Object.keys(value);
  const fields = listed(keys, (key) => {
    return `${/^[\p{L}_$][\p{L}\d_$]*$|^\d+$/u.test(key) ? key : inner(key)}: ${inner(value[key])}`;
  });
  return type === "Object" || type === "" ? `{${fields}}` : `${type} {${fields}}`;
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} describe
 */
function listed(items, describe) {
  let text = "";
  for (let i = 0; i < items.length && i < MAX_ITEMS; i++) {
    text += (i > 0 ? ", " : "") + describe(items[i]);
  }
  return items.length > MAX_ITEMS ? `${text}, … ${items.length - MAX_ITEMS} more` : text;
}
