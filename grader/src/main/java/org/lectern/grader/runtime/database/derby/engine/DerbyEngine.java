package org.lectern.grader.runtime.database.derby.engine;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;

/** Has Derby itself read and run SQL. */
public final class DerbyEngine implements Engine {
  public static final DerbyEngine INSTANCE = new DerbyEngine();

  private DerbyEngine() {}

  @Override
  public Dialect dialect() {
    return DerbyDialect.INSTANCE;
  }

  /** The name does not matter, since SQL never names a Derby database. */
  @Override
  public DerbySession open(String database) {
    return new DerbySession(PrivateDatabase.emptyImage());
  }

  @Override
  public DerbySession load(String database, String dump) {
    throw SqlError.invalid("0A000", "A Derby database cannot be saved yet.");
  }

  @Override
  public ConsoleSession openConsole(String state) {
    throw SqlError.invalid("0A000", "There is no console for Derby yet.");
  }

  @Override
  public RowExpression compile(Expression expression, @Nullable TableDefinition table) {
    return DerbyExpression.of(expression, table);
  }
}
