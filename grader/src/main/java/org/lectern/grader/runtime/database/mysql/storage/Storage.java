package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/**
 * The rows of all of a session's tables. A table that was never written to is empty. In Derby and
 * on the heap it gives the same rows in the same order.
 */
public final class Storage implements AutoCloseable {
  private final boolean inDerby;
  private final Map<Long, TableRows> tables = new HashMap<>();
  private @Nullable PageStore store;

  private Storage(boolean inDerby) {
    this.inDerby = inDerby;
  }

  public static Storage inDerby() {
    return new Storage(true);
  }

  public static Storage inMemory() {
    return new Storage(false);
  }

  /** The rows in primary-key order, or as they were written. The list must not be changed. */
  public List<StoredRow> scan(TableDefinition table) {
    return of(table).scan();
  }

  /** The rows in the range and perhaps others, in the same order. A large table uses an index. */
  public List<StoredRow> scan(TableDefinition table, KeyRange range) {
    return scan(table, List.of(range));
  }

  /** The same for several ranges of one column. */
  public List<StoredRow> scan(TableDefinition table, List<KeyRange> ranges) {
    return of(table).search(ranges);
  }

  /** The values of {@link #scan(TableDefinition)}. */
  public List<@Nullable Object[]> rows(TableDefinition table) {
    return of(table).values();
  }

  /** As {@link #rows}, but one list for all the sessions that have left the table as it was. */
  public List<@Nullable Object[]> contents(TableDefinition table) {
    TableRows rows = of(table);
    return rows.isChanged() ? rows.values() : rows.snapshot().values();
  }

  public static List<@Nullable Object[]> values(List<StoredRow> rows) {
    List<@Nullable Object[]> values = new ArrayList<>(rows.size());
    for (StoredRow row : rows) {
      values.add(row.values());
    }
    return Collections.unmodifiableList(values);
  }

  public int size(TableDefinition table) {
    return of(table).size();
  }

  /** The rows of all tables together. */
  public int size() {
    return tables.values().stream().mapToInt(TableRows::size).sum();
  }

  /** About how many rows are in a range. */
  public int count(TableDefinition table, KeyRange range) {
    return of(table).count(range);
  }

  /** About how many different values a column has. */
  public int distinct(TableDefinition table, int column) {
    return of(table).distinct(column);
  }

  /** An id that no row of the table has. */
  public long nextId(TableDefinition table) {
    return of(table).nextId();
  }

  public void insert(TableDefinition table, long id, @Nullable Object[] values) {
    of(table).insert(new StoredRow(id, values));
  }

  public void delete(TableDefinition table, long id) {
    of(table).delete(id);
  }

  public void drop(TableDefinition table) {
    tables.remove(table.id());
  }

  /** Stores what a statement has changed. The next statement reads it from there. */
  public void save() {
    for (TableRows rows : tables.values()) {
      rows.save(this::stored);
    }
  }

  /** Swaps in other rows, unchecked. They are scanned in this order until they change. */
  public void replace(TableDefinition table, List<@Nullable Object[]> rows) {
    TableRows old = tables.get(table.id());
    if (old != null && !old.isChanged() && old.snapshot().values() == rows) {
      return;
    }
    List<StoredRow> numbered = new ArrayList<>(rows.size());
    for (@Nullable Object[] row : rows) {
      numbered.add(new StoredRow(numbered.size() + 1L, row));
    }
    tables.put(table.id(), new TableRows(new TableSnapshot(table, numbered), stored(numbered)));
  }

  /** Starts with the rows of another storage. Tables that it has not changed are shared. */
  public Storage filledFrom(Storage other) {
    other.tables.forEach(
        (id, rows) -> {
          TableSnapshot snapshot = rows.snapshot();
          List<StoredRow> own =
              inDerby && !rows.isChanged() ? snapshot.inDerby() : stored(snapshot.rows());
          tables.put(id, new TableRows(snapshot, own).numberedAfter(rows));
        });
    return this;
  }

  /** Has Derby roll back all that this storage wrote. */
  @Override
  public void close() {
    tables.clear();
    if (store != null) {
      store.rollBack();
      store = null;
    }
  }

  /** Writes rows where this storage keeps them, and returns a list that reads them from there. */
  private List<StoredRow> stored(List<StoredRow> rows) {
    if (!inDerby || rows.isEmpty()) {
      return rows;
    }
    if (store == null) {
      store = PageStore.borrow();
    }
    return new PagedRows(PagedRows.pagesOf(rows).map(store::write).toList(), rows.size());
  }

  private TableRows of(TableDefinition table) {
    TableRows rows = tables.get(table.id());
    if (rows == null) {
      rows = new TableRows(new TableSnapshot(table, List.of()), List.of());
      tables.put(table.id(), rows);
    }
    return rows;
  }
}
