package org.lectern.grader.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a typo was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that is nearest, ignoring case, if any is near enough to be worth offering. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String lower = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.max(1, Math.min(4, (typed.length() + 1) / 3)) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < bestDistance) {
        int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence to append to an error, or nothing. */
  public static String suggestion(String typed, Collection<String> candidates) {
    return nearest(typed, candidates).map(name -> " Did you mean " + name + "?").orElse("");
  }

  /** The edit distance between two words. Swapping two adjacent letters counts as one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
