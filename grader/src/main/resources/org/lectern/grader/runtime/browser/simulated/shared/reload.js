// Loading the same answer again in the same window, which is far quicker than making a new one.

/** @type {(() => void)[]} */
const resets = [];

/**
 * Whatever keeps state for one load of the page says here how to forget it.
 * @param {() => void} reset
 */
export function onReload(reset) {
  resets.push(reset);
}

export function forgetLoad() {
  for (let i = 0; i < resets.length; i++) {
    resets[i]();
  }
}

/**
 * Runs code where it sees the answer's top-level names. After a reload, they are in a function.
 * @type {{evaluate: (code: string) => any}}
 */
export const topLevel = { evaluate: globalThis.eval };
