package org.lectern.grader.mysql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.execute.Executor;
import org.lectern.grader.mysql.function.Environment;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.parse.Parser;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.query.CompiledQuery;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.query.Result;
import org.lectern.grader.mysql.query.Target;
import org.lectern.grader.mysql.storage.Storage;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.syntax.Statement;

/**
 * One client with a server to itself. A statement that fails throws {@link MySqlError} and leaves
 * the session usable. A session is for one thread at a time; any number may exist side by side.
 */
public final class Session implements AutoCloseable {
  private final Storage storage;
  private final Environment environment;
  private final Work work = new Work();
  private final Executor executor;

  private Session(Storage storage, String database) {
    this.storage = storage;
    this.environment = new Environment();
    this.executor = new Executor(storage, environment, work);
    execute(new Definition.CreateDatabase(Span.NONE, database, false, Map.of()));
    execute(new Command.Use(Span.NONE, database));
  }

  private Session(Storage storage, Session original) {
    this.storage = storage.filledFrom(original.storage);
    this.environment = original.environment.copy();
    this.executor = original.executor.copy(storage, environment, work);
    work.setBudget(original.work.budget());
  }

  /** A session with one empty database, whose rows are kept in Derby until it is closed. */
  public static Session stored(String database) {
    return new Session(Storage.inDerby(), database);
  }

  /** As {@link #stored}, but with its rows on the heap, so that it need not be closed. */
  public static Session inMemory(String database) {
    return new Session(Storage.inMemory(), database);
  }

  /** An independent session in the same state, in memory. It shares the rows until they change. */
  public Session copy() {
    return new Session(Storage.inMemory(), this);
  }

  /** An independent session in the same state, with its own rows in Derby. */
  public Session storedCopy() {
    return new Session(Storage.inDerby(), this);
  }

  /** Runs a script up to its end or its first error, and gives each statement's result. */
  public List<Result> run(String script) {
    List<Result> results = new ArrayList<>();
    for (Parser parser = new Parser(script); parser.hasNext(); ) {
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

  public Result execute(Statement statement) {
    return execute(statement, List.of());
  }

  /** Runs a statement with a value for each of its question marks. */
  public Result execute(Statement statement, List<Scalar> parameters) {
    work.begin();
    try {
      return executor.execute(statement, parameters);
    } catch (MySqlError e) {
      throw e.at(statement.span());
    }
  }

  /** Compiles a query once, to run on whatever rows the tables hold later. */
  public CompiledQuery prepare(Query query) {
    return compiler().query(query).restarting();
  }

  /** Compiles an expression over one row of a table, or over no row. */
  public Scalar compile(Expression expression, @Nullable Table table) {
    List<Target> visible =
        table == null ? List.of() : List.of(new Target(table.name(), table, 0, -1));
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
  public long counter(Table table) {
    return executor.counter(table);
  }

  public Environment environment() {
    return environment;
  }

  /** A table's rows. Nobody may change them. */
  public List<@Nullable Object[]> rows(Table table) {
    return storage.rows(table);
  }

  /** Swaps a table's rows, unchecked. A session in memory scans them in the order given. */
  public void replaceRows(Table table, List<@Nullable Object[]> rows) {
    storage.replace(table, rows);
    executor.rowsReplaced(table);
    work.begin();
  }

  /** The steps that the last statement took, whether or not it ran to its end. */
  public long spent() {
    return work.spent();
  }

  /** Sets how many steps each statement may take; see {@link Work}. */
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
