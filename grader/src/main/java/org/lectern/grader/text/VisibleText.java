package org.lectern.grader.text;

import java.util.regex.Pattern;

/**
 * Writes each control, invisible or direction-changing character as its number, such as {@code
 * <U+001B>}. Feedback quotes answers, which must not steer a terminal or disguise a page.
 */
public final class VisibleText {
  private static final String JOINERS_AND_SELECTORS =
      "\\u200C\\u200D\\u180B-\\u180F\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}";

  /** Letters and marks that have no shape, and the two that XML forbids. */
  private static final String BLANKS =
      "\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u3164\\uFFA0\\uFFFE\\uFFFF";

  /** Emoji, and scripts such as Persian, are spelled with joiners and selectors, so those stay. */
  private static final Pattern HIDDEN =
      Pattern.compile(
          "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}%1$s&&[^\\n\\t%2$s]]|(?<![^\\x00-\\u036F])[%2$s](?!\\u20E3)"
              .formatted(BLANKS, JOINERS_AND_SELECTORS));

  private VisibleText() {}

  /** Line breaks and tabs stay as they are. */
  public static String of(String text) {
    // The pattern is slow, and most texts are plain ASCII.
    if (text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~'))) {
      return text;
    }
    return HIDDEN
        .matcher(text.replace("\r\n", "\n"))
        .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
  }
}
