package org.lectern.grader.runtime.database.mysql.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** A table's rows at one moment, in the order of a scan. Sessions share it, and its indexes. */
final class TableSnapshot {
  private final TableDefinition table;
  private final List<StoredRow> rows;
  private final List<@Nullable Object[]> values;
  private final long lastId;
  private final Map<Integer, ColumnIndex> indexes = new HashMap<>();
  private @Nullable List<PageStore.Page> pages;

  TableSnapshot(TableDefinition table, List<StoredRow> rows) {
    this.table = table;
    this.rows = rows;
    this.values = Storage.values(rows);
    long last = 0;
    for (StoredRow row : rows) {
      last = Math.max(last, row.id());
    }
    this.lastId = last;
  }

  TableDefinition table() {
    return table;
  }

  List<StoredRow> rows() {
    return rows;
  }

  List<@Nullable Object[]> values() {
    return values;
  }

  long lastId() {
    return lastId;
  }

  synchronized ColumnIndex index(int column) {
    return indexes.computeIfAbsent(
        column, key -> new ColumnIndex(values, column, table.columns().get(column).type()));
  }

  /** The rows as one session reads them from Derby. The first call commits them there. */
  synchronized List<StoredRow> inDerby() {
    if (pages == null) {
      pages = rows.isEmpty() ? List.of() : PageStore.keep(this, PagedRows.pagesOf(rows));
    }
    return new PagedRows(pages, rows.size());
  }
}
