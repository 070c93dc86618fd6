// The realm of tests.js: gives it its functions, and runs its tests one at a time for Java.

import { show } from "../shared/show.js";
import { Fault, callText, compareCalls, comparePrinted } from "./compare.js";
import { PageComparison } from "./compare-page.js";
import { expectation } from "./expect.js";
import { pageOf } from "./page.js";
import { Failed, Visit } from "./visit.js";

/** How many of the solution's results are kept, for all tests together. */
const MAX_KEPT_RESULTS = 1000;

/**
 * @param {import("./visit.js").Tabs} tabs
 * @param {string} repliesJson
 * @param {(requestJson: string) => string} textsFor Java's ArgumentTexts
 */
export function start(tabs, repliesJson, textsFor) {
  const replies = JSON.parse(repliesJson);
  /** @type {{name: string, hidden: boolean, body: () => unknown}[]} */
  const tests = [];
  /** @type {Visit | null} */
  let visit = null;
  let expectations = 0;
  let constantsJson = "[]";
  let settling = 0;
  let running = 0;
  let failureShown = false;
  /** The only thing that lasts from one answer to the next. */
  const kept = new Map();
  /** One for each expect that has not met its matcher yet. */
  const unchecked = new Set();

  const current = () => {
    if (!visit) {
      throw new Fault("the answer can be used only inside a test.");
    }
    return visit;
  };
  /** @type {(key: string, work: () => any) => any} */
  function ofSolution(key, work) {
    const name = `${running} ${key}`;
    if (!kept.has(name)) {
      if (kept.size >= MAX_KEPT_RESULTS) {
        kept.clear();
      }
      kept.set(name, work());
    }
    return kept.get(name);
  }
  /** @type {(hidden: boolean) => (name: string, body: () => unknown) => void} */
  const declare = (hidden) => (name, body) => {
    if (typeof name !== "string" || typeof body !== "function" || visit) {
      throw new Fault('write each test at the top level, as test("name", () => { ... }).');
    }
    tests.push({ name, hidden, body });
  };

  Object.assign(globalThis, answerFunctions(current), {
    page: pageOf(current, () => settling),
    test: declare(false),
    hiddenTest: declare(true),
    /** @type {(value: unknown, label?: string) => unknown} */
    expect(value, label) {
      expectations++;
      const number = expectations;
      const used = () => unchecked.delete(number);
      unchecked.add(number);
      const reading = current().lastReading;
      if (!label && reading && Object.is(reading.value, value)) {
        // The call is about to be shown as the evidence, so it is no step towards it.
        if (reading.call && current().steps.at(-1) === reading.call) {
          current().steps.pop();
        }
        return expectation(value, reading, used);
      }
      return expectation(value, { label: label ?? "The value" }, used);
    },
    /** @type {(name: string, comparison: import("./compare.js").Comparison) => void} */
    compare(name, comparison) {
      if (!Array.isArray(comparison?.like) || comparison.like.length === 0) {
        throw new Fault('give compare an example, as in compare("add", { like: [1, 2] }).');
      }
      declare(false)(`${name} works on other arguments`, () => {
        expectations++;
        const solution = new Visit(tabs, "solution", replies);
        const constants = JSON.parse(constantsJson);
        compareCalls(name, comparison, { answer: current(), solution, ofSolution, constants, textsFor });
      });
    },
    /** @param {any} options */
    comparePage(options) {
      const comparison = new PageComparison(options, {
        visit: (side) => (visit = new Visit(tabs, side, replies)),
        ofSolution,
        probes: (examples) => JSON.parse(textsFor(JSON.stringify({ examples }))),
      });
      declare(false)("the page works in other sequences of events", () => {
        expectations++;
        comparison.run(!failureShown);
      });
    },
    /** @param {number} milliseconds */
    settleAfterActions(milliseconds) {
      if (visit || !(milliseconds >= 0)) {
        throw new Fault("write settleAfterActions at the top level, with a number of milliseconds.");
      }
      settling = milliseconds;
    },
  });

  return {
    /**
     * Starts on another answer.
     * @param {() => void} declareTests tests.js, whose variables are made afresh
     * @param {string} constants
     */
    list(declareTests, constants) {
      visit = null;
      tests.length = settling = 0;
      failureShown = false;
      constantsJson = constants;
      declareTests();
      if (tests.length === 0) {
        declare(false)("prints what the task asks for", () => {
          expectations++;
          comparePrinted(current(), new Visit(tabs, "solution", replies));
        });
      }
      return JSON.stringify(tests.map(({ name, hidden }) => ({ name, hidden })));
    },
    /** @param {number} index */
    runTest(index) {
      visit = new Visit(tabs, "answer", replies);
      expectations = 0;
      running = index;
      unchecked.clear();
      const outcome = outcomeOfTest(tests[index].body, current, () => expectations);
      failureShown ||= !outcome.passed && !tests[index].hidden;
      if (outcome.passed && unchecked.size > 0) {
        throw new Fault(`in the test "${tests[index].name}", an expect checks nothing. End it with a matcher, such as .toEqual(3).`);
      }
      return JSON.stringify(outcome);
    },
    /** @param {string} responsesJson what to type into each prompt */
    runAlone(responsesJson) {
      const alone = new Visit(tabs, "answer", replies);
      alone.arrange("respond", JSON.parse(responsesJson));
      const outcome = outcomeOfTest(
        () => alone.waitOut(),
        () => alone,
        () => 1,
      );
      const stopped = !outcome.passed && !("thrown" in outcome);
      const printed = stopped ? "" : alone.askDespiteErrors("printed").value;
      return JSON.stringify({ ...outcome, printed });
    },
  };
}

/** @type {(body: () => unknown, current: () => Visit, expectations: () => number) => {passed: boolean, steps: string[]}} */
function outcomeOfTest(body, current, expectations) {
  try {
    if (body() instanceof Promise) {
      throw new Fault("a test cannot be async. Use wait instead.");
    }
    if (expectations() === 0) {
      throw new Failed({ evidence: "The test found nothing to check." });
    }
    current().wait(0);
    return { passed: true, steps: [] };
  } catch (error) {
    // A misspelt name is the author's mistake. Any other error comes from using the answer's value.
    if (error instanceof Fault || error instanceof ReferenceError) {
      throw error;
    }
    const why = error instanceof Failed ? error.why : { evidence: `The test could not go on: ${error}` };
    return { passed: false, steps: current().steps, ...why };
  }
}

/** @param {() => Visit} current */
function answerFunctions(current) {
  /** @type {(call: string, command: "run" | "call", ...values: unknown[]) => any} */
  function outcomeOf(call, command, ...values) {
    current().wait(0);
    current().steps.push(call);
    const outcome = current().outcomeOf(command, ...values);
    if (outcome.pending) {
      throw new Failed({ evidence: "Its promise never settles.", call });
    }
    current().wait(0);
    return outcome;
  }

  /** @type {typeof outcomeOf} */
  function valueOf(call, command, ...values) {
    const { value, thrown } = outcomeOf(call, command, ...values);
    if (thrown) {
      throw new Failed({ thrown, call });
    }
    return current().read(call, value, call);
  }

  return {
    /** @type {(name: string, ...values: unknown[]) => unknown} */
    call: (name, ...values) => valueOf(callText(name, values), "call", name, values),
    /** @param {string} code */
    run(code) {
      const [, name, expression] = /^(?:const\s+([\w$]+)\s*=)?(.*?);?$/s.exec(code.trim()) ?? [];
      return valueOf(code, "run", expression, name);
    },
    /** @param {string} code */
    thrownBy(code) {
      const { thrown } = outcomeOf(code, "run", code);
      const text = thrown ? [thrown.name, thrown.message].filter(Boolean).join(": ") : null;
      return current().read(`The error thrown by ${code}`, text, code);
    },
    printed: () => current().read("The lines in the console", current().printedLines()),
    dialogs: () => current().read("The messages of the dialogs", current().ask("dialogs")),
    requests: () => current().read("The requests to the server", current().ask("requests")),
    /** @param {unknown[]} responses */
    respond(...responses) {
      current().steps.push(`When asked, answer ${responses.map((r) => show(r)).join(", then ")}.`);
      current().arrange("respond", responses);
    },
    /** @param {import("../shared/server.js").Reply} reply */
    reply: (reply) => current().reply(reply),
    /** @param {number} milliseconds */
    wait: (milliseconds) => current().pause(milliseconds),
  };
}
