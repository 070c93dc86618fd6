// The server's limit on an answer. The page knows it too, so that it need not send or keep more.

const MAX_KILOBYTES = 64;
const MAX_KILOBYTES_IN_ALL = 256;

export const TOO_LARGE = `This is larger than the size limit of ${MAX_KILOBYTES} KB.`;

/** @param {string} text */
export function pastLimit(text) {
  const limit = MAX_KILOBYTES << 10;
  return text.length > limit || new TextEncoder().encode(text).length > limit;
}

/**
 * @param {string} json a project's files
 * @returns {string} the limit that they pass, or nothing
 */
export function filesFault(json) {
  /** @type {[string, string][]} */
  const files = Object.entries(JSON.parse(json));
  const large = files.find(([, text]) => pastLimit(text));
  if (large) {
    return TOO_LARGE.replace("This", () => large[0]);
  }
  const bytes = new Blob(files.map(([, text]) => text)).size;
  return bytes > MAX_KILOBYTES_IN_ALL << 10 ? `The answer is larger than the size limit of ${MAX_KILOBYTES_IN_ALL} KB.` : "";
}
