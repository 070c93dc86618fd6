package org.lectern.grader.author.create;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text in a GIFT file, with its backslash escapes and its optional {@code [html]} label. */
final class GiftText {
  private static final String SPECIAL = "\\:#={}~n";
  private static final String MEANT = "\\:#={}~\n";

  /** Noncharacters stand in for escaped signs, so that the syntax can be split on the real ones. */
  private static final char FIRST_STAND_IN = '\uFDD0';

  private static final Pattern LABEL = Pattern.compile("^\\s*\\[(html|moodle|plain|markdown)]");

  private GiftText() {}

  static String hideEscapes(String text) {
    return Pattern.compile("\\\\([\\\\:#={}~n])")
        .matcher(text)
        .replaceAll(
            escape -> Character.toString(FIRST_STAND_IN + SPECIAL.indexOf(escape.group(1))));
  }

  static String format(String text, String otherwise) {
    Matcher label = LABEL.matcher(text);
    return label.find() ? label.group(1) : otherwise;
  }

  static String plain(String text) {
    String plain = LABEL.matcher(text).replaceFirst("");
    for (int i = 0; i < MEANT.length(); i++) {
      plain = plain.replace((char) (FIRST_STAND_IN + i), MEANT.charAt(i));
    }
    return plain.strip();
  }

  static String markdown(String text, String questionFormat) {
    return MoodleText.markdown(plain(text), format(text, questionFormat));
  }
}
