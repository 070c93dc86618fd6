package org.lectern.grader.runtime.database.mysql.query;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.value.ValueComparison;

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
    private @Nullable Set<@Nullable Object> keys;

    private Answer(List<@Nullable Object[]> rows) {
      this.rows = rows;
    }

    /** The keys of the first column's values, with null for NULL. */
    Set<@Nullable Object> keys(ValueComparison comparison) {
      if (keys == null) {
        keys = new HashSet<>();
        for (@Nullable Object[] row : rows) {
          Object value = row[0];
          keys.add(value == null ? null : comparison.rightKey(value));
        }
      }
      return keys;
    }
  }

  /** EXISTS needs no values, only whether there are rows. */
  NestedQuery(Query source, ExpressionLowering outer, boolean needsValues) {
    Compilation compilation = outer.outerScope().compilation();
    int volatiles = compilation.volatiles;
    int firstSource = compilation.sources.size();
    this.correlation = new Correlation(outer);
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
