package org.lectern.grader.runtime.database.mysql.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.function.LikePattern;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/** Collects the rows of a SHOW statement. Each value is a String, a Long or null. */
public final class ShowResult {
  private final List<String> headings;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  private int likeColumn;

  public ShowResult(String... headings) {
    this.headings = List.of(headings);
  }

  /** An empty result with these headings in place of the last one. */
  ShowResult endingWith(String... last) {
    return new ShowResult(
        Stream.concat(headings.subList(0, headings.size() - 1).stream(), Stream.of(last))
            .toArray(String[]::new));
  }

  /** Adds a row. Values that are missing at its end are NULL. */
  public ShowResult add(@Nullable Object... row) {
    rows.add(Arrays.copyOf(row, headings.size(), Object[].class));
    return this;
  }

  /** Makes LIKE test this column, and not the first. */
  ShowResult likeOn(String heading) {
    likeColumn = headings.indexOf(heading);
    return this;
  }

  /** Keeps the rows whose name is LIKE the pattern, and those that meet the condition. */
  ShowResult filter(@Nullable String like, @Nullable Expression where, QueryCompiler compiler) {
    if (like != null) {
      LikePattern pattern = new LikePattern(like, '\\', Collation.DEFAULT);
      rows.removeIf(row -> !pattern.matches(String.valueOf(row[likeColumn])));
    }
    if (where != null) {
      List<Column> columns =
          columns().stream()
              .map(column -> Column.plain(column.name(), column.type(), true))
              .toList();
      TableDefinition shape = TableDefinition.ofColumns("", "", columns);
      Scalar condition = compiler.expression(where, "", shape);
      rows.removeIf(row -> !condition.isTrue(row));
    }
    return this;
  }

  public StatementResult result() {
    return StatementResult.of(columns(), rows);
  }

  private List<ResultColumn> columns() {
    List<ResultColumn> columns = new ArrayList<>();
    for (String heading : headings) {
      int position = columns.size();
      boolean numeric = rows.stream().anyMatch(row -> row[position] instanceof Long);
      columns.add(new ResultColumn(heading, numeric ? Type.BIGINT : Type.TEXT, true, null));
    }
    return columns;
  }
}
