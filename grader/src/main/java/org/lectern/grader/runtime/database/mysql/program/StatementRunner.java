package org.lectern.grader.runtime.database.mysql.program;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.syntax.Statement;

/** Runs the ordinary SQL in a program's body. */
public interface StatementRunner {
  /** Runs a statement on the budget of the one that called the program. */
  StatementResult execute(
      Statement statement, @Nullable CompileCache<Supplier<StatementResult>> cache);

  /** Whether a statement commits the open transaction before it runs. */
  boolean commitsFirst(Statement statement);
}
