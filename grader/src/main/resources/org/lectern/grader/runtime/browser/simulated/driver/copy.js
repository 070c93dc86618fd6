// Copies values between the answer's realm and the tests', as text, so that neither ever holds
// an object of the other.

import { Opaque, show, showWhole } from "../shared/show.js";

const MAX_COPIED_VALUES = 200_000;
const MAX_COPIED_DEPTH = 100;

// Taken before the answer runs, which may replace them.
const { stringify: quoted, parse: parseJson } = JSON;
const { keys: ownKeys, is: sameValue } = Object;
const { isArray } = Array;

/**
 * JSON, in which each array starts with the name of the type that it stands for.
 * @param {unknown} whole
 */
function pack(whole) {
  let budget = MAX_COPIED_VALUES;
  /** @typedef {{value: object, depth: number, outer: Trail} | null} Trail */

  /** @type {(type: string, items: unknown[], trail: Trail) => string} */
  function list(type, items, trail) {
    let text = `["${type}"`;
    for (let i = 0; i < items.length && budget >= 0; i++) {
      text += `,${one(items[i], trail)}`;
    }
    return `${text}]`;
  }

  /** @type {(value: any, outer: Trail) => string} */
  function one(value, outer) {
    if (--budget < 0) {
      return `["other","(too large)"]`;
    }
    if (value === undefined) {
      return `["undefined"]`;
    }
    if (typeof value === "string") {
      return quoted(value);
    }
    if (typeof value === "boolean" || value === null) {
      return `${value}`;
    }
    if (typeof value === "bigint") {
      return `["bigint","${value}"]`;
    }
    if (typeof value === "number") {
      if (sameValue(value, -0)) {
        return `["number","-0"]`;
      }
      return value - value === 0 ? `${value}` : `["number","${value}"]`;
    }
    if (typeof value !== "object") {
      return list("other", [show(value)], outer);
    }
    const trail = { value, depth: (outer?.depth ?? 0) + 1, outer };
    for (let step = outer; step; step = step.outer) {
      if (step.value === value || step.depth > MAX_COPIED_DEPTH) {
        return `["other","(circular)"]`;
      }
    }
    if (isArray(value)) {
      return list("array", value, trail);
    }
    if (value instanceof Date) {
      return list("date", [value.getTime()], trail);
    }
    if (value instanceof Map) {
      return list("map", [...value], trail);
    }
    if (value instanceof Set) {
      return list("set", [...value], trail);
    }
    const description = showWhole(value);
    if (description !== null) {
      return list("other", [`${description}`], trail);
    }
    const keys = ownKeys(value);
    let text = `["object"`;
    for (let i = 0; i < keys.length && budget >= 0; i++) {
      text += `,${quoted(keys[i])},${one(value[keys[i]], trail)}`;
    }
    return `${text}]`;
  }

  return one(whole, null);
}

/** @param {unknown} value */
const isPlain = (value) =>
  typeof value === "string" ||
  typeof value === "boolean" ||
  value === null ||
  (typeof value === "number" && value - value === 0 && !sameValue(value, -0));

/**
 * Packs a list. Most hold only what JSON can say as it is, which is far quicker to write and to read.
 * @param {unknown[]} items
 */
export function packList(items) {
  let text = "";
  for (let i = 0; i < items.length; i++) {
    if (!isPlain(items[i])) {
      return pack(items);
    }
    text += i === 0 ? quoted(items[i]) : `,${quoted(items[i])}`;
  }
  return `["plain",[${text}]]`;
}

/** @param {string} text what {@link pack} or {@link packList} made */
export const unpack = (text) => revive(parseJson(text));

/**
 * @param {any} packed
 * @returns {any}
 */
function revive(packed) {
  if (typeof packed !== "object" || packed === null) {
    return packed;
  }
  const type = packed[0];
  if (type === "plain") {
    return packed[1];
  }
  /** @type {any[]} */
  const items = [];
  for (let i = 1; i < packed.length; i++) {
    items[i - 1] = revive(packed[i]);
  }
  if (type === "array") {
    return items;
  }
  if (type === "object") {
    const entries = [];
    for (let i = 0; i < items.length; i += 2) {
      entries[i / 2] = [items[i], items[i + 1]];
    }
    return Object.fromEntries(entries);
  }
  if (type === "number") {
    return Number(items[0]);
  }
  if (type === "bigint") {
    return BigInt(items[0]);
  }
  if (type === "date") {
    return new Date(items[0]);
  }
  if (type === "map") {
    return new Map(items);
  }
  if (type === "set") {
    return new Set(items);
  }
  return type === "other" ? new Opaque(items[0]) : undefined;
}
