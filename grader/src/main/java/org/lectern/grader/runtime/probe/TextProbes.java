package org.lectern.grader.runtime.probe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Texts at the edges of a pattern, a constant or an example. The same input gives the same list.
 */
public final class TextProbes {
  static final String SIGNS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

  /**
   * Amounts that a double holds a little too low or too high, so that cutting or rounding slips.
   */
  public static final List<String> AWKWARD_AMOUNTS =
      List.of("0.07", "0.29", "0.57", "1.10", "1.15", "4.35", "8.20", "19.99", "1024.10");

  private static final Pattern AMOUNT = Pattern.compile("\\d+\\.\\d+");
  private static final int MAX_NEAR_MISSES = 300;

  private TextProbes() {}

  /** Matches, and near misses at each character and each repeat. The first is a plain match. */
  public static List<String> aroundPattern(String regex) {
    List<String> samples = RegexSamples.of(regex);
    return samples.isEmpty()
        ? samples
        : inTurn(List.of(samples, withAmounts(samples.get(0))), Integer.MAX_VALUE);
  }

  /** The constant, and then the same in another case, cut short, and with a prefix or a suffix. */
  public static List<String> aroundConstant(String text) {
    List<String> all = new ArrayList<>(List.of(text, text + "a", "a" + text));
    all.addAll(List.of(text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT)));
    all.addAll(List.of(text + " ", " " + text, text + " a", text + "1", text + text, text + "\n"));
    if (!text.isEmpty()) {
      int second = text.offsetByCodePoints(0, 1);
      all.add(otherCase(text.substring(0, second)) + text.substring(second));
      all.add(text.substring(second));
      all.add(text.substring(0, text.offsetByCodePoints(text.length(), -1)));
    }
    return all.stream().distinct().toList();
  }

  /** A typical input with one character changed, dropped or added, at each of its places. */
  public static List<String> aroundExample(String text) {
    List<List<String>> groups = new ArrayList<>(List.of(aroundConstant(text), withAmounts(text)));
    for (int at = 0; at < Math.min(text.length(), MAX_NEAR_MISSES); ) {
      int next = text.offsetByCodePoints(at, 1);
      String before = text.substring(0, at);
      String here = text.substring(at, next);
      String after = text.substring(next);
      List<String> others = new ArrayList<>(List.of("", here + here, otherCase(here)));
      others.addAll(List.of(" " + here, "a", "0", "_", "é", "-", " ", ".", "É"));
      // Each place starts elsewhere in the list, so that a short prefix of the result has all.
      Collections.rotate(others, -at);
      groups.add(others.stream().map(other -> before + other + after).toList());
      at = next;
    }
    return inTurn(groups, MAX_NEAR_MISSES);
  }

  /** The first of each list, then the second of each, and so on, without repeats. */
  public static List<String> inTurn(List<List<String>> lists, int limit) {
    Set<String> all = new LinkedHashSet<>();
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < longest; i++) {
      for (List<String> list : lists) {
        if (i < list.size() && all.size() < limit) {
          all.add(list.get(i));
        }
      }
    }
    return List.copyOf(all);
  }

  static String otherCase(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    return upper.equals(text) ? text.toLowerCase(Locale.ROOT) : upper;
  }

  private static List<String> withAmounts(String text) {
    Matcher amount = AMOUNT.matcher(text);
    return amount.find() ? AWKWARD_AMOUNTS.stream().map(amount::replaceFirst).toList() : List.of();
  }
}
