package org.lectern.grader.runtime.jvm.source;

import java.util.Locale;

/** The characters that word processors and web pages put into pasted code. */
final class PastedJava {
  private PastedJava() {}

  /** Byte-order, zero-width and direction marks, and soft hyphens. */
  static boolean isDropped(int c) {
    return c > 127 && Character.getType(c) == Character.FORMAT;
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** Why a character cannot stand outside a literal, and what to type in its place. */
  static String explain(int c) {
    String shown = Character.toString(c);
    return switch (c) {
      case '“', '”', '„', '«', '»' -> shown + " is a curly quote. Type a straight quote: \"";
      case '‘', '’', '‚', '´' -> shown + " is a curly quote. Type a straight quote: '";
      case '−' -> shown + " is the Unicode minus sign. Type a plain minus: -";
      case '–', '—', '‐', '‑' -> shown + " is a dash. Type a plain minus: -";
      case '×' -> shown + " is not Java. Multiply with *";
      case '÷' -> shown + " is not Java. Divide with /";
      case '≤' -> shown + " is not Java. Type <=";
      case '≥' -> shown + " is not Java. Type >=";
      case '≠' -> shown + " is not Java. Type !=";
      case '→' -> shown + " is not Java. Type ->";
      case '`' ->
          "a backtick (`) is not Java. Leave out any ``` lines, and put text in \"quotes\".";
      case '#' -> "# is not Java. A comment starts with //";
      case '\\' -> "a backslash can only stand inside quotes.";
      default ->
          String.format(
              Locale.ROOT,
              "the character U+%04X (%s) can only stand inside quotes or in a comment.",
              c,
              Character.isDefined(c) ? Character.getName(c).toLowerCase(Locale.ROOT) : "unknown");
    };
  }
}
