package org.lectern.grader.runtime.database.mysql.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.storage.Storage;
import org.lectern.grader.runtime.database.mysql.storage.StoredRow;

/** Changes rows, and keeps a log by which a statement or a transaction is undone. */
public final class Transaction {
  /** The row is null once its table is dropped. The entry stays, so that marks keep their place. */
  private record Change(TableDefinition table, @Nullable StoredRow row, boolean inserted) {}

  private record Savepoint(String name, int mark) {}

  private record Place(long table, long row) {}

  private final Storage storage;
  private final SessionEnvironment environment;
  private final List<Change> log = new ArrayList<>();
  private final List<Savepoint> savepoints = new ArrayList<>();
  private final Map<Place, Optional<StoredRow>> changedByStatement = new HashMap<>();
  private boolean begun;
  private boolean readOnly;

  Transaction(Storage storage, SessionEnvironment environment) {
    this.storage = storage;
    this.environment = environment;
  }

  void copyFrom(Transaction other) {
    log.addAll(other.log);
    savepoints.addAll(other.savepoints);
    begun = other.begun;
    readOnly = other.readOnly;
  }

  public void insert(TableDefinition table, StoredRow row) {
    record(table, row, true);
  }

  public void delete(TableDefinition table, StoredRow row) {
    record(table, row, false);
  }

  /** The current version of a row that this statement read earlier; empty if it was deleted. */
  public Optional<StoredRow> latest(TableDefinition table, StoredRow row) {
    return changedByStatement.getOrDefault(new Place(table.id(), row.id()), Optional.of(row));
  }

  private void apply(TableDefinition table, StoredRow row, boolean insert) {
    if (insert) {
      storage.insert(table, row.id(), row.values());
    } else {
      storage.delete(table, row.id());
    }
    changedByStatement.put(
        new Place(table.id(), row.id()), insert ? Optional.of(row) : Optional.empty());
  }

  private void record(TableDefinition table, StoredRow row, boolean insert) {
    apply(table, row, insert);
    if (table.isTransactional()) {
      log.add(new Change(table, row, insert));
    }
  }

  /** Leaves a dropped table out of any rollback. */
  void forget(TableDefinition table) {
    log.replaceAll(
        change -> change.table.id() == table.id() ? new Change(table, null, false) : change);
  }

  /** Whether there is a transaction that no COMMIT or ROLLBACK has ended yet. */
  public boolean isOpen() {
    return begun || !log.isEmpty();
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public void begin(boolean onlyReads) {
    commit();
    begun = true;
    readOnly = onlyReads;
  }

  public void commit() {
    log.clear();
    savepoints.clear();
    begun = false;
    readOnly = false;
  }

  public void rollback() {
    undoTo(0);
    commit();
  }

  /** Commits if each statement is its own transaction. */
  public void endStatement() {
    changedByStatement.clear();
    if (!begun && environment.system().isOn("autocommit")) {
      commit();
    }
    environment.system().setInTransaction(isOpen());
  }

  /** A place in the log, for {@link #undoTo}. */
  public int mark() {
    return log.size();
  }

  public void undoTo(int mark) {
    while (log.size() > mark) {
      Change change = log.remove(log.size() - 1);
      if (change.row != null) {
        apply(change.table, change.row, !change.inserted);
      }
    }
  }

  public void savepoint(String name) {
    savepoints.removeIf(each -> each.name.equalsIgnoreCase(name));
    savepoints.add(new Savepoint(name, mark()));
  }

  public void rollbackTo(String name) {
    int place = placeOf(name);
    undoTo(savepoints.get(place).mark);
    savepoints.subList(place + 1, savepoints.size()).clear();
  }

  public void release(String name) {
    savepoints.subList(placeOf(name), savepoints.size()).clear();
  }

  private int placeOf(String name) {
    for (int i = 0; i < savepoints.size(); i++) {
      if (savepoints.get(i).name.equalsIgnoreCase(name)) {
        return i;
      }
    }
    throw SqlError.invalid(
        1305,
        "There is no savepoint '" + name + "'. A savepoint lasts only as long as its transaction.");
  }
}
