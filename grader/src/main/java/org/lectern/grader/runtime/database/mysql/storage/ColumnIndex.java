package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.ValueComparison;

/**
 * Finds the positions of rows by one column's values. Unequal numbers may share a place in it, so
 * the caller must still test each row found.
 */
public final class ColumnIndex {
  /** Below this many rows, a scan costs less than an index. */
  public static final int WORTH_HAVING = 32;

  private final Comparator<Object> order;
  private final Object[] keys;
  private final int[] positions;
  private final int distinct;

  private record Entry(Object key, int position) {}

  public ColumnIndex(List<@Nullable Object[]> rows, int column, Type type) {
    order = order(type);
    List<Entry> entries = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Object key = rows.get(i)[column];
      if (key != null) {
        entries.add(new Entry(key, i));
      }
    }
    entries.sort((a, b) -> order.compare(a.key, b.key));
    keys = entries.stream().map(Entry::key).toArray();
    positions = entries.stream().mapToInt(Entry::position).toArray();
    distinct =
        (int)
            IntStream.range(0, keys.length)
                .filter(i -> i == 0 || order.compare(keys[i - 1], keys[i]) != 0)
                .count();
  }

  /** The order of a column's values, and of the bounds of a {@link KeyRange} on it. */
  static Comparator<Object> order(Type type) {
    ValueComparison comparison = ValueComparison.of(type, type);
    // Adding zero turns -0.0 into 0.0.
    return (a, b) ->
        a instanceof Number x && b instanceof Number y
            ? Double.compare(x.doubleValue() + 0.0, y.doubleValue() + 0.0)
            : comparison.compare(a, b);
  }

  /** How many different values there are. */
  public int distinct() {
    return distinct;
  }

  public int count(KeyRange range) {
    return Math.max(0, end(range) - start(range));
  }

  /** The positions of the rows in any of the ranges, in rising order. */
  public int[] find(List<KeyRange> ranges) {
    int[] found = {};
    int count = 0;
    for (KeyRange range : ranges) {
      int start = start(range);
      int length = Math.max(0, end(range) - start);
      if (count + length > found.length) {
        found = Arrays.copyOf(found, 2 * count + length);
      }
      System.arraycopy(positions, start, found, count, length);
      count += length;
    }
    Arrays.sort(found, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || found[i] != found[i - 1]) {
        found[kept++] = found[i];
      }
    }
    return Arrays.copyOf(found, kept);
  }

  private int start(KeyRange range) {
    return range.low() == null ? 0 : place(range.low(), false);
  }

  private int end(KeyRange range) {
    return range.high() == null ? keys.length : place(range.high(), true);
  }

  /** The place before the keys that equal a value, or after them. */
  private int place(Object value, boolean after) {
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int sign = order.compare(keys[middle], value);
      if (sign < 0 || (sign == 0 && after)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
