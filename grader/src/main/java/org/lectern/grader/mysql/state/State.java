package org.lectern.grader.mysql.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Catalog;
import org.lectern.grader.mysql.catalog.Database;
import org.lectern.grader.mysql.catalog.Relation;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Environment;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.plan.Work;
import org.lectern.grader.mysql.query.QueryCompiler;
import org.lectern.grader.mysql.storage.Storage;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.text.Spelling;

/** Everything that a session's statements read and change. */
public final class State {
  private static final AtomicLong TABLE_IDS = new AtomicLong();

  private final Storage storage;
  private final Environment environment;
  private final Work work;
  private final Transaction transaction;
  private final Map<Long, Long> counters = new HashMap<>();
  private Catalog catalog = Catalog.EMPTY;
  private boolean restoring;

  public State(Storage storage, Environment environment, Work work) {
    this.storage = storage;
    this.environment = environment;
    this.work = work;
    this.transaction = new Transaction(storage, environment);
  }

  /** Takes over another state's definitions, counters and open transaction. */
  public void copyFrom(State other) {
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

  public Environment environment() {
    return environment;
  }

  public Work work() {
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

  public QueryCompiler compiler(List<Scalar> parameters) {
    return new QueryCompiler(catalog, storage, environment, work, parameters);
  }

  public Relation resolve(TableName name) {
    return catalog.resolve(name, environment.database());
  }

  /** The table of this name, which must not be a view. */
  public Table table(TableName name) {
    if (resolve(name) instanceof Table table) {
      return table;
    }
    throw MySqlError.invalid(1347, "'" + name.name() + "' is a view, and this needs a table.")
        .at(name.span());
  }

  public String databaseOf(TableName name) {
    return Catalog.databaseOf(name, environment.database());
  }

  /** The database of this name, or the current one for null. */
  public Database database(@Nullable String typed) {
    String name = typed == null ? environment.database() : typed;
    if (name == null) {
      throw Catalog.noDatabase();
    }
    if (Database.isServers(name)) {
      throw MySqlError.unsupported("statements on the server's own database " + name);
    }
    return catalog
        .database(name)
        .orElseThrow(
            () ->
                MySqlError.invalid(
                    1049,
                    "There is no database '"
                        + name
                        + "'."
                        + Spelling.suggestion(
                            name, catalog.databases().stream().map(Database::name).toList())));
  }

  /** Whether the statement remakes something that existed, and so may name what has since gone. */
  public boolean isRestoring() {
    return restoring;
  }

  public void setRestoring(boolean on) {
    restoring = on;
  }

  public boolean checksForeignKeys() {
    return environment.system().isOn("foreign_key_checks");
  }

  /** The next AUTO_INCREMENT value of a table. */
  public long counter(Table table) {
    return counters.getOrDefault(table.id(), 1L);
  }

  public void setCounter(Table table, long next) {
    counters.put(table.id(), next);
  }

  /** Moves the counter past the AUTO_INCREMENT value of a row. */
  public void count(Table table, @Nullable Object[] row) {
    int position = table.autoIncrementPosition();
    if (position >= 0
        && row[position] instanceof Long id
        && id >= counter(table)
        && id < Long.MAX_VALUE) {
      setCounter(table, id + 1);
    }
  }

  /** Drops a table's rows for good. */
  public void discard(Table table) {
    storage.drop(table);
    counters.remove(table.id());
    transaction.forget(table);
  }

  /** Keeps a line for SHOW WARNINGS about something that IF EXISTS or the like let pass. */
  public void note(MySqlError passed) {
    environment.record(new Environment.Warning("Note", passed.number(), passed.sentence()));
  }

  /** Throws the error, unless IF EXISTS or IF NOT EXISTS excuses it. */
  public void refuseUnless(boolean excused, MySqlError error) {
    if (!excused) {
      throw error;
    }
    note(error);
  }
}
