package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.mysql.storage.ColumnIndex;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.mysql.storage.Storage;

/**
 * Reads the rows of one table in a FROM that meet its own conditions. It searches an index where
 * that finds fewer rows. Any column can have one, also that of a derived table.
 */
final class TableReader implements PlanStep {
  /** The share of rows that is taken to pass a condition which no index can count. */
  private static final double PASSING = 0.3;

  private static final int MANY_ROWS = 100;
  private static final int MOST_REMEMBERED = 16;

  private final FromTable source;
  private final Compilation compilation;
  private final SlotLayout layout;
  private final List<Scalar> tests;
  private final List<Function<@Nullable Object[], @Nullable List<KeyRange>>> searches =
      new ArrayList<>();
  private final Map<Integer, ColumnIndex> derivedIndexes = new HashMap<>();
  private List<@Nullable Object[]> derived = List.of();
  private final Deque<@Nullable Object[]> passed = new ArrayDeque<>();
  private long run = -1;

  /** Some ranges of one column, or null for the whole table; and about how many rows they hold. */
  private record Choice(@Nullable List<KeyRange> ranges, long rows) {}

  TableReader(
      FromTable source, List<Conjunct> conditions, Compilation compilation, SlotLayout layout) {
    this.source = source;
    this.compilation = compilation;
    this.layout = layout;
    this.tests = Conjunct.tests(conditions);
    for (Conjunct condition : conditions) {
      IndexRange search = condition.late() ? null : IndexRange.of(condition);
      if (search != null) {
        searches.add(search::ranges);
      } else if (!condition.late() && condition.test().code() instanceof InSubquery in) {
        searches.add(row -> in.ranges());
      }
    }
  }

  @Override
  public List<@Nullable Object[]> get() {
    return read(choose());
  }

  /** A row that passed for one outer row often passes for the next, which saves the search. */
  @Override
  public List<@Nullable Object[]> some() {
    if (source.table() == null || size() < MANY_ROWS) {
      return get();
    }
    if (run != compilation.work.run()) {
      passed.clear();
      run = compilation.work.run();
    }
    compilation.work.spend(passed.size());
    for (@Nullable Object[] row : passed) {
      if (PlanStep.holds(tests, row)) {
        return Collections.singletonList(row);
      }
    }
    List<@Nullable Object[]> rows = get();
    if (rows.size() >= MANY_ROWS) {
      passed.addFirst(rows.get(0));
      passed.addFirst(rows.get(rows.size() - 1));
      while (passed.size() > MOST_REMEMBERED) {
        passed.removeLast();
      }
    }
    return rows;
  }

  /** The rows that may pair with one row, by conditions such as BETWEEN. */
  List<@Nullable Object[]> within(@Nullable Object[] left, List<IndexRange> bounds) {
    return read(narrowed(choose(), bounds.stream().map(bound -> bound.ranges(left)).toList()));
  }

  /** The rows that may pair with some of these, by one of the equalities of their join. */
  List<@Nullable Object[]> matching(List<@Nullable Object[]> lefts, List<IndexRange> lookUps) {
    Choice best = choose();
    for (IndexRange lookUp : lookUps) {
      // A search of the index costs about as much as reading four rows.
      if (size() >= ColumnIndex.WORTH_HAVING && 4L * lefts.size() < best.rows) {
        Scalar value = lookUp.values().get(0);
        Set<KeyRange> points = new LinkedHashSet<>();
        if (lefts.stream()
            .allMatch(left -> lookUp.addPoint(value.evaluate(left), value.type(), points))) {
          best = better(best, List.copyOf(points));
        }
      }
    }
    return read(best);
  }

  /** About how many rows {@link #get} gives. */
  double estimate() {
    Choice choice = choose();
    return choice.rows * Math.pow(PASSING, tests.size() - Math.min(1, searches.size()));
  }

  /** About how many different values one of the table's columns has. */
  int distinct(FromColumn field) {
    int column = field.slot() - source.from();
    TableDefinition table = source.table();
    return Math.max(
        1,
        table == null
            ? derivedIndex(column).distinct()
            : compilation.storage.distinct(table, column));
  }

  private Choice choose() {
    List<@Nullable Object[]> rows = source.derived().get();
    if (rows != derived) {
      derived = rows;
      derivedIndexes.clear();
    }
    Choice best = new Choice(null, size());
    return searches.isEmpty() || size() < ColumnIndex.WORTH_HAVING
        ? best
        : narrowed(best, searches.stream().map(search -> search.apply(new Object[0])).toList());
  }

  /** Takes the best of some searches. A lower and an upper bound of one column make one more. */
  private Choice narrowed(Choice start, List<@Nullable List<KeyRange>> found) {
    Choice best = start;
    List<KeyRange> open = new ArrayList<>();
    for (List<KeyRange> ranges : found) {
      best = better(best, ranges);
      if (ranges != null
          && ranges.size() == 1
          && (ranges.get(0).low() == null || ranges.get(0).high() == null)) {
        open.add(ranges.get(0));
      }
    }
    for (KeyRange from : open) {
      for (KeyRange to : open) {
        if (from.column() == to.column() && from.low() != null && to.high() != null) {
          best = better(best, List.of(new KeyRange(from.column(), from.low(), to.high())));
        }
      }
    }
    return best;
  }

  private Choice better(Choice best, @Nullable List<KeyRange> ranges) {
    if (ranges == null || ranges.size() > best.rows) {
      return best;
    }
    compilation.work.spend(ranges.size());
    TableDefinition table = source.table();
    long rows = 0;
    for (KeyRange range : ranges) {
      rows +=
          table == null
              ? derivedIndex(range.column()).count(range)
              : compilation.storage.count(table, range);
    }
    return rows < best.rows ? new Choice(ranges, rows) : best;
  }

  private int size() {
    TableDefinition table = source.table();
    return table == null ? derived.size() : compilation.storage.size(table);
  }

  private ColumnIndex derivedIndex(int column) {
    return derivedIndexes.computeIfAbsent(
        column,
        key -> {
          compilation.work.spend(8L * derived.size());
          return new ColumnIndex(derived, column, source.access().columnTypes.get(column));
        });
  }

  private List<@Nullable Object[]> read(Choice choice) {
    List<@Nullable Object[]> rows = candidates(choice.ranges);
    PlanStep candidates = () -> rows;
    return candidates.where(tests, compilation.work).get();
  }

  private List<@Nullable Object[]> candidates(@Nullable List<KeyRange> ranges) {
    TableDefinition table = source.table();
    Storage storage = compilation.storage;
    List<@Nullable Object[]> rows;
    if (table != null && (ranges != null || source.idSlot() >= 0)) {
      return source.widen(
          ranges == null ? storage.scan(table) : storage.scan(table, ranges),
          layout,
          compilation.work);
    } else if (table != null) {
      rows = storage.rows(table);
    } else if (ranges == null) {
      rows = derived;
    } else if (ranges.isEmpty()) {
      rows = List.of();
    } else {
      rows =
          Arrays.stream(derivedIndex(ranges.get(0).column()).find(ranges))
              .mapToObj(derived::get)
              .toList();
    }
    return source.widen(rows, layout.width(), compilation.work);
  }
}
