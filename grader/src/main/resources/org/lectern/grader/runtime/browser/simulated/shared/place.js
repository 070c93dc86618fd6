// Finds the learner's line in an error's stack.

/** The name of a reloaded answer says how many lines stand before it. */
const PLACE = /answer\.js(?:\+(\d+))?:(\d+):(\d+)/;

/**
 * @param {unknown} error
 * @returns {{line: number, column: number}} zeros if the stack does not pass through the answer
 */
export function placeOf(error) {
  const place = error instanceof Error ? PLACE.exec(String(error.stack)) : null;
  return { line: Math.max(0, Number(place?.[2]) - Number(place?.[1] ?? 0)) | 0, column: Number(place?.[3]) | 0 };
}
