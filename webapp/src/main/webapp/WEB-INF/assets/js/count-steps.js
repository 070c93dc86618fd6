// Puts a call into each loop and function, so that the frame can stop code that never ends.
// It also renames location, which no script can replace, to the one that the frame makes.

const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
const WINDOWS = ["window", "document", "self", "globalThis"];
const FUNCTIONS = /^(Function|ArrowFunction)(Declaration|Expression)$/;

/**
 * Every line keeps its number.
 * @param {string} code
 * @returns {Promise<string | null>} null if the code does not parse
 */
export async function withCountedSteps(code) {
  /** @type {typeof import("acorn")} */
  const acorn = await import(`${document.documentElement.dataset.assets}/acorn/acorn.js`);
  let program;
  try {
    program = acorn.parse(code, { ecmaVersion: "latest", locations: true });
  } catch {
    return null;
  }
  /** @type {{at: number, text: string}[]} */
  const insertions = [];
  visit(program, (at, text) => insertions.push({ at, text }));
  // The sort is stable, so what closes an inner node stays before what closes an outer one.
  insertions.sort((a, b) => a.at - b.at);
  return insertions.reduceRight((text, next) => text.slice(0, next.at) + next.text + text.slice(next.at), code);
}

/**
 * @param {any} node
 * @param {(at: number, text: string) => void} insert
 */
function visit(node, insert) {
  const { type = "", body, loc } = node;
  const step = `lecternStep(${loc?.start.line})`;
  let closing = "";
  if (LOOPS.test(type)) {
    insert(body.start, `{${step};`);
    closing = "}";
  } else if (FUNCTIONS.test(type) && node.expression) {
    insert(body.start, `(${step}, `);
    closing = ")";
  } else if (FUNCTIONS.test(type)) {
    // "use strict" counts only while it comes first.
    insert(body.body[0]?.directive ? body.body[0].end : body.start + 1, `;${step};`);
  }
  if (type === "Identifier" && node.name === "location") {
    insert(node.start, "lectern_");
  } else if (node.shorthand && node.key.name === "location") {
    insert(node.start, "location: ");
  }
  // A property that happens to be called location keeps its name.
  const propertyName = node.computed || WINDOWS.includes(node.object?.name) ? null : (node.key ?? node.property);
  for (const [role, child] of Object.entries(node).flatMap(([key, value]) => [value].flat().map((it) => [key, it]))) {
    if (typeof child?.type === "string" && (child !== propertyName || role === "value")) {
      visit(child, insert);
    }
  }
  if (closing) {
    insert(body.end, closing);
  }
}
