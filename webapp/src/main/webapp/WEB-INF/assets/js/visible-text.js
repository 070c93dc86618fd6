// The rule of the server's VisibleText, for text that the page shows before the server has seen it.

const JOINERS_AND_SELECTORS = String.raw`[\u200C\u200D\u180B-\u180F\uFE00-\uFE0F\u{E0100}-\u{E01EF}]`;
const SHAPELESS = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u034F\u115F\u1160\u17B4\u17B5\u3164\uFFA0\uFFFE\uFFFF]`;

/** Emoji, and scripts such as Persian, are spelled with joiners and selectors, so those stay. */
const HIDDEN = new RegExp(
  // eslint-disable-next-line no-misleading-character-class -- each joiner and mark is meant by itself
  String.raw`(?![\n\t]|${JOINERS_AND_SELECTORS})${SHAPELESS}|(?<![^\x00-\u036F])${JOINERS_AND_SELECTORS}(?!\u20E3)`,
  "gu",
);

/**
 * Writes each control, invisible or direction-changing character as its number.
 * @param {string} text
 */
export function visibleText(text) {
  return text
    .replaceAll("\r\n", "\n")
    .replace(HIDDEN, (found) => `<U+${found.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}>`);
}
