// Makes arguments in the shape of an example, and smaller versions of them.

import { seededRandom } from "../driver/clock.js";

const MAX_LENGTH = 7;

export class Arguments {
  #random = seededRandom();
  #numbers = [0, 1, -1, 2];
  #words = [""];
  #characters = [..."ab A"];
  /** @type {unknown[]} what this call has used, so that repeats are common */
  #used = [];

  /**
   * @param {unknown[]} like the example
   * @param {(number | string)[]} constants of the solution and the answer
   */
  constructor(like, constants) {
    this.like = like;
    for (const constant of [...leaves(like), ...constants]) {
      if (typeof constant === "number") {
        this.#numbers.push(constant, constant - 1, constant + 1);
      }
      if (typeof constant === "string") {
        this.#words.push(constant);
      }
    }
    for (const leaf of leaves(like)) {
      if (typeof leaf === "string") {
        this.#characters.push(...leaf);
      }
    }
  }

  /** @returns {unknown[]} */
  next() {
    this.#used = [];
    return this.like.map((example) => this.#shapedLike(example));
  }

  /** @type {(example: any) => unknown} */
  #shapedLike(example) {
    if (typeof example === "boolean") {
      return this.#random() < 0.5;
    }
    if (Array.isArray(example)) {
      return this.#several(() => this.#shapedLike(this.#pick(example)));
    }
    if (isRecord(example)) {
      const entries = Object.entries(example);
      return Object.fromEntries(entries.map(([key, value]) => [key, this.#shapedLike(value)]));
    }
    if (typeof example !== "number" && typeof example !== "string") {
      return example;
    }
    const fits = (/** @type {unknown} */ value) =>
      typeof value === typeof example && (!Number.isInteger(example) || Number.isInteger(value));
    const used = this.#used.filter(fits);
    const chance = this.#random();
    let value;
    if (chance < 0.2 && used.length > 0) {
      value = this.#pick(used);
    } else if (chance < 0.6) {
      value = this.#pick([...this.#numbers, ...this.#words].filter(fits));
    } else {
      value = typeof example === "number" ? this.#number(example) : this.#text(example);
    }
    this.#used.push(value);
    return value;
  }

  /** @param {number} example */
  #number(example) {
    const range = this.#pick([10, 2 * Math.abs(example) + 10, 10 * Math.abs(example) + 100]);
    const parts = Number.isInteger(example) ? 1 : this.#pick([1, 4, 100]);
    return Math.floor((this.#random() * 1.25 - 0.25) * range * parts) / parts + 0;
  }

  /** @param {string} example */
  #text(example) {
    const noise = this.#several(() => this.#pick(this.#characters));
    if (this.#random() < 0.5) {
      return noise.join("");
    }
    // A near miss of the example is what a pattern most often gets wrong.
    const characters = [...example];
    const at = Math.floor(this.#random() * (characters.length + 1));
    characters.splice(at, this.#pick([0, 1]), ...noise.slice(0, this.#pick([0, 1, 1])));
    return characters.join("");
  }

  /**
   * @template T
   * @param {() => T} make
   */
  #several(make) {
    return Array.from({ length: Math.floor(this.#random() * MAX_LENGTH) }, make);
  }

  /**
   * @template T
   * @param {T[]} options
   */
  #pick(options) {
    return options[Math.floor(this.#random() * options.length)];
  }
}

/** @type {(value: unknown) => value is Record<string, unknown>} */
const isRecord = (value) =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** @type {(value: unknown) => unknown[]} */
function leaves(value) {
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(leaves) : [value];
}

/** @type {(values: unknown[]) => string[]} */
export const textsIn = (values) => leaves(values).filter((leaf) => typeof leaf === "string");

/**
 * The values with one of their texts replaced.
 * @param {unknown[]} values
 * @param {number} place which of textsIn(values)
 * @param {string} text
 */
export function withText(values, place, text) {
  let seen = 0;
  /** @type {(value: unknown) => unknown} */
  const copy = (value) => {
    if (Array.isArray(value)) {
      return value.map(copy);
    }
    if (isRecord(value)) {
      return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
    }
    return typeof value === "string" && seen++ === place ? text : value;
  };
  return values.map(copy);
}

/**
 * The list with one of its items made simpler.
 * @param {unknown[]} items
 * @returns {Generator<unknown[]>}
 */
export function* withOneSimpler(items) {
  for (let i = 0; i < items.length; i++) {
    for (const item of simpler(items[i])) {
      yield items.with(i, item);
    }
  }
}

/**
 * @param {unknown} value
 * @returns {Generator<unknown>}
 */
function* simpler(value) {
  if (value === true) {
    yield false;
  }
  if (typeof value === "number") {
    const nearer = [0, 1, Math.trunc(value / 2), Math.trunc(value), value - Math.sign(value)];
    for (const other of new Set(nearer)) {
      if (Math.abs(other) < Math.abs(value) && Number.isInteger(other)) {
        yield other + 0;
      }
    }
    if (value < 0) {
      yield -value;
    }
  }
  if (typeof value === "string") {
    const characters = [...value];
    for (let i = 0; i < characters.length; i++) {
      yield characters.toSpliced(i, 1).join("");
    }
  }
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      yield value.toSpliced(i, 1);
    }
    yield* withOneSimpler(value);
  }
  if (isRecord(value)) {
    for (const [key, field] of Object.entries(value)) {
      for (const other of simpler(field)) {
        yield { ...value, [key]: other };
      }
    }
  }
}
