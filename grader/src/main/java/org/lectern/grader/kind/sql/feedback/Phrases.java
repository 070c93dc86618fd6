package org.lectern.grader.kind.sql.feedback;

import java.util.List;

/** Writes counts and lists in English. */
public final class Phrases {
  private static final List<String> NUMBERS =
      List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

  private Phrases() {}

  /** Such as "one row" or "12 rows". */
  public static String count(int count, String noun) {
    String number = count < NUMBERS.size() ? NUMBERS.get(count) : String.valueOf(count);
    return number + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "one row is" or "two rows are". */
  static String rowsAre(int count) {
    return count(count, "row") + (count == 1 ? " is" : " are");
  }

  /** Such as "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
