// The server's limit on an answer. The page knows it too, so that it need not send or keep more.

const MAX_KILOBYTES = 64;

export const TOO_LARGE = `This is larger than the size limit of ${MAX_KILOBYTES} KB.`;

/** @param {string} text */
export function pastLimit(text) {
  const limit = MAX_KILOBYTES << 10;
  return text.length > limit || new TextEncoder().encode(text).length > limit;
}
