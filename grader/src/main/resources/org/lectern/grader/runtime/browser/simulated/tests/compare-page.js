// Holds the answer's page to the solution's, through generated sequences of events.

import { show } from "../shared/show.js";
import { Fault } from "./compare.js";
import { adviceOn, contrast, equal } from "./expect.js";
import { pageOf } from "./page.js";
import { LOOK, MARKUP, Sequences } from "./sequences.js";
import { Failed } from "./visit.js";

const PAGE_OPTIONS = "click type press choose wait reply overlap assume settle steps probes plainText check".split(" ");
const MARKUP_ADVICE = "That text reached the page as HTML, so a visitor could put a script there. Use textContent, not innerHTML.";
const PROBING_STEPS = 24;
const PAGE_SHRINKING_RUNS = 60;
/** A difference that is only listed under another test's is not worth as much time. */
const BRIEF_SHRINKING_RUNS = 6;

/**
 * @typedef {import("./sequences.js").Step} Step
 * @typedef {import("./visit.js").Visit} Visit
 * @typedef {{label: string, value: unknown, advice?: string}} Sight
 * @typedef {{steps: Step[], looks: Sight[][]}} Script steps that the solution gets through, and what it shows at each look
 *
 * @typedef {object} Judged
 * @property {(same: (value: unknown, label?: string) => void) => void} check
 * @property {number} [settle]
 * @property {number} [steps]
 * @property {number} [probes]
 * @property {boolean} [plainText]
 *
 * @typedef {object} Stage
 * @property {(side: "answer" | "solution") => Visit} visit loads a page afresh, and has the tests' functions use it
 * @property {(key: string, work: () => any) => any} ofSolution works something out once for all answers
 * @property {(examples: string[]) => string[][]} probes
 */

export class PageComparison {
  #options;
  #stage;
  /** For each selector that was tried, whether the solution's page ever had it. */
  #usable = new Map();

  /**
   * @param {import("./sequences.js").Happenings & Judged} options
   * @param {Stage} stage
   */
  constructor(options, stage) {
    const unknown = Object.keys(options ?? {}).find((name) => !PAGE_OPTIONS.includes(name));
    if (unknown) {
      throw new Fault(`comparePage has no option "${unknown}". It has ${PAGE_OPTIONS.join(", ")}.`);
    }
    if (typeof options?.check !== "function") {
      throw new Fault('give comparePage a check, as in check: (same) => same(page.text("#count")).');
    }
    for (const name of /** @type {const} */ (["click", "wait", "reply", "type", "press", "choose"])) {
      const lists = ["click", "wait", "reply"].includes(name) ? [options[name] ?? [0]] : Object.values(options[name] ?? {});
      if (!lists.every((list) => Array.isArray(list) && list.length > 0)) {
        throw new Fault(`comparePage's ${name} needs a list, as in click: ["#add"] or type: { "#name": ["Ada"] }.`);
      }
    }
    this.#options = { settle: 3000, steps: 30, probes: 0, ...options };
    this.#stage = stage;
  }

  /**
   * Throws the shortest sequence that it finds in which the two pages differ.
   * @param {boolean} shown whether the learner will be shown it first
   */
  run(shown) {
    /** @type {Script[]} */
    const planned = this.#stage.ofSolution("plan", () => this.#plan());
    for (const script of planned) {
      this.#check(script, shown);
    }
    for (let steps = this.#probing(); steps.length > 0; ) {
      // A form that is sent ends a sequence, and the next one goes on from there.
      const script = this.#scriptOf(steps.slice(0, PROBING_STEPS));
      this.#check(script, shown);
      steps = steps.slice(steps.indexOf(LOOK, Math.max(0, script.steps.length - 1)) + 1);
    }
  }

  #plan() {
    const sequences = new Sequences(this.#options);
    const scripts = (this.#options.plainText ? sequences.withMarkup() : []).map((steps) => this.#record(steps));
    for (let left = this.#options.steps; left > 0; ) {
      const script = this.#record(sequences.next());
      scripts.push(script);
      left -= Math.max(1, script.steps.filter((step) => step !== LOOK).length);
    }
    if (scripts.every(({ looks }) => looks.length === 0)) {
      throw new Fault("comparePage found nothing that the solution gets through. Check its selectors.");
    }
    const [unusable] = [...this.#usable].find(([, usable]) => !usable) ?? [];
    if (unusable) {
      throw new Fault(`comparePage could never use ${unusable} in the solution's page.`);
    }
    return scripts;
  }

  /** Texts near the patterns and strings of the solution and the answer. */
  #probing() {
    const { type = {}, probes, assume = () => true } = this.#options;
    if (probes === 0) {
      return [];
    }
    const sequences = new Sequences(this.#options);
    const lists = this.#stage.probes(Object.values(type).map((examples) => String(examples[0])));
    return Object.keys(type).flatMap((selector, i) =>
      [...new Set(lists[i])]
        .filter((text) => assume(text, selector))
        .slice(0, probes)
        .flatMap((text) => sequences.trying(selector, text)),
    );
  }

  /** @type {(script: Script, shown: boolean) => void} */
  #check(script, shown) {
    let found = this.#differenceIn(script);
    if (!found) {
      return;
    }
    const sequences = new Sequences(this.#options);
    const tried = new Set();
    const unsafe = found.failure.why.advice === MARKUP_ADVICE;
    const runs = shown ? PAGE_SHRINKING_RUNS : BRIEF_SHRINKING_RUNS;
    for (let candidates = sequences.simpler(found.steps); tried.size < runs; ) {
      const { value: steps, done } = candidates.next();
      if (done) {
        break;
      }
      const smaller = tried.size < tried.add(JSON.stringify(steps)).size && this.#differenceIn(this.#scriptOf(steps));
      // A piece of a tag also makes a difference, but does not show the danger.
      if (smaller && (!unsafe || smaller.failure.why.advice === MARKUP_ADVICE)) {
        found = smaller;
        candidates = sequences.simpler(found.steps);
      }
    }
    throw found.failure;
  }

  /** @type {(steps: Step[]) => Script} */
  #scriptOf(steps) {
    return this.#stage.ofSolution(JSON.stringify(steps), () => this.#record(steps));
  }

  /**
   * The script ends where the solution leaves the page, or before it throws an error.
   * @type {(steps: Step[]) => Script}
   */
  #record(steps) {
    const visit = this.#stage.visit("solution");
    const page = pageOf(() => visit);
    /** @type {Script} */
    const script = { steps: [], looks: [] };
    try {
      for (const [i, step] of steps.entries()) {
        this.#take(step, visit, page);
        const left = step.kind !== "reply" && visit.ask("sent") !== null;
        if (left || step === LOOK) {
          script.looks.push(this.#look(visit, page));
          script.steps = [...steps.slice(0, step === LOOK ? i : i + 1), LOOK];
        }
        if (left) {
          break;
        }
      }
    } catch (error) {
      if (!(error instanceof Failed)) {
        throw error;
      }
    }
    return script;
  }

  /** @type {(script: Script) => {steps: Step[], failure: Failed} | null} */
  #differenceIn({ steps, looks }) {
    const visit = this.#stage.visit("answer");
    const page = pageOf(() => visit);
    let [taken, looked] = [0, 0];
    try {
      for (; taken < steps.length; taken++) {
        this.#take(steps[taken], visit, page);
        if (steps[taken] === LOOK) {
          requireSame(looks[looked++], this.#look(visit, page));
        }
      }
      return null;
    } catch (error) {
      if (error instanceof Fault || error instanceof ReferenceError) {
        throw error;
      }
      const why = error instanceof Failed ? error.why : { evidence: `The test could not go on: ${error}` };
      if (why.stopped) {
        throw error;
      }
      const done = steps.slice(0, steps[taken] === LOOK ? taken : taken + 1);
      return { steps: [...done, LOOK], failure: new Failed({ ...why, steps: visit.steps }) };
    }
  }

  /** @type {(step: Step, visit: Visit, page: ReturnType<typeof pageOf>) => void} */
  #take({ kind, selector = "", value }, visit, page) {
    if (kind === "reply") {
      visit.reply(value);
    } else if (kind === "wait") {
      visit.pause(value);
    } else if (kind === "look") {
      // Time in which nothing happened is no part of the story.
      if (visit.wait(this.#options.settle)) {
        visit.steps.push(`Wait ${this.#options.settle} ms.`);
      }
    } else {
      try {
        this.#usable.set(selector, this.#usable.get(selector) ?? false);
        page[kind](selector, value);
        this.#usable.set(selector, true);
      } catch (error) {
        // Hiding a button and disabling it are both ways to ignore a click. The check says if it had to be there.
        if (!(error instanceof Failed && error.why.refused)) {
          throw error;
        }
      }
    }
  }

  /** @type {(visit: Visit, page: ReturnType<typeof pageOf>) => Sight[]} */
  #look(visit, page) {
    const sent = visit.ask("sent");
    const advice = sent ? "To stay on the page, call event.preventDefault() in the listener." : "";
    /** @type {Sight[]} */
    const sights = [{ label: "The request that leaves the page", value: sent, advice }];
    if (sent) {
      return sights;
    }
    if (this.#options.plainText) {
      sights.push({
        label: `The number of <${MARKUP.tag}> elements in the page`,
        value: page.count(MARKUP.tag, ""),
        advice: MARKUP_ADVICE,
      });
    }
    const unchecked = sights.length;
    this.#options.check((value, label) => {
      const reading = visit.lastReading;
      sights.push({ label: label ?? (reading && Object.is(reading.value, value) ? reading.label : "The value"), value });
    });
    if (sights.length === unchecked && !this.#options.plainText && visit.side === "solution") {
      throw new Fault("comparePage's check compares nothing. Call same with each value that must agree.");
    }
    return sights;
  }
}

/** @type {(expected: Sight[], actual: Sight[]) => void} */
function requireSame(expected, actual) {
  for (let i = 0; i < expected.length; i++) {
    const [wanted, got] = [expected[i].value, actual[i]?.value];
    if (!equal(got, wanted)) {
      const advice = (!wanted && actual[i]?.advice) || adviceOn(got, wanted);
      throw new Failed({ evidence: contrast(expected[i].label, show(wanted), show(got)), advice });
    }
  }
}
