// Time that passes only when a test lets it, and random numbers that are the same on every run.

import { addMembers } from "../shared/members.js";
import { onReload, topLevel } from "../shared/reload.js";

const START = Date.UTC(2025, 2, 14, 9, 30);
const FRAME_MILLISECONDS = 16;
/** No person sees the wait for a frame or two, so only those that follow them take time. */
const INSTANT_FRAMES = 2;
/** As in a browser, a timer set from within this many others waits at least 4 ms. */
const FREE_NESTING = 5;

/** @typedef {{due: number, nesting: number, work: () => void, every: number | null}} Timer */

export class Clock {
  now = 0;
  #nesting = 0;
  #lastId = 0;
  /** @type {Map<number, Timer>} */
  #timers = new Map();

  constructor() {
    onReload(() => {
      this.now = this.#nesting = this.#lastId = 0;
      this.#timers.clear();
    });
  }

  /** @type {(work: () => void, delay: unknown, repeats?: boolean) => number} */
  set(work, delay, repeats = false) {
    const wait = Math.max(0, Math.trunc(Number(delay)) || 0);
    this.#schedule(++this.#lastId, work, wait, repeats ? wait : null);
    return this.#lastId;
  }

  /** @param {unknown} id */
  clear(id) {
    this.#timers.delete(Number(id));
  }

  /**
   * Runs the next timer that is due by the deadline. If there is none, the deadline is now.
   * @param {number} deadline
   * @returns {boolean} whether a timer ran
   */
  tick(deadline) {
    let first = null;
    for (const entry of this.#timers) {
      if (entry[1].due <= deadline && (!first || entry[1].due < first[1].due)) {
        first = entry;
      }
    }
    if (!first) {
      this.now = deadline;
      this.#nesting = 0;
      return false;
    }
    const [id, { due, nesting, work, every }] = first;
    this.now = due;
    this.#nesting = nesting;
    this.#timers.delete(id);
    if (every !== null) {
      this.#schedule(id, work, Math.max(1, every), every);
    }
    try {
      work();
    } catch (error) {
      reportError(error);
    }
    return true;
  }

  /** @type {(id: number, work: () => void, wait: number, every: number | null) => void} */
  #schedule(id, work, wait, every) {
    const due = this.now + (this.#nesting > FREE_NESTING ? Math.max(4, wait) : wait);
    this.#timers.set(id, { due, nesting: this.#nesting + 1, work, every });
  }
}

/** @param {Clock} clock */
export function installClock(clock) {
  /** @type {(repeats: boolean) => (work: unknown, delay: unknown, ...values: unknown[]) => number} */
  const setter =
    (repeats) =>
    (work, delay, ...values) => {
      const run = () => (typeof work === "function" ? work.apply(globalThis, values) : topLevel.evaluate(String(work)));
      return clock.set(run, delay, repeats);
    };
  const clear = (/** @type {unknown} */ id) => clock.clear(id);
  const now = () => START + clock.now;
  let framesInARow = 0;
  /** @param {(time: number) => void} work */
  const requestAnimationFrame = (work) => {
    const number = framesInARow + 1;
    const draw = () => {
      framesInARow = number;
      try {
        work(clock.now);
      } finally {
        // A loop may ask for its next frame after an await.
        clock.set(() => (framesInARow = 0), 0);
      }
    };
    return clock.set(draw, number > INSTANT_FRAMES ? FRAME_MILLISECONDS : 0);
  };
  const clockedDate = new Proxy(Date, {
    apply: () => String(new Date(now())),
    construct: (type, values, target) => Reflect.construct(type, values.length === 0 ? [now()] : values, target),
  });
  Date.now = now;
  Date.prototype.constructor = clockedDate;
  addMembers(globalThis, {
    Date: clockedDate,
    performance: { now: () => clock.now },
    setTimeout: setter(false),
    setInterval: setter(true),
    requestAnimationFrame,
    requestIdleCallback: (/** @type {IdleRequestCallback} */ work) =>
      clock.set(() => work({ didTimeout: false, timeRemaining: () => FRAME_MILLISECONDS }), 0),
    cancelIdleCallback: clear,
    clearTimeout: clear,
    clearInterval: clear,
    cancelAnimationFrame: clear,
  });
  Math.random = seededRandom();
  onReload(() => {
    framesInARow = 0;
    Math.random = seededRandom();
  });
}

/** Park and Miller's generator. */
export function seededRandom() {
  const modulus = 2 ** 31 - 1;
  let state = 20_250_314;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
