// The realm of tests.js: gives it its functions, and runs its tests one at a time for Java.

import { show } from "../shared/show.js";
import { Fault, callText, compareCalls, comparePrinted } from "./compare.js";
import { expectation } from "./expect.js";
import { pageOf } from "./page.js";
import { Failed, Visit } from "./visit.js";

/**
 * @param {import("./visit.js").Tabs} tabs
 * @param {string} repliesJson
 * @param {string} constantsJson
 * @param {(requestJson: string) => string} textsFor Java's ArgumentTexts
 */
export function start(tabs, repliesJson, constantsJson, textsFor) {
  const replies = JSON.parse(repliesJson);
  /** @type {{name: string, hidden: boolean, body: () => unknown}[]} */
  const tests = [];
  /** @type {Visit | null} */
  let visit = null;
  let expectations = 0;
  /** One for each expect that has not met its matcher yet. */
  const unchecked = new Set();

  const current = () => {
    if (!visit) {
      throw new Fault("the answer can be used only inside a test.");
    }
    return visit;
  };
  /** @type {(hidden: boolean) => (name: string, body: () => unknown) => void} */
  const declare = (hidden) => (name, body) => {
    if (typeof name !== "string" || typeof body !== "function" || visit) {
      throw new Fault('write each test at the top level, as test("name", () => { ... }).');
    }
    tests.push({ name, hidden, body });
  };

  Object.assign(globalThis, answerFunctions(current), {
    page: pageOf(current),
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
        compareCalls(name, comparison, { answer: current(), solution, constants, textsFor });
      });
    },
  });

  return {
    list() {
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
      unchecked.clear();
      const outcome = outcomeOfTest(tests[index].body, visit, () => expectations);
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
        alone,
        () => 1,
      );
      const stopped = !outcome.passed && !("thrown" in outcome);
      const printed = stopped ? "" : alone.askDespiteErrors("printed").value;
      return JSON.stringify({ ...outcome, printed });
    },
  };
}

/** @type {(body: () => unknown, visit: Visit, expectations: () => number) => {passed: boolean, steps: string[]}} */
function outcomeOfTest(body, visit, expectations) {
  try {
    if (body() instanceof Promise) {
      throw new Fault("a test cannot be async. Use wait instead.");
    }
    if (expectations() === 0) {
      throw new Failed({ evidence: "The test found nothing to check." });
    }
    visit.wait(0);
    return { passed: true, steps: [] };
  } catch (error) {
    // A misspelt name is the author's mistake. Any other error comes from using the answer's value.
    if (error instanceof Fault || error instanceof ReferenceError) {
      throw error;
    }
    const why = error instanceof Failed ? error.why : { evidence: `The test could not go on: ${error}` };
    return { passed: false, steps: visit.steps, ...why };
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
    reply(reply) {
      current().steps.push(`The server's reply is ${show(reply)}.`);
      current().arrange("reply", [reply]);
    },
    /** @param {number} milliseconds */
    wait(milliseconds) {
      current().wait(0);
      current().steps.push(`Wait ${milliseconds} ms.`);
      current().wait(milliseconds);
    },
  };
}
