package org.lectern.grader.runtime.database.mysql.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Puts rows that tie in the order in which MySQL's sort leaves them. No verdict depends on that
 * order. It is followed so that a script prints here what it prints on a learner's own server.
 */
record MySqlTies<T>(Comparator<T> order) {
  /** MySQL's quicksort leaves a run of this many rows to an insertion sort, which keeps ties. */
  private static final int SHORT_RUN = 16;

  /** For more rows than this, MySQL uses a sort that keeps ties. */
  private static final int MOST_FOR_QUICKSORT = 100;

  static boolean movesTiesOf(int rows) {
    return rows > SHORT_RUN && rows <= MOST_FOR_QUICKSORT;
  }

  void sort(List<T> rows) {
    if (movesTiesOf(rows.size())) {
      partition(rows);
    }
    rows.sort(order);
  }

  /**
   * The first rows, as LIMIT finds them. It keeps a heap with one spare place, which each new row
   * takes.
   */
  List<T> first(List<T> rows, int count) {
    List<T> places = new ArrayList<>();
    List<Integer> heap = new ArrayList<>();
    Comparator<Integer> byRow =
        Comparator.comparing(heap::get, Comparator.comparing(places::get, order));
    for (T row : rows) {
      if (heap.size() > count) {
        places.set(heap.get(0), row);
        sink(heap, byRow);
      } else {
        places.add(row);
        heap.add(heap.size());
        for (int i = heap.size() - 1;
            i > 0 && byRow.compare(i, (i - 1) / 2) >= 0;
            i = (i - 1) / 2) {
          Collections.swap(heap, i, (i - 1) / 2);
        }
      }
    }
    sort(places);
    return places.subList(0, count);
  }

  private static void sink(List<Integer> heap, Comparator<Integer> byRow) {
    int at = -1;
    int largest = 0;
    while (largest != at) {
      at = largest;
      for (int child = 2 * at + 1; child <= 2 * at + 2 && child < heap.size(); child++) {
        largest = byRow.compare(largest, child) < 0 ? child : largest;
      }
      Collections.swap(heap, at, largest);
    }
  }

  /** Quicksort's splitting, around the median of three rows, down to short runs. */
  private void partition(List<T> rows) {
    if (rows.size() <= SHORT_RUN) {
      return;
    }
    Collections.swap(rows, 0, median(rows, 1, rows.size() / 2, rows.size() - 1));
    int low = 0;
    int high = rows.size();
    while (true) {
      do {
        low++;
      } while (isBefore(rows, low, 0));
      do {
        high--;
      } while (isBefore(rows, 0, high));
      if (low >= high) {
        break;
      }
      Collections.swap(rows, low, high);
    }
    partition(rows.subList(0, low));
    partition(rows.subList(low, rows.size()));
  }

  private int median(List<T> rows, int a, int b, int c) {
    if (isBefore(rows, a, b)) {
      return isBefore(rows, b, c) ? b : isBefore(rows, a, c) ? c : a;
    }
    return isBefore(rows, a, c) ? a : isBefore(rows, b, c) ? c : b;
  }

  private boolean isBefore(List<T> rows, int a, int b) {
    return order.compare(rows.get(a), rows.get(b)) < 0;
  }
}
