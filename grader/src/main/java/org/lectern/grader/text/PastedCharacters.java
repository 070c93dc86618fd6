package org.lectern.grader.text;

import java.util.Optional;

/** The characters that word processors and web pages put into pasted code. */
public final class PastedCharacters {
  private PastedCharacters() {}

  /** Byte-order, zero-width and direction marks, and soft hyphens. */
  public static boolean isInvisible(int c) {
    return c > 127 && Character.getType(c) == Character.FORMAT;
  }

  /** If the character is a curly quote or a dash, says so and what to type in its place. */
  public static Optional<String> lookalike(int c) {
    String shown = Character.toString(c);
    return Optional.ofNullable(
        switch (c) {
          case '“', '”', '„', '«', '»' -> shown + " is a curly quote. Type a straight quote: \"";
          case '‘', '’', '‚', '´' -> shown + " is a curly quote. Type a straight quote: '";
          case '−' -> shown + " is the Unicode minus sign. Type a plain minus: -";
          case '–', '—', '‐', '‑' -> shown + " is a dash. Type a plain minus: -";
          default -> null;
        });
  }
}
