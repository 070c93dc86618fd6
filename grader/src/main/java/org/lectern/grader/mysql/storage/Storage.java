package org.lectern.grader.mysql.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.derby.RowStore;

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
  public List<StoredRow> scan(Table table) {
    return of(table).scan();
  }

  /** At least the rows in the range, in the same order, found by an index where that pays. */
  public List<StoredRow> scan(Table table, KeyRange range) {
    return of(table).search(range);
  }

  /** The values of {@link #scan(Table)}. It is the same list until the table changes. */
  public List<@Nullable Object[]> rows(Table table) {
    return of(table).values();
  }

  public static List<@Nullable Object[]> values(List<StoredRow> rows) {
    List<@Nullable Object[]> values = new ArrayList<>(rows.size());
    for (StoredRow row : rows) {
      values.add(row.values());
    }
    return Collections.unmodifiableList(values);
  }

  public int size(Table table) {
    return of(table).size();
  }

  /** An id that no row of the table has. */
  public long nextId(Table table) {
    return of(table).nextId();
  }

  public void insert(Table table, long id, @Nullable Object[] values) {
    of(table).insert(new StoredRow(id, values));
  }

  public void delete(Table table, long id) {
    of(table).delete(id);
  }

  public void drop(Table table) {
    TableRows rows = tables.remove(table.id());
    if (rows != null) {
      rows.drop();
    }
  }

  /** Swaps in other rows, unchecked. In memory they are scanned in this order until they change. */
  public void replace(Table table, List<@Nullable Object[]> rows) {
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

  /** How Derby finds a range. Rows that are in memory are lent to it for the purpose. */
  public RowStore.Plan explain(Table table, KeyRange range) {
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

  private void fill(Table table, List<StoredRow> rows) {
    if (inDerby) {
      rows.forEach(of(table)::insert);
    } else {
      tables.put(table.id(), new MemoryRows(table, rows));
    }
  }

  private TableRows of(Table table) {
    TableRows rows = tables.get(table.id());
    if (rows == null) {
      rows = inDerby ? new DerbyRows(table) : new MemoryRows(table, List.of());
      tables.put(table.id(), rows);
    }
    return rows;
  }
}
