package org.lectern.grader.kind.shared.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Measures and edits the seeds of values, whatever their shape. */
final class Seeds {
  private Seeds() {}

  /** How hard a value is to read. Shrinking only ever lowers it. */
  static double weight(Object seed) {
    double weight = 0;
    if (seed instanceof List<?> seeds) {
      for (Object each : seeds) {
        weight += 4 + weight(each);
      }
    } else if (seed instanceof Number number) {
      double value = number.doubleValue();
      weight = Math.log1p(Math.abs(value)) + (value < 0 ? 0.5 : 0) + (value % 1 == 0 ? 0 : 1);
    } else if (seed instanceof String text) {
      // "a" reads better than "".
      weight = text.isEmpty() ? 2.1 : 0;
      for (char c : text.toCharArray()) {
        weight += c == 'a' ? 2 : c == 'b' || c == 'A' || c == ' ' ? 2.2 : 3;
      }
    }
    return weight;
  }

  /** The largest number in a seed, by size. */
  static double magnitude(Object seed) {
    double largest = seed instanceof Number number ? Math.abs(number.doubleValue()) : 0;
    if (seed instanceof List<?> seeds) {
      for (Object each : seeds) {
        largest = Math.max(largest, magnitude(each));
      }
    }
    return largest;
  }

  /** The length of the longest list or text in a seed. */
  static int length(Object seed) {
    int longest = seed instanceof String text ? text.length() : 0;
    if (seed instanceof List<?> seeds) {
      longest = seeds.size();
      for (Object each : seeds) {
        longest = Math.max(longest, length(each));
      }
    }
    return longest;
  }

  static Stream<String> texts(Object seed) {
    if (seed instanceof List<?> seeds) {
      return seeds.stream().flatMap(Seeds::texts);
    }
    return seed instanceof String text ? Stream.of(text) : Stream.empty();
  }

  /** Orders two seeds of one shape. */
  static int compare(Object first, Object second) {
    return first instanceof Number a && second instanceof Number b
        ? Double.compare(a.doubleValue(), b.doubleValue())
        : first.toString().compareTo(second.toString());
  }

  static List<Object> with(List<?> seeds, int index, Object seed) {
    List<Object> copy = new ArrayList<>(seeds);
    copy.set(index, seed);
    return copy;
  }

  static List<Object> without(List<?> seeds, int from, int count) {
    List<Object> copy = new ArrayList<>(seeds);
    copy.subList(from, from + count).clear();
    return copy;
  }
}
