package org.lectern.grader.mysql.show;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Column;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.function.LikePattern;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.query.ResultColumn;
import org.lectern.grader.mysql.query.Target;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.value.Collation;
import org.lectern.grader.mysql.value.Type;

/** The rows of a SHOW statement while they are gathered. Each value is a text, a Long or null. */
public final class Listing {
  private final List<String> headings;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  public Listing(String... headings) {
    this.headings = List.of(headings);
  }

  public Listing add(@Nullable Object... row) {
    rows.add(row);
    return this;
  }

  /** Keeps the rows whose first value is LIKE the pattern, and those that meet the condition. */
  Listing filter(@Nullable String like, @Nullable Expression where, QueryCompiler compiler) {
    if (like != null) {
      LikePattern pattern = new LikePattern(like, '\\', Collation.DEFAULT);
      rows.removeIf(row -> !pattern.matches(String.valueOf(row[0])));
    }
    if (where != null) {
      Table shape =
          Table.ofColumns(
              "",
              "",
              columns().stream()
                  .map(column -> Column.plain(column.name(), column.type(), true))
                  .toList());
      Scalar condition =
          compiler.expression(where, List.of(new Target("", shape, 0, -1)), node -> null);
      rows.removeIf(row -> !condition.isTrue(row));
    }
    return this;
  }

  public Result result() {
    return Result.of(columns(), rows);
  }

  private List<ResultColumn> columns() {
    return IntStream.range(0, headings.size())
        .mapToObj(
            i ->
                new ResultColumn(
                    headings.get(i),
                    rows.stream().anyMatch(row -> row[i] instanceof Long) ? Type.BIGINT : Type.TEXT,
                    true,
                    null))
        .toList();
  }
}
