package org.lectern.grader.runtime.database.mysql.state;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.DatabaseDefinition;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.RunningPrograms;
import org.lectern.grader.runtime.database.mysql.query.SystemTables;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.TableName;

/** Everything that a session's statements read and change. */
public final class SessionState {
  private static final AtomicLong TABLE_IDS = new AtomicLong();

  private final Storage storage;
  private final SessionEnvironment environment;
  private final WorkBudget work;
  private final Transaction transaction;
  private final Map<Long, Long> counters = new HashMap<>();
  private Catalog catalog = Catalog.EMPTY;
  private boolean restoring;
  private @Nullable RunningPrograms programs;
  private @Nullable SystemTables systemTables;

  public SessionState(Storage storage, SessionEnvironment environment, WorkBudget work) {
    this.storage = storage;
    this.environment = environment;
    this.work = work;
    this.transaction = new Transaction(storage, environment);
  }

  /** Copies another state's definitions, counters and open transaction. */
  public void copyFrom(SessionState other) {
    catalog = other.catalog;
    counters.putAll(other.counters);
    transaction.copyFrom(other.transaction);
  }

  /** An id that no table of any session has, so that copies of a session cannot clash. */
  public static long newTableId() {
    return TABLE_IDS.incrementAndGet();
  }

  public Storage storage() {
    return storage;
  }

  public SessionEnvironment environment() {
    return environment;
  }

  public ServerVariant variant() {
    return environment.variant();
  }

  public boolean has(ServerDifference difference) {
    return environment.has(difference);
  }

  public WorkBudget work() {
    return work;
  }

  public Transaction transaction() {
    return transaction;
  }

  public Catalog catalog() {
    return catalog;
  }

  public void setCatalog(Catalog changed) {
    catalog = changed;
  }

  public RunningPrograms programs() {
    return requireNonNull(programs);
  }

  public void setPrograms(RunningPrograms runner) {
    programs = runner;
  }

  public void setSystemTables(SystemTables tables) {
    systemTables = tables;
  }

  public QueryCompiler compiler(List<Scalar> parameters) {
    return new QueryCompiler(
        catalog, storage, environment, work, programs(), requireNonNull(systemTables), parameters);
  }

  public Relation resolve(TableName name) {
    return catalog.resolve(name, environment.database());
  }

  /** The table or view of this name, or null. */
  public @Nullable Relation find(TableName name) {
    return catalog.find(databaseOf(name), name.name()).orElse(null);
  }

  /** The table of this name, which must not be a view. */
  public TableDefinition table(TableName name) {
    if (resolve(name) instanceof TableDefinition table) {
      return table;
    }
    throw SqlError.invalid(1347, "'" + name.name() + "' is a view, and this needs a table.")
        .at(name.span());
  }

  public String databaseOf(TableName name) {
    return Catalog.databaseOf(name, environment.database());
  }

  /** The database of this name, or the current one for null. */
  public DatabaseDefinition database(@Nullable String typed) {
    String name = typed == null ? environment.database() : typed;
    if (name == null) {
      throw Catalog.noDatabase();
    }
    if (DatabaseDefinition.isSystemDatabase(name)) {
      throw SqlError.unsupported("statements on the server's own database " + name);
    }
    return catalog
        .database(name)
        .orElseThrow(() -> SqlError.unknown(1049, "database", name, catalog.databaseNames()));
  }

  /** Whether a saved session is being restored, whose statements may name dropped tables. */
  public boolean isRestoring() {
    return restoring;
  }

  public void setRestoring(boolean on) {
    restoring = on;
  }

  /** Makes this statement's warnings errors, if the SQL mode is strict and there is no IGNORE. */
  public void beStrictUnless(boolean ignore) {
    environment.setStrict(!ignore && environment.system().hasMode("STRICT_"));
  }

  public boolean checksForeignKeys() {
    return environment.system().isOn("foreign_key_checks");
  }

  /** The next AUTO_INCREMENT value of a table. */
  public long counter(TableDefinition table) {
    return counters.getOrDefault(table.id(), 1L);
  }

  public void setCounter(TableDefinition table, long next) {
    counters.put(table.id(), next);
  }

  /** Moves the counter past the AUTO_INCREMENT value of a row. */
  public void advanceCounter(TableDefinition table, @Nullable Object[] row) {
    int position = table.autoIncrementPosition();
    if (position >= 0
        && row[position] instanceof Long id
        && id >= counter(table)
        && id < Long.MAX_VALUE) {
      setCounter(table, id + 1);
    }
  }

  /** Deletes a table's rows. No rollback brings them back. */
  public void discard(TableDefinition table) {
    storage.drop(table);
    counters.remove(table.id());
    transaction.forget(table);
  }

  /** Throws the error, or makes it a note of SHOW WARNINGS if IF [NOT] EXISTS tolerates it. */
  public void refuseUnless(boolean tolerated, SqlError error) {
    if (!tolerated) {
      throw error;
    }
    environment.record(new SessionEnvironment.Warning("Note", error.number(), error.sentence()));
  }
}
