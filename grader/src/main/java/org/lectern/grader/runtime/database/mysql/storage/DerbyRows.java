package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.derby.RowStore;

/** Rows in Derby. A column's index is built at the first search on it, and then maintained. */
final class DerbyRows extends TableRows {
  /** Below this many rows, a scan costs less than an index. */
  private static final int WORTH_AN_INDEX = 32;

  private final RowStore store = new RowStore();
  private final Set<Integer> indexed = new HashSet<>();
  private int size;

  DerbyRows(TableDefinition table) {
    super(table);
  }

  @Override
  List<StoredRow> read() {
    List<StoredRow> rows = new ArrayList<>();
    store.scan().forEach((id, bytes) -> rows.add(decode(id, bytes)));
    return rows;
  }

  @Override
  void add(StoredRow row) {
    store.insert(row.id(), RowBytes.encode(row.values()));
    size++;
    for (int column : indexed) {
      store.addEntry(column, key(row, column), row.id());
    }
  }

  @Override
  void remove(long id) {
    if (!indexed.isEmpty()) {
      StoredRow row = decode(id, store.fetch(id));
      for (int column : indexed) {
        store.removeEntry(column, key(row, column), id);
      }
    }
    store.delete(id);
    size--;
  }

  @Override
  List<StoredRow> search(KeyRange range) {
    if (size < WORTH_AN_INDEX) {
      return scan();
    }
    index(range.column());
    List<Long> ids = store.search(range.column(), low(range), high(range));
    if (ids.size() > size / 4 && isScanned()) {
      return scan();
    }
    return inKeyOrder(ids.stream().sorted().map(id -> decode(id, store.fetch(id))).toList());
  }

  RowStore.Plan explain(KeyRange range) {
    index(range.column());
    return store.explain(range.column(), low(range), high(range));
  }

  @Override
  int size() {
    return size;
  }

  @Override
  void drop() {
    store.drop();
  }

  private void index(int column) {
    if (indexed.add(column)) {
      scan().forEach(row -> store.addEntry(column, key(row, column), row.id()));
    }
  }

  private String low(KeyRange range) {
    return range.low() == null
        ? IndexKeys.LEAST
        : IndexKeys.of(range.low(), table(), range.column());
  }

  private String high(KeyRange range) {
    return range.high() == null
        ? IndexKeys.GREATEST
        : IndexKeys.of(range.high(), table(), range.column());
  }

  private String key(StoredRow row, int column) {
    return IndexKeys.of(row.values()[column], table(), column);
  }

  private StoredRow decode(long id, byte[] bytes) {
    return new StoredRow(id, RowBytes.decode(bytes, table().columns().size()));
  }
}
