package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.Values;

/** The rows of one table. */
abstract class TableRows {
  private final TableDefinition table;
  private @Nullable List<StoredRow> scan;
  private @Nullable List<@Nullable Object[]> values;
  private long lastId;

  TableRows(TableDefinition table) {
    this.table = table;
  }

  /** Every row, in the order of their ids. */
  abstract List<StoredRow> read();

  abstract void add(StoredRow row);

  abstract void remove(long id);

  /** The rows in the range, and perhaps others. */
  abstract List<StoredRow> search(KeyRange range);

  abstract int size();

  abstract void drop();

  final TableDefinition table() {
    return table;
  }

  final List<StoredRow> scan() {
    if (scan == null) {
      scan = inKeyOrder(read());
    }
    return scan;
  }

  final boolean isScanned() {
    return scan != null;
  }

  final List<@Nullable Object[]> values() {
    if (values == null) {
      values = Storage.values(scan());
    }
    return values;
  }

  final void insert(StoredRow row) {
    add(row);
    lastId = Math.max(lastId, row.id());
    scan = null;
    values = null;
  }

  final void delete(long id) {
    remove(id);
    scan = null;
    values = null;
  }

  final long nextId() {
    return ++lastId;
  }

  /** Caches these rows as the result of a scan, until the next change. */
  final void keepScan(List<StoredRow> rows) {
    scan = rows;
    values = null;
    for (StoredRow row : rows) {
      lastId = Math.max(lastId, row.id());
    }
  }

  /** InnoDB returns rows by their clustered key, and other engines as they were written. */
  final List<StoredRow> inKeyOrder(List<StoredRow> rows) {
    Optional<Index> key =
        rows.size() > 1 && table.isTransactional() ? table.clusteredKey() : Optional.empty();
    if (key.isEmpty()) {
      return rows;
    }
    List<StoredRow> sorted = new ArrayList<>(rows);
    key.get().parts().stream()
        .map(this::order)
        .reduce(Comparator::thenComparing)
        .ifPresent(sorted::sort);
    return sorted;
  }

  private Comparator<StoredRow> order(Index.Part part) {
    int column = table.position(part.column());
    Comparator<@Nullable Object> byValue = Values.order(table.columns().get(column).type());
    int sign = part.descending() ? -1 : 1;
    return (a, b) -> sign * byValue.compare(a.values()[column], b.values()[column]);
  }
}
