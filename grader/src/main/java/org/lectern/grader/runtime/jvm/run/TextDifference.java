package org.lectern.grader.runtime.jvm.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Shows how two texts differ, even where the difference is invisible. */
public final class TextDifference {
  private static final int CONTEXT_LINES = 2;
  private static final int MAX_LINE = 160;

  private TextDifference() {}

  /**
   * Names a difference that is only in spaces, line ends or letter case, or that cannot be seen.
   */
  public static String nearMiss(String expected, String actual) {
    if (expected.equals(actual)) {
      return "";
    } else if (expected.replace(" ", "").equals(actual.replace(" ", ""))) {
      return "The only difference is in spaces.";
    } else if (expected.replace("\n", "").equals(actual.replace("\n", ""))) {
      return "The only difference is in line ends. println ends a line, and print does not.";
    } else if (squeeze(expected).equals(squeeze(actual))) {
      return "The only difference is in spaces and line ends.";
    } else if (expected.equalsIgnoreCase(actual)) {
      return "The only difference is in letter case.";
    } else if (squeeze(expected).equalsIgnoreCase(squeeze(actual))) {
      return "The only differences are in letter case and spaces.";
    }
    return Lookalikes.explain(expected, actual);
  }

  /** The first line that differs, with the lines before it. */
  public static String difference(String expected, String actual) {
    List<String> wanted = lines(expected);
    List<String> given = lines(actual);
    int at = 0;
    while (at < Math.min(wanted.size(), given.size()) && wanted.get(at).equals(given.get(at))) {
      at++;
    }
    String want = at < wanted.size() ? wanted.get(at) : "";
    String have = at < given.size() ? given.get(at) : "";
    int column = Arrays.mismatch(want.toCharArray(), have.toCharArray());
    int from = Math.max(0, column - MAX_LINE / 2);
    // Marks help only where what differs is invisible.
    boolean marked =
        squeeze(want).equalsIgnoreCase(squeeze(have))
            || squeeze(expected).equals(squeeze(actual))
            || want.matches("\\s+")
            || have.matches("\\s+");
    marked &= !want.equalsIgnoreCase(have);
    StringBuilder text = new StringBuilder();
    for (int i = Math.max(0, at - CONTEXT_LINES); i < at; i++) {
      text.append(row("line " + (i + 1) + ":", visible(wanted.get(i), 0, marked)));
    }
    text.append(row("expected:", visible(want, from, marked)));
    text.append(row("yours:", visible(have, from, marked)));
    return marked ? text + "  (· is a space, and ↵ a line end)" : text.toString().stripTrailing();
  }

  private static String row(String label, String text) {
    return String.format(Locale.ROOT, "  %-9s %s\n", label, text);
  }

  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  private static String visible(String line, int from, boolean marked) {
    if (line.isEmpty()) {
      return "(no more output)";
    }
    int to = Math.min(line.length(), from + MAX_LINE);
    String shown = line.substring(from, to);
    return (from > 0 ? "..." : "")
        + (marked
            ? shown.replace(' ', '·').replace('\n', '↵').replace('\t', '→').replace('\u00a0', '⍽')
            : shown.stripTrailing())
        + (to < line.length() ? "..." : "");
  }

  private static String squeeze(String text) {
    return text.replaceAll("[\\s\\u00a0]+", "");
  }
}
