package org.lectern.grader.java.source;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone meant. */
public final class Spelling {
  private Spelling() {}

  /** The nearest other name, if it is near enough to be a slip. */
  public static Optional<String> meant(String typed, Collection<String> names) {
    return nearest(typed, names).filter(name -> distance(typed, name) <= typed.length() / 3);
  }

  public static Optional<String> nearest(String typed, Collection<String> names) {
    return names.stream()
        .filter(name -> !name.equals(typed))
        .min(
            Comparator.<String>comparingInt(name -> distance(typed, name))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** Edits between two names, where case is free and swapping neighbours is one edit. */
  private static int distance(String first, String second) {
    if (Math.max(first.length(), second.length()) > 100) {
      return Integer.MAX_VALUE;
    }
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] edits = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length][b.length];
  }
}
