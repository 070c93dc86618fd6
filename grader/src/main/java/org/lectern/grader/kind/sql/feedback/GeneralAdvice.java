package org.lectern.grader.kind.sql.feedback;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Write;

/** Says where to look, when no mistake can be named. */
record GeneralAdvice(FailingDataset failing, SqlScript answer, SqlScript solution) {
  SqlAdvice best() {
    RowMismatch mismatch = failing.mismatches().get(0);
    if (mismatch.kind() == RowMismatch.Kind.ORDER) {
      return new SqlAdvice("Check what your ORDER BY sorts by, and which key comes first.", null);
    }
    return openChoice().orElseGet(() -> new SqlAdvice(aboutRows(mismatch), null));
  }

  private String aboutRows(RowMismatch mismatch) {
    return noRows(mismatch)
        .or(this::unusedColumn)
        .orElseGet(() -> mismatch.isTable() ? aboutTable(mismatch) : aboutResult(mismatch));
  }

  private Optional<SqlAdvice> openChoice() {
    if (failing.actual().tied() && answer.has(Query.Limit.class)) {
      return SqlAdvice.at(
          "Rows tie at your %s, and %s keeps whichever it likes. What should happen in a tie?"
              .formatted(answer.traits().limit(), answer.traits().product()),
          answer.find(Query.Limit.class).get(0).span());
    }
    for (Expression.Aggregate call : answer.find(Expression.Aggregate.class)) {
      if (failing.actual().tied()
          && call.name().equals("GROUP_CONCAT")
          && call.orderBy().isEmpty()) {
        return SqlAdvice.at(
            "GROUP_CONCAT joins its values in any order, unless it has an ORDER BY of its own inside its brackets.",
            call.span());
      }
    }
    if (failing.strength() == FailingDataset.Strength.FIRM
        || failing.actual().tied()
        || !answer.traits().ungroupedColumns()) {
      return Optional.empty();
    }
    for (Select select : answer.find(Select.class)) {
      for (Expression loose : SqlScript.ungrouped(select)) {
        if (select.groupBy().stream()
            .noneMatch(key -> name(key.expression()).equals(name(loose)))) {
          return SqlAdvice.at(
              loose.span().text()
                  + " is neither grouped nor inside an aggregate, so MySQL takes it from any one row of the group.",
              loose.span());
        }
      }
    }
    return Optional.empty();
  }

  /** Advice for the NULL that an aggregate gives over no rows. */
  private Optional<String> noRows(RowMismatch mismatch) {
    List<RowMismatch.ChangedCell> cells = mismatch.changedCells();
    if (!cells.isEmpty() && cells.stream().allMatch(cell -> cell.actual().text() == null)) {
      return Optional.of(
          "Find out where your NULL comes from. A calculation with NULL gives NULL, and so does SUM"
              + " over no rows. COALESCE can put a value in its place.");
    }
    boolean onlyNulls =
        mismatch.expected().size() == 1
            && mismatch.actual().size() == 0
            && Arrays.stream(mismatch.expected().rows().get(0))
                .allMatch(cell -> cell.text() == null);
    return onlyNulls
            && failing.data().allRows().stream()
                .flatMap(Arrays::stream)
                .noneMatch(DatasetValue::isNull)
        ? Optional.of(
            "When there is nothing to find, one row with NULL is expected. An aggregate such as"
                + " MAX without GROUP BY gives that row.")
        : Optional.empty();
  }

  /** A column that the solution needs, and the answer never names. */
  private Optional<String> unusedColumn() {
    Set<String> used = new HashSet<>();
    answer.find(Expression.ColumnName.class).forEach(column -> used.add(name(column)));
    for (TableShape table : failing.data().schema().tables()) {
      for (Expression.ColumnName needed : solution.find(Expression.ColumnName.class)) {
        ColumnShape column = table.column(needed.name());
        if (column != null
            && !used.contains(name(needed))
            && !table.refersBy(column)
            && !table.isUnique(column)
            && !failing.data().rows(table).isEmpty()
            && !answer.has(Expression.Star.class)
            && !answer.has(Expression.Unread.class)) {
          return Optional.of(
              "Your answer never uses " + column.name() + ". Does the task need it?");
        }
      }
    }
    return Optional.empty();
  }

  private String aboutTable(RowMismatch mismatch) {
    List<RowMismatch.ChangedCell> cells = mismatch.changedCells();
    String name = mismatch.expected().name();
    boolean filters =
        answer.find(Write.class).stream().anyMatch(write -> SqlEdits.where(write) != null);
    if (filters && !failing.solved().expected().changed().containsKey(name)) {
      return "Your WHERE picks a row that it should leave alone. Which condition is missing?";
    }
    if (filters && !failing.actual().changed().containsKey(name)) {
      return "Does your WHERE pick every row that the task speaks of?";
    }
    return cells.stream().map(RowMismatch.ChangedCell::heading).distinct().count() == 1
        ? why(cells.get(0))
        : "Check which rows your statement picks, and which values it gives them.";
  }

  private String aboutResult(RowMismatch mismatch) {
    List<RowMismatch.ChangedCell> cells = mismatch.changedCells();
    if (mismatch.missing().size() == 1
        && !cells.isEmpty()
        && (cells.size() == 1 || cells.size() < mismatch.expected().width())) {
      return why(cells.get(0));
    }
    boolean groups =
        answer.find(Select.class).stream().anyMatch(select -> !select.groupBy().isEmpty());
    if (groups && mismatch.missing().size() > 1 && mismatch.extra().size() == 1) {
      return "Do rows that should stay apart end up as one? Check what your GROUP BY groups by.";
    }
    if (mismatch.extra().isEmpty()) {
      return "Follow this data through your query by hand, and find the part that loses "
          + those(mismatch.missing())
          + ".";
    }
    return mismatch.missing().isEmpty()
        ? "Read the task again: what should keep " + those(mismatch.extra()) + " out of the result?"
        : "Follow this data through your query by hand, and compare each step with the task.";
  }

  private static String those(List<Integer> rows) {
    return rows.size() == 1 ? "that row" : "those rows";
  }

  private static String why(RowMismatch.ChangedCell cell) {
    // Derby names a computed column by its number.
    String column = (cell.heading().matches("\\d+") ? "column " : "") + cell.heading();
    return "Work out by hand why %s is %s here, where %s is expected."
        .formatted(SqlMutants.brief(column), cell.actual().shown(), cell.expected().shown());
  }

  private static String name(Expression expression) {
    return expression instanceof Expression.ColumnName column
        ? column.name().toLowerCase(Locale.ROOT)
        : "";
  }
}
