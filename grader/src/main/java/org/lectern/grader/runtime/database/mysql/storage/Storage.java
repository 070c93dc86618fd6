package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.RowStore;

/** The rows of all of a session's tables. A table that was never written to is empty. */
public final class Storage implements AutoCloseable {
  private final boolean inDerby;
  private final Map<Long, TableRows> tables = new HashMap<>();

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
    return of(table).search(range);
  }

  /** The values of {@link #scan(TableDefinition)}. It is the same list until the table changes. */
  public List<@Nullable Object[]> rows(TableDefinition table) {
    return of(table).values();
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
    TableRows rows = tables.remove(table.id());
    if (rows != null) {
      rows.drop();
    }
  }

  /** Swaps in other rows, unchecked. In memory they are scanned in this order until they change. */
  public void replace(TableDefinition table, List<@Nullable Object[]> rows) {
    List<StoredRow> numbered = new ArrayList<>(rows.size());
    for (@Nullable Object[] row : rows) {
      numbered.add(new StoredRow(numbered.size() + 1L, row));
    }
    drop(table);
    fill(table, numbered);
  }

  /** Fills this storage with the rows of another. In memory that copies no row. */
  public Storage filledFrom(Storage other) {
    other.tables.values().forEach(rows -> fill(rows.table(), rows.scan()));
    return this;
  }

  /** Derby's plan for finding a range. Rows in memory are first copied to Derby. */
  public RowStore.Plan explain(TableDefinition table, KeyRange range) {
    if (of(table) instanceof DerbyRows rows) {
      return rows.explain(range);
    }
    try (Storage lent = inDerby()) {
      lent.fill(table, scan(table));
      return lent.explain(table, range);
    }
  }

  @Override
  public void close() {
    tables.values().forEach(TableRows::drop);
    tables.clear();
  }

  private void fill(TableDefinition table, List<StoredRow> rows) {
    if (inDerby) {
      rows.forEach(of(table)::insert);
    } else {
      tables.put(table.id(), new MemoryRows(table, rows));
    }
  }

  private TableRows of(TableDefinition table) {
    TableRows rows = tables.get(table.id());
    if (rows == null) {
      rows = inDerby ? new DerbyRows(table) : new MemoryRows(table, List.of());
      tables.put(table.id(), rows);
    }
    return rows;
  }
}
