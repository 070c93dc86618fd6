package org.lectern.grader.runtime.database.mysql;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.execute.StatementExecutor;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.query.CompiledQuery;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A session of {@link MySqlEngine}. */
public final class MySqlSession implements SqlSession {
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

  @Override
  public Engine engine() {
    return MySqlEngine.INSTANCE;
  }

  /** The copy shares the rows until they change. */
  @Override
  public MySqlSession copy() {
    return new MySqlSession(Storage.inMemory(), this);
  }

  @Override
  public MySqlSession storedCopy() {
    return new MySqlSession(Storage.inDerby(), this);
  }

  /** Runs a script up to its end or its first error, and gives each statement's result. */
  public List<StatementResult> run(String script) {
    List<StatementResult> results = new ArrayList<>();
    new MySqlParser(script).forEachRemaining(statement -> results.add(execute(statement)));
    return results;
  }

  @Override
  public void reconnect() {
    executor.reconnect();
  }

  /**
   * Runs a statement that remakes a part of a saved session. As on a server, a view, a privilege or
   * a prepared statement outlives the tables and columns that it names.
   */
  void restore(Statement statement) {
    executor.setRestoring(true);
    try {
      execute(statement);
    } finally {
      executor.setRestoring(false);
    }
  }

  @Override
  public StatementResult execute(Statement statement) {
    work.begin();
    try {
      return executor.execute(statement, List.of());
    } catch (SqlError e) {
      throw e.at(statement.span());
    }
  }

  @Override
  public Supplier<StatementResult> prepare(Query query) {
    CompiledQuery compiled =
        new QueryCompiler(catalog(), storage, environment, work, List.of()).query(query);
    return () -> {
      environment.reset();
      work.begin();
      return compiled.run();
    };
  }

  @Override
  public void rollback() {
    execute(new Command.Rollback(Span.NONE, null));
  }

  @Override
  public void enableAutocommitAndKeyChecks() {
    run("SET FOREIGN_KEY_CHECKS = 1, AUTOCOMMIT = 1");
  }

  @Override
  public @Nullable String database() {
    return environment.database();
  }

  @Override
  public void use(String database) {
    environment.setDatabase(database);
  }

  @Override
  public String dump() {
    return MySqlDump.of(this);
  }

  @Override
  public Catalog catalog() {
    return executor.catalog();
  }

  @Override
  public boolean inTransaction() {
    return executor.inTransaction();
  }

  boolean holdsLocks() {
    return executor.holdsLocks();
  }

  /** The statements that PREPARE has named. */
  Map<String, Statement> prepared() {
    return executor.prepared();
  }

  /** A table's next AUTO_INCREMENT value. */
  long counter(TableDefinition table) {
    return executor.counter(table);
  }

  public SessionEnvironment environment() {
    return environment;
  }

  @Override
  public List<@Nullable Object[]> rows(TableDefinition table) {
    return storage.rows(table);
  }

  @Override
  public void replaceRows(TableDefinition table, List<@Nullable Object[]> rows) {
    storage.replace(table, rows);
    executor.rowsReplaced(table);
    work.begin();
  }

  @Override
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
}
