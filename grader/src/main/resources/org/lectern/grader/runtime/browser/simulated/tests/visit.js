// One test's visit to a freshly loaded answer, with the steps that it has taken so far.

import { packList, unpack } from "../driver/copy.js";
import { show } from "../shared/show.js";

/** How long a test waits, in the page's time, for a promise or a program to end. */
const PATIENCE_MILLISECONDS = 60_000;

/**
 * @typedef {import("../driver/driver.js").Thrown} Thrown
 * @typedef {import("../driver/driver.js").Outcome} Outcome
 * @typedef {object} Tabs Java's end; a null reply means that the code was stopped
 * @property {(side: string, early: string) => void} open
 * @property {(side: string, request: string) => string | null} send
 */

/** Ends a test. It is no Error, since it has no use for a stack. */
export class Failed {
  /** @param {{evidence?: string, thrown?: Thrown, advice?: string, call?: string, steps?: string[], refused?: boolean, stopped?: boolean}} why */
  constructor(why) {
    this.why = why;
  }
}

export class Visit {
  /** @type {string[]} what a person would do to see the same */
  steps = [];
  /** @type {{label: string, value: unknown, call?: string} | null} */
  lastReading = null;
  #tabs;
  side;
  #now = 0;
  /** @type {string[] | null} null once the page is loaded */
  #early = [];

  /**
   * @param {Tabs} tabs
   * @param {"answer" | "solution"} side
   * @param {unknown[]} replies
   */
  constructor(tabs, side, replies) {
    this.#tabs = tabs;
    this.side = side;
    if (replies.length > 0) {
      this.arrange("reply", replies);
    }
  }

  /**
   * Sends a command that does not need the page, and so can come before it loads.
   * @type {(command: string, ...values: unknown[]) => void}
   */
  arrange(command, ...values) {
    if (this.#early) {
      this.#early.push(packList([command, ...values]));
    } else {
      this.ask(command, ...values);
    }
  }

  /**
   * Fails the test if the answer has thrown an error that nothing caught.
   * @type {(command: string, ...values: unknown[]) => any}
   */
  ask(command, ...values) {
    const { value, thrown } = this.askDespiteErrors(command, ...values);
    if (thrown) {
      throw new Failed({ thrown });
    }
    return value;
  }

  /** Loads the page and runs the code, unless that is done. */
  load() {
    if (this.#early) {
      this.#tabs.open(this.side, JSON.stringify(this.#early));
      this.#early = null;
      this.wait(0);
    }
  }

  /** @type {(command: string, ...values: unknown[]) => {value?: any, thrown?: Thrown}} */
  askDespiteErrors(command, ...values) {
    this.load();
    const reply = this.#tabs.send(this.side, packList([command, ...values]));
    if (reply === null) {
      throw new Failed({ stopped: true });
    }
    const answer = unpack(reply);
    return { value: answer[0], thrown: answer[1] };
  }

  /**
   * Lets time pass. Each timer is a request of its own, so that promises settle between timers.
   * @param {number} milliseconds
   * @returns {boolean} whether any timer ran
   */
  wait(milliseconds) {
    const deadline = this.#now + milliseconds;
    let ran = false;
    while (this.ask("tick", deadline)) {
      ran = true;
    }
    this.#now = deadline;
    return ran;
  }

  /** Waits, as a step that the learner is shown. @param {number} milliseconds */
  pause(milliseconds) {
    this.load();
    this.steps.push(`Wait ${milliseconds} ms.`);
    this.wait(milliseconds);
  }

  /** @param {import("../shared/server.js").Reply} reply */
  reply(reply) {
    this.steps.push(`The server's reply is ${show(reply)}.`);
    this.arrange("reply", [reply]);
  }

  /** Lets all the timers of a program that is left alone run. */
  waitOut() {
    this.wait(PATIENCE_MILLISECONDS);
  }

  /** @returns {string[]} */
  printedLines() {
    /** @type {string} */
    const text = this.ask("printed");
    return text
      .split("\n")
      .slice(0, -1)
      .map((line) => line.trimEnd());
  }

  /**
   * Runs code, and waits for its value if that is a promise.
   * @type {(command: "run" | "call", ...values: unknown[]) => Outcome}
   */
  outcomeOf(command, ...values) {
    let outcome = this.ask(command, ...values);
    if (outcome.pending) {
      this.wait(0);
    }
    const patience = this.#now + PATIENCE_MILLISECONDS;
    while (outcome.pending && (outcome = this.ask("outcome")).pending && this.#now < patience) {
      this.wait(Math.max(10, Math.floor((this.#now + PATIENCE_MILLISECONDS - patience) / 10)));
    }
    return outcome;
  }

  /**
   * Remembers what a value is, so that `expect` can name it.
   * @template T
   * @param {string} label
   * @param {T} value
   * @param {string} [call] the code that gave it
   */
  read(label, value, call) {
    this.lastReading = { label, value, call };
    return value;
  }
}
