package org.lectern.grader.runtime.jvm.run;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names the characters in which two texts differ, when the texts look the same. */
final class Lookalikes {
  /** Cyrillic and Greek letters and some punctuation, each followed by what it is taken for. */
  private static final String PAIRS =
      "аaеeоoрpсcуyхxіiјjѕsАAВBЕEКKМMНHОOРPСCТTХXІIοoΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧX‐-–-—-−-‘'’'“\"”\"";

  private static final Pattern CHARACTER_AS_SEEN = Pattern.compile("\\X");
  private static final int MAX_NAMED = 4;

  private Lookalikes() {}

  /** A sentence on the first difference, or nothing if the texts look different. */
  static String explain(String expected, String actual) {
    if (expected.equals(actual) || !appearance(expected).equals(appearance(actual))) {
      return "";
    }
    List<String> wanted = characters(expected);
    List<String> given = characters(actual);
    int at = Arrays.mismatch(wanted.toArray(), given.toArray());
    return "The texts look the same, but their characters differ. Yours has %s where %s is expected."
        .formatted(names(given, at), names(wanted, at));
  }

  private static String appearance(String text) {
    StringBuilder seen = new StringBuilder();
    for (char c :
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("[\\p{Cf}\\uFE00-\\uFE0F]", "")
            .toCharArray()) {
      int pair = c < 128 ? -1 : PAIRS.indexOf(c);
      seen.append(pair < 0 ? c : PAIRS.charAt(pair + 1));
    }
    return seen.toString();
  }

  private static List<String> characters(String text) {
    return CHARACTER_AS_SEEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String names(List<String> characters, int at) {
    return at >= characters.size()
        ? "nothing"
        : characters
            .get(at)
            .codePoints()
            .limit(MAX_NAMED)
            .mapToObj(
                c ->
                    "U+%04X (%s)"
                        .formatted(
                            c,
                            Objects.toString(Character.getName(c), "unknown")
                                .toLowerCase(Locale.ROOT)))
            .collect(Collectors.joining(" and "));
  }
}
