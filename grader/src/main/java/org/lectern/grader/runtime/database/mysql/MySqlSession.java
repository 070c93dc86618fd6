package org.lectern.grader.runtime.database.mysql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.execute.StatementExecutor;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.query.CompiledQuery;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.WriteTarget;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/**
 * One client with a server to itself. A statement that fails throws {@link SqlError} and leaves the
 * session usable. A session is for one thread at a time; any number may exist side by side.
 */
public final class MySqlSession implements AutoCloseable {
  private final Storage storage;
  private final SessionEnvironment environment;
  private final WorkBudget work = new WorkBudget();
  private final StatementExecutor executor;

  private MySqlSession(Storage storage, String database) {
    this.storage = storage;
    this.environment = new SessionEnvironment();
    this.executor = new StatementExecutor(storage, environment, work);
    execute(new Definition.CreateDatabase(Span.NONE, database, false, Map.of()));
    execute(new Command.Use(Span.NONE, database));
  }

  private MySqlSession(Storage storage, MySqlSession original) {
    this.storage = storage.filledFrom(original.storage);
    this.environment = original.environment.copy();
    this.executor = original.executor.copy(storage, environment, work);
    work.setBudget(original.work.budget());
  }

  /** A session with one empty database, whose rows are kept in Derby until it is closed. */
  public static MySqlSession stored(String database) {
    return new MySqlSession(Storage.inDerby(), database);
  }

  /** As {@link #stored}, but with its rows on the heap, so that it need not be closed. */
  public static MySqlSession inMemory(String database) {
    return new MySqlSession(Storage.inMemory(), database);
  }

  /** An independent session in the same state, in memory. It shares the rows until they change. */
  public MySqlSession copy() {
    return new MySqlSession(Storage.inMemory(), this);
  }

  /** An independent session in the same state, with its own rows in Derby. */
  public MySqlSession storedCopy() {
    return new MySqlSession(Storage.inDerby(), this);
  }

  /** Runs a script up to its end or its first error, and gives each statement's result. */
  public List<StatementResult> run(String script) {
    List<StatementResult> results = new ArrayList<>();
    for (MySqlParser parser = new MySqlParser(script); parser.hasNext(); ) {
      results.add(execute(parser.next()));
    }
    return results;
  }

  /**
   * Becomes a new connection to the same data, in the same database. What a script wrote is
   * committed; its settings, variables, locks, prepared statements and temporary tables are gone.
   */
  public void reconnect() {
    executor.reconnect();
  }

  /**
   * Runs a statement that remakes a part of a saved session. As on a server, a view, a privilege or
   * a prepared statement outlives the tables and columns that it names.
   */
  public void restore(Statement statement) {
    executor.setRestoring(true);
    try {
      execute(statement);
    } finally {
      executor.setRestoring(false);
    }
  }

  public StatementResult execute(Statement statement) {
    return execute(statement, List.of());
  }

  /** Runs a statement with a value for each of its question marks. */
  public StatementResult execute(Statement statement, List<Scalar> parameters) {
    work.begin();
    try {
      return executor.execute(statement, parameters);
    } catch (SqlError e) {
      throw e.at(statement.span());
    }
  }

  /** Compiles a query once, to run on whatever rows the tables hold later. */
  public CompiledQuery prepare(Query query) {
    return compiler().query(query).restarting();
  }

  /** Compiles an expression over one row of a table, or over no row. */
  public Scalar compile(Expression expression, @Nullable TableDefinition table) {
    List<WriteTarget> visible =
        table == null ? List.of() : List.of(new WriteTarget(table.name(), table, 0, -1));
    return compiler().expression(expression, visible, node -> null);
  }

  public Catalog catalog() {
    return executor.catalog();
  }

  /** Whether there is a transaction that no COMMIT or ROLLBACK has ended yet. */
  public boolean inTransaction() {
    return executor.inTransaction();
  }

  public boolean holdsLocks() {
    return executor.holdsLocks();
  }

  /** The statements that PREPARE has named. */
  public Map<String, Statement> prepared() {
    return executor.prepared();
  }

  /** A table's next AUTO_INCREMENT value. */
  public long counter(TableDefinition table) {
    return executor.counter(table);
  }

  public SessionEnvironment environment() {
    return environment;
  }

  /** A table's rows. Nobody may change them. */
  public List<@Nullable Object[]> rows(TableDefinition table) {
    return storage.rows(table);
  }

  /** Swaps a table's rows, unchecked. A session in memory scans them in the order given. */
  public void replaceRows(TableDefinition table, List<@Nullable Object[]> rows) {
    storage.replace(table, rows);
    executor.rowsReplaced(table);
    work.begin();
  }

  /** The steps that the last statement took, whether or not it ran to its end. */
  public long spent() {
    return work.spent();
  }

  /** Sets how many steps each statement may take; see {@link WorkBudget}. */
  public void setBudget(long steps) {
    work.setBudget(steps);
  }

  @Override
  public void close() {
    storage.close();
  }

  private QueryCompiler compiler() {
    return new QueryCompiler(catalog(), storage, environment, work, List.of());
  }
}
