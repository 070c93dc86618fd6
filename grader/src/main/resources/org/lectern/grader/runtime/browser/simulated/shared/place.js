// Finds the learner's line in an error's stack.

/**
 * @param {unknown} error
 * @returns {{line: number, column: number}} zeros if the stack does not pass through the answer
 */
export function placeOf(error) {
  const place = error instanceof Error ? /answer\.js:(\d+):(\d+)/.exec(String(error.stack)) : null;
  return { line: Number(place?.[1]) | 0, column: Number(place?.[2]) | 0 };
}
