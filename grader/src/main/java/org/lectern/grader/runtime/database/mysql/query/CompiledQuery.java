package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ResultColumn;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.plan.OutputStep;
import org.lectern.grader.runtime.database.mysql.plan.PlanStep;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;

/** A query that is ready to run, any number of times, on the rows that its storage then holds. */
public final class CompiledQuery {
  private final Query query;
  private final LoweredQuery lowered;
  private final PlanStep rounded;
  private final Compilation compilation;

  CompiledQuery(Query query, LoweredQuery lowered, Compilation compilation) {
    this.query = query;
    this.lowered = lowered;
    // A variable gets the digits of a quotient that a result does not show.
    this.rounded = (query.into().isEmpty() ? lowered.rounded(compilation.work) : lowered).rows();
    this.compilation = compilation;

    if (!query.into().isEmpty() && query.into().size() != columns().size()) {
      throw SqlError.invalid(1222, "INTO needs one variable for each selected column.")
          .at(query.span());
    }
  }

  public List<ResultColumn> columns() {
    return lowered.columns();
  }

  public StatementResult run() {
    List<@Nullable Object[]> rows = rounded.get();
    if (rows.size() > compilation.work.mostResultRows()) {
      throw SqlError.limit(
          "The result passed the limit of "
              + compilation.work.mostResultRows()
              + " rows of output. Is a join missing its condition?");
    }
    OutputStep output = lowered.rows() instanceof OutputStep step ? step : null;
    boolean counts = query.body() instanceof Select select && select.countsFoundRows();
    compilation.environment.setFoundRows(counts && output != null ? output.found() : rows.size());
    if (!query.into().isEmpty()) {
      return store(rows);
    }
    return new StatementResult(
        columns(),
        rows,
        output == null ? null : output.tieGroups(),
        compilation.work.isTied(),
        0,
        0,
        0);
  }

  private StatementResult store(List<@Nullable Object[]> rows) {
    if (rows.size() > 1) {
      throw SqlError.invalid(
              1172, "SELECT ... INTO needs one row, but the query returns " + rows.size() + ".")
          .at(query.span());
    }
    if (rows.isEmpty()) {
      compilation.environment.record(
          new SessionEnvironment.Warning(
              "Warning", 1329, "SELECT ... INTO found no row, so its variables are unchanged."));
    }
    for (@Nullable Object[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        compilation.programs.assign(
            query.into().get(i), Scalar.of(row[i], columns().get(i).type()));
      }
    }
    return StatementResult.affected(rows.size(), 0);
  }
}
