package org.lectern.grader.author.create;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lectern.grader.text.JavaOutline;

/**
 * A test file, in which the tests that a learner was meant to switch on are on.
 *
 * @param switchedOn how many {@code Disabled} marks were removed
 * @param kept the reasons of those that stay
 */
record DisabledTests(String text, int switchedOn, List<String> kept) {
  private static final Pattern MARK =
      Pattern.compile("@(?:org\\.junit\\.jupiter\\.api\\.)?Disabled\\b(\\s*\\([^()]*\\))?");
  private static final Pattern FOR_THE_LEARNER =
      Pattern.compile(
          "(?i)\\b(remove|delete|enable|uncomment|activate|ready|implement|exercise|step|task|to ?do)");

  /**
   * A mark is for the learner if it gives no reason or speaks of their work, or if {@code all} are.
   */
  static DisabledTests in(String text, boolean all) {
    StringBuilder changed = new StringBuilder(text);
    List<MatchResult> marks = MARK.matcher(JavaOutline.of(text).code()).results().toList();
    List<String> kept = new ArrayList<>();
    for (int i = marks.size() - 1; i >= 0; i--) {
      MatchResult mark = marks.get(i);
      String reason =
          mark.group(1) == null
              ? ""
              : text.substring(mark.start(1), mark.end(1)).replaceAll("^\\s*\\(|\\)$", "").strip();
      if (all || reason.isEmpty() || FOR_THE_LEARNER.matcher(reason).find()) {
        remove(changed, mark.start(), mark.end());
      } else {
        kept.add(0, reason);
      }
    }
    String result =
        kept.isEmpty()
            ? changed.toString().replace("import org.junit.jupiter.api.Disabled;\n", "")
            : changed.toString();
    return new DisabledTests(result, marks.size() - kept.size(), kept);
  }

  /** Removes the whole line, if the mark is alone on it. */
  private static void remove(StringBuilder text, int start, int end) {
    int lineStart = text.lastIndexOf("\n", start) + 1;
    int lineEnd = text.indexOf("\n", end) + 1;
    boolean alone =
        lineEnd > 0
            && text.substring(lineStart, start).isBlank()
            && text.substring(end, lineEnd).isBlank();
    text.delete(alone ? lineStart : start, alone ? lineEnd : end);
  }
}
