package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/** Rows on the heap. They share a list with their source until the first change. */
final class MemoryRows extends TableRows {
  private static final int WORTH_AN_INDEX = 64;

  private final List<StoredRow> initial;
  private final Map<Integer, Map<String, List<StoredRow>>> indexes = new HashMap<>();
  private @Nullable TreeMap<Long, StoredRow> changed;

  MemoryRows(TableDefinition table, List<StoredRow> rows) {
    super(table);
    this.initial = rows;
    keepScan(rows);
  }

  @Override
  List<StoredRow> read() {
    return changed == null ? initial : new ArrayList<>(changed.values());
  }

  @Override
  void add(StoredRow row) {
    byId().put(row.id(), row);
    indexes.forEach((column, index) -> entries(index, column, row).add(row));
  }

  @Override
  void remove(long id) {
    StoredRow row = Objects.requireNonNull(byId().remove(id));
    indexes.forEach((column, index) -> entries(index, column, row).remove(row));
  }

  @Override
  List<StoredRow> search(KeyRange range) {
    Object value = range.low();
    if (size() < WORTH_AN_INDEX || value == null || !value.equals(range.high())) {
      return scan();
    }
    int column = range.column();
    Map<String, List<StoredRow>> index = indexes.get(column);
    if (index == null) {
      index = new HashMap<>();
      for (StoredRow row : scan()) {
        entries(index, column, row).add(row);
      }
      indexes.put(column, index);
    }
    List<StoredRow> found =
        List.copyOf(index.getOrDefault(IndexKeys.of(value, table(), column), List.of()));
    return changed == null ? found : inKeyOrder(found);
  }

  @Override
  int size() {
    return changed == null ? initial.size() : changed.size();
  }

  @Override
  void drop() {
    indexes.clear();
  }

  private List<StoredRow> entries(Map<String, List<StoredRow>> index, int column, StoredRow row) {
    return index.computeIfAbsent(
        IndexKeys.of(row.values()[column], table(), column), key -> new ArrayList<>());
  }

  private TreeMap<Long, StoredRow> byId() {
    if (changed == null) {
      changed = new TreeMap<>();
      for (StoredRow row : initial) {
        changed.put(row.id(), row);
      }
    }
    return changed;
  }
}
