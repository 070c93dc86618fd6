// Makes sequences of what can happen on a page, and shorter versions of them.

import { seededRandom } from "../driver/clock.js";
import { Arguments, withOneSimpler } from "./arguments.js";

const MOST_ROUNDS = 8;
const DRAWS_FOR_A_TEXT = 30;

/** Text that makes an element if it is read as HTML, even from inside an attribute. */
export const MARKUP = { text: `'"><q>x`, tag: "q" };

/**
 * @typedef {object} Happenings what an exercise allows to happen
 * @property {string[]} [click]
 * @property {Record<string, (string | number)[]>} [type] examples for each field
 * @property {Record<string, string[]>} [press]
 * @property {Record<string, string[]>} [choose]
 * @property {number[]} [wait]
 * @property {import("../shared/server.js").Reply[]} [reply]
 * @property {boolean} [overlap] whether something may happen before the page has settled
 * @property {(text: string, selector: string) => unknown} [assume]
 *
 * @typedef {object} Step at a `look`, the page settles and is compared
 * @property {"click" | "type" | "press" | "choose" | "wait" | "reply" | "look"} kind
 * @property {string} [selector]
 * @property {any} [value]
 */

/** @type {Step} */
export const LOOK = { kind: "look" };

/** @type {(kind: Step["kind"], values?: Record<string, unknown[]>) => Step[]} */
const stepsOf = (kind, values = {}) =>
  Object.entries(values).flatMap(([selector, all]) => all.map((value) => ({ kind, selector, value })));

/** @type {(value: any) => unknown} */
function withMarkup(value) {
  if (typeof value !== "object" || value === null) {
    return typeof value === "string" ? MARKUP.text : value;
  }
  return Array.isArray(value)
    ? value.map(withMarkup)
    : Object.fromEntries(Object.entries(value).map(([key, field]) => [key, withMarkup(field)]));
}

export class Sequences {
  #random = seededRandom();
  #made = 0;
  /** @type {Map<unknown[], unknown[]>} */
  #decks = new Map();
  #fields;
  #triggers;
  #waits;
  #replies;
  #assume;
  #overlap;

  /** @param {Happenings} happenings */
  constructor({ click = [], type = {}, press, choose, wait = [], reply = [], overlap = false, assume = () => true }) {
    this.#fields = Object.entries(type).map(([selector, examples]) => ({
      selector,
      examples: [...new Set([...examples.map(String), ""])].filter((text) => assume(text, selector)),
      generators: examples.map((example) => new Arguments([example], [])),
    }));
    this.#triggers = [
      ...click.map((selector) => /** @type {Step} */ ({ kind: "click", selector })),
      ...stepsOf("press", press),
      ...stepsOf("choose", choose),
    ];
    this.#waits = wait;
    this.#replies = reply;
    this.#assume = assume;
    this.#overlap = overlap;
  }

  /**
   * Each round fills in some fields and does one thing more.
   * @returns {Step[]}
   */
  next() {
    /** @type {Step[]} */
    const steps = [];
    const rounds = Math.min(MOST_ROUNDS, 4 + 2 * this.#made++);
    for (let round = 0; round < rounds; round++) {
      if (this.#replies.length > 0 && this.#random() < 0.6) {
        steps.push({ kind: "reply", value: this.#deal(this.#replies) });
      }
      steps.push(...this.#typing());
      if (this.#triggers.length > 0) {
        steps.push(this.#random() < 0.5 ? this.#deal(this.#triggers) : this.#pick(this.#triggers));
      }
      if (this.#waits.length > 0 && this.#random() < 0.8) {
        steps.push({ kind: "wait", value: this.#pick(this.#waits) });
      }
      if (this.#overlap && this.#random() < 0.5) {
        steps.push(LOOK);
      }
    }
    return this.#withLooks(steps);
  }

  /**
   * Types the text, or the first example of any other field, and then does the first other thing.
   * @type {(selector: string | null, text: string) => Step[]}
   */
  trying(selector, text) {
    const typing = this.#fields.map((field) => ({
      kind: /** @type {const} */ ("type"),
      selector: field.selector,
      value: field.selector === selector ? text : field.examples[0],
    }));
    return [...typing, ...this.#triggers.slice(0, 1), LOOK];
  }

  /** Puts markup in each field, and in each reply that has text. @returns {Step[][]} */
  withMarkup() {
    const typed = this.#fields.flatMap(({ selector }) => this.trying(selector, MARKUP.text));
    const served = this.#replies
      .filter((reply) => (reply.status ?? 200) < 300)
      .map((reply) => ({ ...reply, .../** @type {object} */ (withMarkup(contentIn(reply))) }))
      .filter((reply) => JSON.stringify(reply).includes(`<${MARKUP.tag}>`))
      .slice(0, 1)
      .map((value) => [/** @type {Step} */ ({ kind: "reply", value }), ...this.trying(null, "")]);
    return typed.length > 0 ? [typed, ...served] : served;
  }

  /**
   * The steps with some left out, or with a simpler text. They still end with a look.
   * @param {Step[]} steps
   * @returns {Generator<Step[]>}
   */
  *simpler(steps) {
    const parts = this.#overlap ? steps.slice(0, -1) : steps.filter((step) => step !== LOOK);
    const last = parts.length;
    for (let size = last; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let from = 0; from < last; from += size) {
        yield this.#withLooks(parts.toSpliced(from, size));
      }
    }
    for (const [i, { kind, selector = "", value }] of steps.entries()) {
      if (kind === "type") {
        const number = String(Number(value)) === value;
        const halves = ["", value.slice(0, value.length / 2), value.slice(value.length / 2)];
        const others = [...halves, ...[...withOneSimpler([number ? Number(value) : value])].map(String)];
        for (const text of new Set(others)) {
          if (text !== value && this.#assume(text, selector)) {
            yield steps.with(i, { kind, selector, value: text });
          }
        }
      }
    }
  }

  /**
   * Where fields are filled in for a click or a key, what the page does before that is left open.
   * @param {Step[]} steps
   */
  #withLooks(steps) {
    /** @type {Step[]} */
    const all = [];
    let unfinished = false;
    for (const step of steps) {
      unfinished = step.kind === "type" ? this.#triggers.length > 0 : unfinished && !step.selector;
      if (step !== LOOK) {
        all.push(step);
      }
      if (!unfinished && (step === LOOK || (!this.#overlap && step.kind !== "reply"))) {
        all.push(LOOK);
      }
    }
    return unfinished || all.at(-1) === LOOK ? all : [...all, LOOK];
  }

  #typing() {
    /** @type {Step[]} */
    const steps = [];
    const fields = this.#random() < 0.5 ? this.#fields : this.#fields.toReversed();
    for (const field of fields.filter(() => this.#random() < 0.8)) {
      const { selector, examples, generators } = field;
      const chance = this.#random();
      // Two fields often have to agree.
      let text = chance < 0.3 && steps.length > 0 ? steps[0].value : chance < 0.7 ? this.#deal(examples) : undefined;
      for (let draw = 0; draw < DRAWS_FOR_A_TEXT && (text === undefined || !this.#assume(text, selector)); draw++) {
        text = String(this.#pick(generators).next()[0]);
      }
      if (this.#assume(text, selector)) {
        steps.push({ kind: "type", selector, value: text });
      }
    }
    return steps;
  }

  /**
   * Like a pack of cards, it gives every option before it gives any again.
   * @template T
   * @param {T[]} options
   */
  #deal(options) {
    if (!this.#decks.get(options)?.length) {
      this.#decks.set(options, [...options]);
    }
    const deck = /** @type {T[]} */ (this.#decks.get(options));
    return deck.splice(Math.floor(this.#random() * deck.length), 1)[0];
  }

  /**
   * @template T
   * @param {T[]} options
   */
  #pick(options) {
    return options[Math.floor(this.#random() * options.length)];
  }
}

/** @param {import("../shared/server.js").Reply} reply */
const contentIn = ({ json, text }) => (json !== undefined ? { json } : text !== undefined ? { text } : {});
