package org.lectern.grader.runtime.database.derby.engine;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyDump;
import org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabase;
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
    try (PrivateDatabase filled = PrivateDatabase.take()) {
      DerbyDump.load(filled, dump);
      return new DerbySession(filled.image());
    }
  }

  @Override
  public ConsoleSession openConsole(String state) {
    return new DerbyConsoleSession(state);
  }

  @Override
  public RowExpression compile(Expression expression, @Nullable TableDefinition table) {
    return DerbyExpression.of(expression, table);
  }
}
