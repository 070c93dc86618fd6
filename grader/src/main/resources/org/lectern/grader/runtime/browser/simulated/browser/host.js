// What Java does for the simulated browser. Only text and booleans pass, in either direction.

/**
 * @typedef {object} Host
 * @property {(type: string, member: string) => boolean} inBrowsers whether real browsers have it
 * @property {(tag: string) => string} interfaceOf such as HTMLDivElement
 * @property {(feature: string) => void} missing notes that the answer wanted a feature we lack
 * @property {() => void} tooMuchOutput
 * @property {(markup: string, context: string) => string} parse gives a JSON list of nodes
 */

/** Filled in before anything else runs. */
export const host = /** @type {Host} */ ({});

/**
 * Notes a gap, and gives the error to throw.
 * @param {string} feature
 */
export function missing(feature) {
  host.missing(feature);
  return new Error(`Lectern does not have ${feature}`);
}
