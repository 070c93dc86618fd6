package org.lectern.grader.runtime.database.mysql;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.ConsoleSession;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.storage.PageStore;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.text.Spelling;

/** Runs SQL as MySQL or MariaDB does, with Lectern's own compiler. */
public final class MySqlEngine implements Engine {
  public static final Engine MARIADB = new MySqlEngine(ServerVariant.MARIADB);
  public static final Engine MYSQL = new MySqlEngine(ServerVariant.MYSQL);

  private final ServerVariant variant;
  private final Dialect dialect;

  private MySqlEngine(ServerVariant variant) {
    this.variant = variant;
    this.dialect = new MySqlDialect(variant);
  }

  static Engine of(ServerVariant variant) {
    return variant == ServerVariant.MYSQL ? MYSQL : MARIADB;
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public SqlSession open(String database) {
    PageStore.startEarly();
    return MySqlSession.inMemory(variant, database);
  }

  @Override
  public SqlSession load(String database, String dump) {
    MySqlSession session = MySqlSession.inMemory(MySqlDump.variantOf(dump), database);
    MySqlDump.load(session, dump);
    return session;
  }

  @Override
  public ConsoleSession openConsole(String state) {
    return new MySqlConsoleSession(variant, state);
  }

  @Override
  public RowExpression compile(Expression expression, @Nullable TableDefinition table) {
    return compile(expression, table, new ScalarCompiler(new SessionEnvironment(variant)));
  }

  private static Scalar compile(
      Expression expression, @Nullable TableDefinition table, ScalarCompiler scalars) {
    if (table != null && expression instanceof Expression.ColumnName name) {
      int position = table.position(name.name());
      if (position < 0) {
        String hint = Spelling.suggestion(name.name(), table.columnNames());
        throw SqlError.invalid(1054, table.name() + " has no column " + name.name() + "." + hint);
      }
      return Scalar.column(position, table.columns().get(position).type());
    }
    return scalars.compile(expression, operand -> compile(operand, table, scalars));
  }
}
