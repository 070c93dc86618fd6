package org.lectern.grader.runtime.database.mysql.program;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;

/** A cursor. As in MySQL, it reads all its rows when it is opened, and sees no later change. */
final class ProgramCursor {
  private final ProgramStatement.DeclareCursor declaration;
  private @Nullable StatementResult result;
  private int fetched;

  ProgramCursor(ProgramStatement.DeclareCursor declaration) {
    this.declaration = declaration;
  }

  void open(Function<Query, StatementResult> run) {
    if (result != null) {
      throw error(1325, "is open already. CLOSE it first.");
    }
    result = run.apply(declaration.query());
    fetched = 0;
  }

  void fetch(List<Expression.LocalVariable> into, ProgramFrame frame) {
    StatementResult open = opened();
    if (into.size() != open.columns().size()) {
      throw error(
          1328,
          "has %s column(s), but FETCH has %s variable(s)."
              .formatted(open.columns().size(), into.size()));
    } else if (fetched == open.rows().size()) {
      throw error(
          1329,
          "has no more rows. To end the loop, DECLARE a CONTINUE HANDLER FOR NOT FOUND that sets a variable.");
    }
    @Nullable Object[] row = open.rows().get(fetched++);
    for (int i = 0; i < row.length; i++) {
      frame.assign(into.get(i), Scalar.of(row[i], open.columns().get(i).type()));
    }
  }

  void close() {
    opened();
    result = null;
  }

  private StatementResult opened() {
    if (result == null) {
      throw error(1326, "is not open. OPEN it first.");
    }
    return result;
  }

  private SqlError error(int number, String fault) {
    return SqlError.invalid(number, "The cursor '" + declaration.name() + "' " + fault);
  }
}
