package org.lectern.grader.kind.sql.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Searches for one order of the answer's columns that suits several datasets at once. */
final class ColumnOrder {
  /** Only a result with many identical columns gets near this. */
  private static final int MOST_STEPS = 5000;

  private final List<RowPairing> pairings;
  private final boolean sorted;
  private final int[] order;
  private final boolean[] used;
  private int steps;

  private ColumnOrder(List<RowPairing> pairings, boolean sorted) {
    this.pairings = pairings;
    this.sorted = sorted;
    this.order = new int[pairings.get(0).expected().width()];
    this.used = new boolean[order.length];
    Arrays.fill(order, -1);
  }

  static int @Nullable [] find(List<RowPairing> pairings, boolean sorted) {
    ColumnOrder search = new ColumnOrder(pairings, sorted);
    return search.place(0) ? search.order : null;
  }

  private boolean place(int column) {
    if (column == order.length) {
      return true;
    }
    for (int step = 0; step < order.length && steps++ < MOST_STEPS; step++) {
      int candidate = (column + step) % order.length;
      if (!used[candidate]) {
        order[column] = candidate;
        used[candidate] = true;
        if (pairings.stream().allMatch(each -> each.fits(order, sorted)) && place(column + 1)) {
          return true;
        }
        used[candidate] = false;
      }
    }
    order[column] = -1;
    return false;
  }

  static int[] identity(int width) {
    int[] order = new int[width];
    Arrays.setAll(order, i -> i);
    return order;
  }

  /** For each expected column, the actual one of the same name, or -1. */
  static int[] byName(RowPairing pairing) {
    List<String> names = pairing.actual().columns();
    boolean[] taken = new boolean[names.size()];
    int[] order = new int[pairing.expected().width()];
    for (int i = 0; i < order.length; i++) {
      order[i] = -1;
      for (int j = 0; j < taken.length && order[i] < 0; j++) {
        if (!taken[j] && names.get(j).equalsIgnoreCase(pairing.expected().columns().get(i))) {
          order[i] = j;
          taken[j] = true;
        }
      }
    }
    return order;
  }

  /** When no order fits: the one that the learner most likely meant, by names and then values. */
  static int[] likeliest(RowPairing pairing) {
    int[] order = byName(pairing);
    Set<Integer> free = new TreeSet<>();
    IntStream.range(0, order.length).forEach(free::add);
    Arrays.stream(order).forEach(free::remove);
    for (int i = 0; i < order.length; i++) {
      if (order[i] < 0) {
        int column = i;
        order[i] =
            free.size() == 1
                ? free.iterator().next()
                : Collections.max(free, Comparator.comparingLong(j -> overlap(pairing, column, j)));
        free.remove(order[i]);
      }
    }
    return order;
  }

  private static long overlap(RowPairing pairing, int expected, int actual) {
    Set<@Nullable String> texts = new HashSet<>();
    pairing.expected().rows().forEach(row -> texts.add(row[expected].text()));
    return pairing.actual().rows().stream()
        .filter(row -> texts.contains(row[actual].text()))
        .count();
  }
}
