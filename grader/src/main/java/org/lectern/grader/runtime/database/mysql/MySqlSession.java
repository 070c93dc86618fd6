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
import org.lectern.grader.runtime.database.mysql.execute.StatementExecutor;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.parse.MySqlParser;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/** A session of {@link MySqlEngine}. */
public final class MySqlSession implements SqlSession {
  private final SessionEnvironment environment;
  private final WorkBudget work = new WorkBudget();
  private final SessionState state;
  private final StatementExecutor executor;

  private MySqlSession(Storage storage, SessionEnvironment environment) {
    this.environment = environment;
    this.state = new SessionState(storage, environment, work);
    this.executor = new StatementExecutor(state);
  }

  /** A session with one empty database. Its rows are on the heap, so it need not be closed. */
  public static MySqlSession inMemory(ServerVariant variant, String database) {
    MySqlSession session = new MySqlSession(Storage.inMemory(), new SessionEnvironment(variant));
    session.execute(new Definition.CreateDatabase(Span.NONE, database, false, Map.of()));
    session.execute(new Command.Use(Span.NONE, database));
    return session;
  }

  private MySqlSession copyInto(Storage empty) {
    MySqlSession copy = new MySqlSession(empty.filledFrom(state.storage()), environment.copy());
    copy.executor.copyFrom(executor);
    copy.work.copyLimitsFrom(work);
    return copy;
  }

  @Override
  public Engine engine() {
    return MySqlEngine.of(environment.variant());
  }

  /** The copy shares the rows until they change. */
  @Override
  public MySqlSession copy() {
    return copyInto(Storage.inMemory());
  }

  @Override
  public MySqlSession storedCopy() {
    return copyInto(Storage.inDerby());
  }

  /** Runs a script up to its end or its first error, and gives each statement's result. */
  public List<StatementResult> run(String script) {
    List<StatementResult> results = new ArrayList<>();
    new MySqlParser(script, environment.variant())
        .forEachRemaining(statement -> results.add(execute(statement)));
    return results;
  }

  @Override
  public void load(Statement statement) {
    environment.system().setLoading(true);
    try {
      execute(statement);
    } finally {
      environment.system().setLoading(false);
    }
  }

  @Override
  public void reconnect() {
    executor.reconnect();
    work.scaleTo(state.storage().size());
  }

  /**
   * Runs a statement that restores part of a saved session. A view, a privilege or a prepared
   * statement may then name tables and columns that were dropped, as it may on a server.
   */
  void restore(Statement statement) {
    state.setRestoring(true);
    try {
      execute(statement);
    } finally {
      state.setRestoring(false);
    }
  }

  @Override
  public StatementResult execute(Statement statement) {
    try {
      return executor.execute(statement);
    } finally {
      state.storage().save();
    }
  }

  @Override
  public Supplier<StatementResult> prepare(Query query) {
    return executor.prepare(query);
  }

  @Override
  public List<StatementResult> sent() {
    return executor.sent();
  }

  @Override
  public void rollback() {
    execute(new Command.Rollback(Span.NONE, null));
  }

  @Override
  public void enableAutocommitAndKeyChecks() {
    run("SET FOREIGN_KEY_CHECKS = 1, AUTOCOMMIT = 1, SQL_SAFE_UPDATES = 0");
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
    return state.catalog();
  }

  @Override
  public boolean inTransaction() {
    return state.transaction().isOpen();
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
    return state.counter(table);
  }

  public SessionEnvironment environment() {
    return environment;
  }

  @Override
  public List<@Nullable Object[]> rows(TableDefinition table) {
    return state.storage().contents(table);
  }

  @Override
  public void replaceRows(TableDefinition table, List<@Nullable Object[]> rows) {
    state.storage().replace(table, rows);
    int position = table.autoIncrementPosition();
    if (position >= 0) {
      long last = 0;
      for (@Nullable Object[] row : rows) {
        last = row[position] instanceof Long id && id < Long.MAX_VALUE ? Math.max(last, id) : last;
      }
      state.setCounter(table, last + 1);
    }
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
    state.storage().close();
  }
}
