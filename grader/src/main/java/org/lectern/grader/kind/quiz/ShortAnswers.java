package org.lectern.grader.kind.quiz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.Question;
import org.lectern.grader.text.TypedResponse;

/**
 * Compares a typed word or two with the accepted texts. An article, closing punctuation and quotes
 * are overlooked, unless the accepted text looks like code in which they would mean something.
 */
final class ShortAnswers {
  /** A single letter is more likely a name in code than a word. */
  private static final String WORDS = "\\p{L}[\\p{L}\\p{N}'-]+(?: [\\p{L}\\p{N}'-]{2,})*";

  private static final Pattern PHRASE = Pattern.compile("(?i)(?:(?:the|an?) )?(" + WORDS + ")\\.?");
  private static final Pattern ARTICLE =
      Pattern.compile("(?i)(?:the|an?) (?<inner>\\p{L}\\S.*|['\"`].+)");
  private static final Pattern FULL_STOP = Pattern.compile("(?<inner>.*[\\p{L}\\p{N})'\"`]) ?\\.");
  private static final Pattern EXCLAMATION = Pattern.compile("(?<inner>.*[^!?.])[!?]");
  private static final Pattern BACKTICKS = Pattern.compile("`(?<inner>.+)`");
  private static final Pattern QUOTES = Pattern.compile("([\"'])(?<inner>.+)\\1");

  /** In quotes, each of these would be a string, and so another value. */
  private static final Pattern VALUE =
      Pattern.compile("(?i)null|true|false|undefined|NaN|[-+]?[\\d.]+|.|.*[\"(\\[].*|'.*");

  private ShortAnswers() {}

  /** {@code same} compares two texts, with or without their letter case. */
  static boolean accepts(Question.ShortText key, String typed, BiPredicate<String, String> same) {
    for (String text : key.accepted()) {
      String accepted = TypedResponse.tidy(text);
      Matcher phrase = PHRASE.matcher(accepted);
      boolean prose = !key.matchCase() && phrase.matches();
      String wanted = compact(prose ? phrase.group(1) : accepted);
      if (readings(typed, wrappers(accepted, prose)).stream()
          .anyMatch(reading -> same.test(wanted, compact(reading)))) {
        return true;
      }
    }
    return false;
  }

  /** What may stand around an accepted text. */
  private static List<Pattern> wrappers(String accepted, boolean prose) {
    List<Pattern> wrappers = new ArrayList<>();
    if (!accepted.endsWith(".") || prose) {
      wrappers.add(FULL_STOP);
    }
    if (prose) {
      wrappers.add(EXCLAMATION);
    }
    if (accepted.matches("\\p{L}\\S.*") || prose) {
      wrappers.add(ARTICLE);
    }
    if (!accepted.contains("`")) {
      wrappers.add(BACKTICKS);
    }
    if (!VALUE.matcher(accepted).matches()) {
      wrappers.add(QUOTES);
    }
    return wrappers;
  }

  /** The text, and what is left of it as each wrapper comes off, once at most and in any order. */
  private static List<String> readings(String text, List<Pattern> wrappers) {
    List<String> readings = new ArrayList<>(List.of(text));
    for (Pattern wrapper : wrappers) {
      Matcher match = wrapper.matcher(text);
      if (match.matches()) {
        List<Pattern> others = wrappers.stream().filter(other -> !other.equals(wrapper)).toList();
        readings.addAll(readings(match.group("inner").strip(), others));
      }
    }
    return readings;
  }

  /** Only a space between two words matters, so {@code COUNT( * )} is {@code COUNT(*)}. */
  private static String compact(String text) {
    return text.replaceAll("(?U)(?<!\\w) | (?!\\w)", "");
  }
}
