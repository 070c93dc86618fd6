// Holds the answer to the solution: in calls with generated arguments, or in what it prints.

import { show } from "../shared/show.js";
import { Arguments, textsIn, withOneSimpler, withText } from "./arguments.js";
import { adviceOn, contrast, equal } from "./expect.js";
import { Failed } from "./visit.js";

const CALLS = 120;
const DRAWS = 2000;
const FEWEST_CALLS = 2;
const SHRINKING_CALLS = 300;

/**
 * @typedef {{like: unknown[], assume?: (...values: any[]) => unknown, characters?: string}} Comparison
 * @typedef {import("./visit.js").Visit} Visit
 */

/** The exercise is at fault, not the answer. */
export class Fault extends Error {}

/** @type {(name: string, values: unknown[]) => string} */
export const callText = (name, values) => `${name}(${values.map((v) => show(v)).join(", ")})`;

/**
 * @param {string} name
 * @param {Comparison} comparison
 * @param {{answer: Visit, solution: Visit, ofSolution: (key: string, work: () => any) => any, constants: (number | string)[], textsFor: (json: string) => string}} sides
 */
export function compareCalls(name, { like, assume = () => true, characters }, { answer, solution, ofSolution, constants, textsFor }) {
  const tried = new Set();
  let compared = 0;

  /** @type {(values: unknown[]) => Failed | null} */
  function differenceOn(values) {
    const call = callText(name, values);
    if (tried.has(call) || !hasOnly(characters, values) || !assume(...values)) {
      return null;
    }
    tried.add(call);
    const expected = ofSolution(call, () => solution.outcomeOf("call", name, values));
    if (expected.thrown) {
      return null;
    }
    compared++;
    // Should the call never end, this is the step that the learner is shown.
    answer.steps = [call];
    const { value, thrown, pending } = answer.outcomeOf("call", name, values);
    answer.steps = [];
    if (thrown) {
      return new Failed({ call, evidence: call, thrown });
    }
    if (!pending && equal(value, expected.value)) {
      return null;
    }
    const yours = pending ? "a promise that never settles" : show(value);
    const evidence = contrast(call, show(expected.value), yours);
    return new Failed({ call, evidence, advice: adviceOn(value, expected.value) });
  }

  /** @type {(values: unknown[], difference: Failed, limit: number) => Failed} */
  function shrunk(values, difference, limit) {
    for (const smaller of withOneSimpler(values)) {
      if (tried.size > limit) {
        break;
      }
      const found = differenceOn(smaller);
      if (found) {
        return shrunk(smaller, found, limit);
      }
    }
    return difference;
  }

  /** @param {unknown[]} values */
  function check(values) {
    const difference = differenceOn(values);
    if (difference) {
      throw shrunk(values, difference, tried.size + SHRINKING_CALLS);
    }
  }

  function drawArguments() {
    const generated = new Arguments(like, constants);
    /** @type {Map<string, unknown[]>} */
    const drawn = new Map();
    for (let draw = 0; draw < DRAWS && drawn.size < CALLS; draw++) {
      const values = draw === 0 ? like : generated.next();
      if (hasOnly(characters, values) && assume(...values)) {
        drawn.set(callText(name, values), values);
      }
    }
    return [...drawn.values()];
  }

  // Most answers have the same constants, and so get the same arguments.
  ofSolution(JSON.stringify(constants), drawArguments).forEach((/** @type {unknown[]} */ values) => check(values));
  /** @type {string[][]} */
  const probes = JSON.parse(textsFor(JSON.stringify({ examples: textsIn(like), characters })));
  probes.forEach((texts, place) => texts.forEach((text) => check(withText(like, place, text))));
  if (compared < FEWEST_CALLS) {
    throw new Fault(`compare("${name}") found no arguments that assume and the solution accept.`);
  }
}

/** @type {(characters: string | undefined, values: unknown[]) => boolean} */
const hasOnly = (characters, values) =>
  characters === undefined || [...textsIn(values).join("")].every((each) => characters.includes(each));

/** @type {(answer: Visit, solution: Visit) => void} */
export function comparePrinted(answer, solution) {
  const [expected, actual] = [solution, answer].map((visit) => {
    visit.waitOut();
    return visit.printedLines();
  });
  if (expected.length === 0) {
    throw new Fault("there are no tests, and the solution prints nothing.");
  }
  for (let i = 0; i < Math.max(expected.length, actual.length); i++) {
    if (expected[i] !== actual[i]) {
      const [a, b] = [expected, actual].map((all) => (i < all.length ? show(all[i]) : "no more lines"));
      const advice = i < actual.length ? adviceOn(actual[i], expected[i]) : "";
      throw new Failed({ evidence: contrast(`Line ${i + 1} of the console`, a, b), advice });
    }
  }
}
