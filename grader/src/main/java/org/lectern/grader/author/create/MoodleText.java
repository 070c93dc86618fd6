package org.lectern.grader.author.create;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Converts a text in one of Moodle's four formats to Markdown that shows the same. */
final class MoodleText {
  /**
   * What Moodle takes for maths. Two dollars on different lines are more likely a SQL delimiter.
   */
  private static final Pattern MATHS =
      Pattern.compile("(?s:\\\\\\(.+?\\\\\\)|\\\\\\[.+?\\\\])|\\$\\$(?:(?!<br|</p).)+?\\$\\$");

  private static final Pattern CODE_OR_MATHS =
      Pattern.compile("(?is:<(pre|code)\\b.*?</\\1>|<[a-z][^<>]*>)|" + MATHS);

  private static final Pattern TAG = Pattern.compile("(?i)</[a-z][a-z0-9]*>|<(br|hr|img)\\b");

  /** A noncharacter, which holds the place of maths while the text around it is escaped. */
  private static final String STAND_IN = "\uFDEF";

  private MoodleText() {}

  /**
   * {@code format} is html, plain or markdown. Any other is Moodle's own: HTML whose line ends
   * count.
   */
  static String markdown(String text, String format) {
    if (text.isBlank() || format.equals("markdown")) {
      return text.strip();
    }
    if (format.equals("plain")) {
      return escaped(text);
    }
    if (format.equals("html")) {
      return block(text.strip());
    }
    return TAG.matcher(text).find()
        ? block(text.strip().replaceAll("(?<!>)\n(?!<)", "<br>"))
        : escaped(Parser.unescapeEntities(text, true));
  }

  /** Markdown leaves a block of HTML alone, up to its first blank line. */
  private static String block(String html) {
    String marked =
        CODE_OR_MATHS
            .matcher(html)
            .replaceAll(
                part ->
                    part.group().startsWith("<")
                        ? "$0"
                        : Matcher.quoteReplacement("<tex-math>" + tex(part) + "</tex-math>"));
    return "<div>" + marked.replaceAll("\n(?=\\h*\n)", "&#10;") + "</div>";
  }

  private static String escaped(String plain) {
    String text = ImportedQuestion.markdown(MATHS.matcher(plain).replaceAll(STAND_IN));
    for (Matcher maths = MATHS.matcher(plain); maths.find(); ) {
      text = text.replaceFirst(STAND_IN, Matcher.quoteReplacement("$`" + tex(maths) + "`$"));
    }
    return text;
  }

  private static String tex(MatchResult maths) {
    return maths.group().substring(2, maths.group().length() - 2).strip().replaceAll("\\s+", " ");
  }
}
