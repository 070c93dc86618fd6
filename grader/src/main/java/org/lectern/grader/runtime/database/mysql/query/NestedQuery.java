package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.storage.KeyRange;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.ValueComparison;
import org.lectern.grader.runtime.database.value.Values;

/** A query inside an expression. It runs once for each set of outer values that it is given. */
final class NestedQuery {
  /** The cache is cleared when it holds more rows than this. */
  private static final int MOST_REMEMBERED = 200_000;

  private final Correlation correlation;
  private final LoweredQuery query;
  private final WorkBudget work;
  private final boolean repeatable;
  private final Map<List<@Nullable Object>, Answer> answers = new HashMap<>();
  private long run = -1;
  private long remembered;

  /** The rows of one run. */
  static final class Answer {
    final List<@Nullable Object[]> rows;
    private @Nullable Map<@Nullable Object, List<@Nullable Object[]>> byKey;
    private @Nullable List<@Nullable Object[]> extremes;
    private @Nullable List<KeyRange> ranges;

    private Answer(List<@Nullable Object[]> rows) {
      this.rows = rows;
    }

    /** The rows by their keys, with null for those that hold a NULL. */
    Map<@Nullable Object, List<@Nullable Object[]>> byKey(List<ValueComparison> comparisons) {
      if (byKey == null) {
        byKey = new HashMap<>();
        for (@Nullable Object[] row : rows) {
          byKey
              .computeIfAbsent(
                  key(row, comparisons, ValueComparison::rightKey), first -> new ArrayList<>(1))
              .add(row);
        }
      }
      return byKey;
    }

    /** The key of a row's first values, one for each comparison; or null if one is NULL. */
    static @Nullable Object key(
        @Nullable Object[] row,
        List<ValueComparison> comparisons,
        BiFunction<ValueComparison, Object, Object> side) {
      Object[] parts = new Object[comparisons.size()];
      for (int i = 0; i < parts.length; i++) {
        Object value = row[i];
        if (value == null) {
          return null;
        }
        parts[i] = side.apply(comparisons.get(i), value);
      }
      return parts.length == 1 ? parts[0] : Arrays.asList(parts);
    }

    /** The rows that decide ANY and ALL: the least, the greatest, and one with NULL. */
    List<@Nullable Object[]> extremes(Type type) {
      if (extremes == null) {
        Comparator<@Nullable Object[]> order =
            Comparator.comparing(row -> row[0], Values.order(type));
        extremes = new ArrayList<>();
        rows.stream().filter(row -> row[0] != null).min(order).ifPresent(extremes::add);
        rows.stream().max(order).ifPresent(extremes::add);
        rows.stream().filter(row -> row[0] == null).findAny().ifPresent(extremes::add);
      }
      return extremes;
    }

    /** The range of each value in a column's index, or null if one has none. */
    @Nullable List<KeyRange> ranges(IndexRange search, Type type) {
      if (ranges == null) {
        Set<KeyRange> points = new LinkedHashSet<>();
        if (rows.stream().allMatch(row -> search.addPoint(row[0], type, points))) {
          ranges = List.copyOf(points);
        }
      }
      return ranges;
    }
  }

  /** EXISTS needs no values, only whether there are rows. */
  NestedQuery(Query source, ExpressionLowering outer, boolean needsValues) {
    Compilation compilation = outer.outerScope().compilation();
    int volatiles = compilation.volatiles;
    int firstSource = compilation.sources.size();
    this.correlation = new Correlation(outer);
    compilation.needless.dropOrder(source);
    LoweredQuery lowered = QueryLowering.lower(source, outer.outerScope().inside(correlation));
    this.query =
        !needsValues && lowered.rows() instanceof OutputStep output
            ? new LoweredQuery(List.of(), output.existenceRows())
            : lowered;
    this.work = compilation.work;
    this.repeatable = compilation.volatiles == volatiles;
    for (FromTable read : compilation.sources.subList(firstSource, compilation.sources.size())) {
      if (correlation.size() > 0 && read.access().role.equals("SUBQUERY")) {
        read.access().role = "DEPENDENT SUBQUERY";
      }
    }
  }

  boolean readsOuterRow() {
    return correlation.readsOuterRow();
  }

  List<ResultColumn> columns() {
    return query.columns();
  }

  Answer answer(@Nullable Object[] outerRow) {
    work.spend(2);
    List<@Nullable Object> key = Arrays.asList(correlation.bind(outerRow, work));
    if (run != work.run() || remembered > MOST_REMEMBERED && answers.size() > 1) {
      answers.clear();
      remembered = 0;
      run = work.run();
    }
    Answer answer = answers.get(key);
    if (answer == null) {
      answer = new Answer(query.rows().get());
      if (repeatable) {
        answers.put(key, answer);
        remembered += 1 + answer.rows.size();
      }
    }
    return answer;
  }
}
