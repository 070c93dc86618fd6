package org.lectern.grader.runtime.container.jsp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that word processors and web pages put into pasted code. */
public final class PastedJsp {
  /** A joiner between two characters beyond ASCII is part of an emoji or of a word. */
  private static final Pattern UNSEEN =
      Pattern.compile(
          "[\\p{Cf}&&[^\\u200C\\u200D]]|(?<!\\P{ASCII})[\\u200C\\u200D]|[\\u200C\\u200D](?!\\P{ASCII})");

  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern LOOKALIKE = Pattern.compile("[“”„‘’−–—]");

  private PastedJsp() {}

  static String clean(String source) {
    return SPACE.matcher(UNSEEN.matcher(source).replaceAll("")).replaceAll(" ");
  }

  /** A sentence on the first curly quote or dash in the text, or nothing. */
  public static String lookalike(String text) {
    Matcher found = LOOKALIKE.matcher(text);
    if (!found.find()) {
      return "";
    }
    return found.group()
        + switch (found.group()) {
          case "‘", "’" -> " is a curly quote. Type a straight one: '";
          case "−", "–", "—" -> " only looks like a minus. Type a plain one: -";
          default -> " is a curly quote. Type a straight one: \"";
        };
  }
}
