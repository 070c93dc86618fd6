package org.lectern.grader.runtime.database.mysql.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.Expression;

/** What queries and writes need of a session's stored programs. */
public interface RunningPrograms {
  /** Reads a local variable, or a column of NEW or OLD, of the program that is running now. */
  Scalar variable(Expression variable);

  /** Stores a value in a user variable, or in a variable of the program that is running now. */
  void assign(Expression variable, Scalar value);

  /** Runs a function on constant arguments. */
  @Nullable Object call(RoutineDefinition function, List<Scalar> arguments);

  /** Runs a trigger for one row. It may change the new values. */
  void fire(
      TriggerDefinition trigger,
      TableDefinition table,
      @Nullable Object @Nullable [] old,
      @Nullable Object @Nullable [] values);

  /** Refuses a write by a function or trigger to a table that the calling statement uses. */
  void checkNotInUse(TableDefinition table);
}
