package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The rows of one table that a session has written or deleted, by their ids. */
final class RowChanges {
  private final TableSnapshot start;

  /** Each gives the latest version of its row. That of a deleted row has no values. */
  private final Map<Long, Supplier<StoredRow>> latest = new LinkedHashMap<>();

  private final Set<Long> unsaved = new LinkedHashSet<>();
  private final Map<Integer, NavigableMap<Object, Set<Long>>> indexes = new HashMap<>();

  RowChanges(TableSnapshot start) {
    this.start = start;
  }

  boolean covers(long id) {
    return latest.containsKey(id);
  }

  void insert(StoredRow row) {
    put(row);
    indexes.forEach((column, index) -> enter(index, column, row));
  }

  void delete(long id) {
    Supplier<StoredRow> written = latest.get(id);
    if (written != null) {
      indexes.forEach(
          (column, index) -> {
            Object key = written.get().values()[column];
            if (key != null) {
              index.computeIfPresent(
                  key, (same, ids) -> ids.remove(id) && ids.isEmpty() ? null : ids);
            }
          });
    }
    put(new StoredRow(id, new Object[0]));
  }

  /** Hands over the changes since the last call. From then on they are read from the reply. */
  void save(UnaryOperator<List<StoredRow>> store) {
    if (unsaved.isEmpty()) {
      return;
    }
    List<StoredRow> rows = unsaved.stream().map(this::row).toList();
    List<StoredRow> saved = store.apply(rows);
    for (int i = 0; i < rows.size(); i++) {
      int position = i;
      long id = rows.get(i).id();
      if (isDeleted(rows.get(i)) && id > start.lastId()) {
        latest.remove(id);
      } else {
        latest.put(id, () -> saved.get(position));
      }
    }
    unsaved.clear();
  }

  /** The written rows that are still there. */
  List<StoredRow> rows() {
    List<StoredRow> rows = new ArrayList<>(latest.size());
    for (Supplier<StoredRow> version : latest.values()) {
      StoredRow row = version.get();
      if (!isDeleted(row)) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** The ids of those that are in a range. */
  List<Long> search(KeyRange range) {
    NavigableMap<Object, Set<Long>> index = indexes.computeIfAbsent(range.column(), this::index);
    List<Long> ids = new ArrayList<>();
    Comparator<? super Object> order = Objects.requireNonNull(index.comparator());
    for (Map.Entry<Object, Set<Long>> entry :
        (range.low() == null ? index : index.tailMap(range.low(), true)).entrySet()) {
      if (range.high() != null && order.compare(entry.getKey(), range.high()) > 0) {
        break;
      }
      ids.addAll(entry.getValue());
    }
    return ids;
  }

  StoredRow row(long id) {
    return Objects.requireNonNull(latest.get(id)).get();
  }

  private void put(StoredRow row) {
    latest.put(row.id(), () -> row);
    unsaved.add(row.id());
  }

  private NavigableMap<Object, Set<Long>> index(int column) {
    NavigableMap<Object, Set<Long>> index =
        new TreeMap<>(ColumnIndex.order(start.table().columns().get(column).type()));
    rows().forEach(row -> enter(index, column, row));
    return index;
  }

  private static void enter(Map<Object, Set<Long>> index, int column, StoredRow row) {
    Object key = row.values()[column];
    if (key != null) {
      index.computeIfAbsent(key, first -> new TreeSet<>()).add(row.id());
    }
  }

  private static boolean isDeleted(StoredRow row) {
    return row.values().length == 0;
  }
}
