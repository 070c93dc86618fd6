package org.lectern.grader.kind.sql.compare;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lectern.grader.kind.sql.run.ResultCell;
import org.lectern.grader.kind.sql.run.ResultRows;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/**
 * Pairs most rows of two long results by hashing, so that few are left to be searched for one by
 * one.
 */
final class RowHashing {
  private final RowPairing pairing;
  private final int[] order;
  private final int[] columns;
  private final boolean sorted;
  private final boolean[] taken;

  /** It marks the actual rows that it pairs in {@code taken}. See {@link RowPairing#fits}. */
  RowHashing(RowPairing pairing, int[] order, boolean sorted, boolean[] taken) {
    this.pairing = pairing;
    this.order = order;
    this.columns = IntStream.range(0, order.length).filter(i -> order[i] >= 0).toArray();
    this.sorted = sorted;
    this.taken = taken;
  }

  /** Pairs the rows that have the very same values, and returns the other expected rows. */
  int[] pairEqual(int[] rows) {
    ResultRows expected = pairing.expected();
    ResultRows actual = pairing.actual();
    if (!Arrays.stream(columns)
        .allMatch(i -> printAlike(expected.type(i), actual.type(order[i])))) {
      return rows;
    }
    int[] moved =
        Arrays.stream(rows)
            .filter(row -> !(row < taken.length && isEqual(row, row) && take(row)))
            .toArray();
    return pair(
        moved, (side, row, column) -> Objects.hashCode(side.values(row)[column]), this::isEqual);
  }

  /** Pairs the rows whose cells match, but for numbers that lie on both sides of a rounding. */
  int[] pairMatching(int[] rows) {
    return pair(
        rows,
        (side, row, column) -> {
          ResultCell cell = side.rows().get(row)[column];
          // Few numbers lie near an edge at this offset.
          return Double.isNaN(cell.number())
              ? Objects.hashCode(cell.text())
              : Double.hashCode(Math.floor(cell.number() * 100 + 0.37));
        },
        (row, candidate) ->
            RowPairing.same(
                pairing.expected().rows().get(row), pairing.actual().rows().get(candidate), order));
  }

  private interface CellHash {
    int of(ResultRows side, int row, int column);
  }

  private interface RowTest {
    boolean passes(int expected, int actual);
  }

  private int[] pair(int[] rows, CellHash hash, RowTest test) {
    Map<Long, Deque<Integer>> free = new HashMap<>();
    for (int row = 0; row < taken.length && rows.length > 0; row++) {
      if (!taken[row]) {
        free.computeIfAbsent(key(row, true, hash), first -> new ArrayDeque<>(1)).add(row);
      }
    }
    return Arrays.stream(rows)
        .filter(
            row -> {
              Deque<Integer> alike = free.isEmpty() ? null : free.get(key(row, false, hash));
              return alike == null
                  || alike.isEmpty()
                  || (sorted && !pairing.expected().tie(row, alike.element()))
                  || !test.passes(row, alike.element())
                  || !take(alike.remove());
            })
        .toArray();
  }

  private long key(int row, boolean isActual, CellHash hash) {
    List<Integer> ranks = pairing.expected().ranks();
    long key = sorted && ranks != null ? ranks.get(row) : 0;
    for (int column : columns) {
      key =
          0x9E3779B97F4A7C15L * key
              + (isActual
                  ? hash.of(pairing.actual(), row, order[column])
                  : hash.of(pairing.expected(), row, column));
    }
    return key;
  }

  private boolean take(int row) {
    taken[row] = true;
    return true;
  }

  private boolean isEqual(int row, int candidate) {
    Object[] expected = pairing.expected().values(row);
    Object[] actual = pairing.actual().values(candidate);
    for (int column : columns) {
      if (!Objects.deepEquals(expected[column], actual[order[column]])) {
        return false;
      }
    }
    return true;
  }

  private static boolean printAlike(Type one, Type other) {
    return one.equals(other)
        || (one.family() == TypeFamily.TEXT && other.family() == TypeFamily.TEXT);
  }
}
