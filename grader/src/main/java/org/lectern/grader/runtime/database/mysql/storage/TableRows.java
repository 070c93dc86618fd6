package org.lectern.grader.runtime.database.mysql.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.value.Values;

/** The rows of one table in one session: those that it started with, and its changes. */
final class TableRows {
  private final TableSnapshot start;
  private final List<StoredRow> startRows;
  private @Nullable RowChanges changes;
  private @Nullable List<StoredRow> scan;
  private @Nullable List<@Nullable Object[]> values;
  private @Nullable Comparator<StoredRow> order;
  private long lastId;
  private int size;

  /** {@code startRows} are the snapshot's rows, wherever this session reads them from. */
  TableRows(TableSnapshot start, List<StoredRow> startRows) {
    this.start = start;
    this.startRows = startRows;
    this.values = startRows == start.rows() ? start.values() : null;
    this.lastId = start.lastId();
    this.size = startRows.size();
  }

  boolean isChanged() {
    return changes != null;
  }

  /** The rows as they are now. */
  TableSnapshot snapshot() {
    return changes == null ? start : new TableSnapshot(start.table(), scan());
  }

  int size() {
    return size;
  }

  long nextId() {
    return ++lastId;
  }

  List<StoredRow> scan() {
    if (changes == null) {
      return startRows;
    }
    if (scan == null) {
      scan = merge(startRows, changes, changes.rows());
    }
    return scan;
  }

  List<@Nullable Object[]> values() {
    if (values == null) {
      values = Storage.values(scan());
    }
    return values;
  }

  /** The rows in any of some ranges of one column, and perhaps others, in the order of a scan. */
  List<StoredRow> search(List<KeyRange> ranges) {
    if (size < ColumnIndex.WORTH_HAVING) {
      return scan();
    }
    List<StoredRow> found = new ArrayList<>();
    if (ranges.isEmpty()) {
      return found;
    }
    for (int position : start.index(ranges.get(0).column()).find(ranges)) {
      found.add(startRows.get(position));
    }
    if (changes == null) {
      return found;
    }
    Set<Long> ids = new HashSet<>();
    List<StoredRow> written = new ArrayList<>();
    for (KeyRange range : ranges) {
      for (long id : changes.search(range)) {
        if (ids.add(id)) {
          written.add(changes.row(id));
        }
      }
    }
    return merge(found, changes, written);
  }

  /** About how many rows are in a range. A row that was changed may count twice. */
  int count(KeyRange range) {
    return start.index(range.column()).count(range)
        + (changes == null ? 0 : changes.search(range).size());
  }

  /** About how many different values a column has. */
  int distinct(int column) {
    return start.index(column).distinct() + Math.max(0, size - startRows.size());
  }

  /** Goes on with another's ids, since a rollback may bring back a row that it deleted. */
  TableRows numberedAfter(TableRows other) {
    lastId = Math.max(lastId, other.lastId);
    return this;
  }

  void insert(StoredRow row) {
    changing().insert(row);
    lastId = Math.max(lastId, row.id());
    size++;
  }

  void delete(long id) {
    changing().delete(id);
    size--;
  }

  /** See {@link RowChanges#save}. */
  void save(UnaryOperator<List<StoredRow>> store) {
    if (changes != null) {
      changes.save(
          rows -> {
            forgetScan();
            return store.apply(rows);
          });
    }
  }

  private RowChanges changing() {
    forgetScan();
    if (changes == null) {
      changes = new RowChanges(start);
    }
    return changes;
  }

  private void forgetScan() {
    scan = null;
    values = null;
  }

  private List<StoredRow> merge(List<StoredRow> old, RowChanges since, List<StoredRow> written) {
    List<StoredRow> rows = new ArrayList<>(old.size() + written.size());
    for (StoredRow row : old) {
      if (!since.covers(row.id())) {
        rows.add(row);
      }
    }
    rows.addAll(written);
    if (rows.size() > 1) {
      rows.sort(order());
    }
    return rows;
  }

  /** InnoDB returns rows by their clustered key, and other engines as they were written. */
  private Comparator<StoredRow> order() {
    if (order == null) {
      TableDefinition table = start.table();
      Stream<Comparator<StoredRow>> key =
          table.clusteredKey().filter(any -> table.isTransactional()).stream()
              .flatMap(index -> index.parts().stream())
              .map(part -> order(table, part));
      order =
          Stream.concat(key, Stream.of(Comparator.comparingLong(StoredRow::id)))
              .reduce(Comparator::thenComparing)
              .orElseThrow();
    }
    return order;
  }

  private static Comparator<StoredRow> order(TableDefinition table, Index.Part part) {
    int column = table.position(part.column());
    Comparator<@Nullable Object> byValue = Values.order(table.columns().get(column).type());
    int sign = part.descending() ? -1 : 1;
    return (a, b) -> sign * byValue.compare(a.values()[column], b.values()[column]);
  }
}
