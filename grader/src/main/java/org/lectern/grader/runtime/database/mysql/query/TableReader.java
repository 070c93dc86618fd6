package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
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

  private final FromTable source;
  private final Compilation compilation;
  private final SlotLayout layout;
  private final List<Scalar> tests;
  private final List<Supplier<@Nullable List<KeyRange>>> searches = new ArrayList<>();
  private final Map<Integer, ColumnIndex> derivedIndexes = new HashMap<>();
  private List<@Nullable Object[]> derived = List.of();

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
        searches.add(() -> search.ranges(new Object[0]));
      } else if (!condition.late() && condition.test().code() instanceof InSubquery in) {
        searches.add(in::ranges);
      }
    }
  }

  @Override
  public List<@Nullable Object[]> get() {
    return read(choose());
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
    for (int i = 0; i < searches.size() && size() >= ColumnIndex.WORTH_HAVING; i++) {
      best = better(best, searches.get(i).get());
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
