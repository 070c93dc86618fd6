package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of every table of a schema, in the order in which MySQL scans them. It never changes.
 */
public final class Dataset {
  private static final int MOST_ROTATIONS = 12;
  private static final int LARGE = 500;

  private final Schema schema;
  private final List<List<DatasetValue[]>> tables;
  private final List<@Nullable List<Object[]>> stored = new ArrayList<>();

  /** Takes one list of rows for each table of the schema. */
  public Dataset(Schema schema, List<List<DatasetValue[]>> tables) {
    this(schema, tables, TableShape::sort);
  }

  private Dataset(
      Schema schema,
      List<List<DatasetValue[]>> given,
      BiConsumer<TableShape, List<DatasetValue[]>> arrange) {
    this.schema = schema;
    this.tables = new ArrayList<>();
    for (TableShape table : schema.tables()) {
      TableCopy copy = schema.copyIn(table);
      List<DatasetValue[]> rows =
          copy == null
              ? new ArrayList<>(given.get(table.index()))
              : copy.rowsFor(given.get(copy.original().index()));
      arrange.accept(table, rows);
      tables.add(rows);
      stored.add(null);
    }
  }

  public Schema schema() {
    return schema;
  }

  public List<DatasetValue[]> rows(TableShape table) {
    return tables.get(table.index());
  }

  /** A table's rows in the engine's form. */
  public List<Object[]> stored(TableShape table) {
    List<Object[]> rows = stored.get(table.index());
    if (rows == null) {
      rows = new ArrayList<>(rows(table).size());
      for (DatasetValue[] row : rows(table)) {
        rows.add(DatasetValue.stored(row));
      }
      stored.set(table.index(), rows);
    }
    return rows;
  }

  /** The number of {@link #allRows}. */
  public int size() {
    int size = 0;
    for (TableShape table : schema.tables()) {
      size += schema.copyIn(table) == null ? rows(table).size() : 0;
    }
    return size;
  }

  /** Whether it has too many rows to run a statement on it again and again, or to print it. */
  public boolean isLarge() {
    return size() > LARGE;
  }

  /** Whether no table has more rows than in the other dataset. */
  public boolean fitsInto(Dataset other) {
    return schema.tables().stream().allMatch(each -> rows(each).size() <= other.rows(each).size());
  }

  /** The same rows in other orders: reversed, then with each row first, then shuffled. */
  public Stream<Dataset> reorderings() {
    int longest = tables.stream().mapToInt(List::size).max().orElse(0);
    int turns = Math.min(longest, MOST_ROTATIONS);
    long joinable = tables.stream().filter(rows -> rows.size() > 1).count();
    Random random = new Random(size());
    // Each order of a large dataset costs as much as a whole search, so it gets only the first.
    return IntStream.range(0, longest < 2 ? 0 : isLarge() ? 1 : turns + (joinable > 1 ? 2 : 0))
        .mapToObj(
            turn ->
                new Dataset(
                    schema,
                    tables,
                    (table, rows) -> {
                      if (turn == 0) {
                        Collections.reverse(rows);
                      } else if (turn < turns) {
                        Collections.rotate(rows, turn);
                      } else {
                        Collections.shuffle(rows, random);
                      }
                    }));
  }

  /** A copy without these rows, and without the rows that refer to them. */
  public Dataset without(Collection<DatasetValue[]> dropped) {
    Set<DatasetValue[]> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(dropped);
    List<List<DatasetValue[]>> kept =
        tables.stream().<List<DatasetValue[]>>map(ArrayList::new).toList();
    kept.forEach(rows -> rows.removeIf(gone::contains));
    boolean changed = true;
    while (changed) {
      changed = false;
      for (ForeignKeyShape key : schema.references()) {
        changed |= key.removeOrphans(kept.get(key.child().index()), kept.get(key.parent().index()));
      }
    }
    return new Dataset(schema, kept);
  }

  /** A few random rows of each of these tables, and the rows that they refer to. */
  public Dataset excerpt(List<TableShape> wanted, Random random) {
    List<List<DatasetValue[]>> kept = new ArrayList<>();
    tables.forEach(rows -> kept.add(new ArrayList<>()));
    for (TableShape table : wanted) {
      for (int i = rows(table).isEmpty() ? 0 : 1 + random.nextInt(4); i > 0; i--) {
        keep(table, rows(table).get(random.nextInt(rows(table).size())), kept);
      }
    }
    return new Dataset(schema, kept);
  }

  private void keep(TableShape table, DatasetValue[] row, List<List<DatasetValue[]>> kept) {
    List<DatasetValue[]> own = kept.get(table.index());
    if (!own.contains(row) && own.size() < LARGE) {
      own.add(row);
      for (ForeignKeyShape key : table.references()) {
        rows(key.parent()).stream()
            .filter(parent -> key.connects(row, parent))
            .findFirst()
            .ifPresent(parent -> keep(key.parent(), parent, kept));
      }
    }
  }

  /** With rows changed by a function that may drop them, or null if that breaks the schema. */
  @Nullable Dataset changed(
      BiFunction<TableShape, DatasetValue[], DatasetValue @Nullable []> change) {
    List<List<DatasetValue[]>> changed = new ArrayList<>();
    for (TableShape table : schema.tables()) {
      List<DatasetValue[]> rows = new ArrayList<>();
      for (DatasetValue[] row : rows(table)) {
        DatasetValue[] replacement = change.apply(table, row);
        if (replacement != null) {
          rows.add(replacement);
        }
      }
      changed.add(rows);
    }
    return obeysSchema(changed) ? new Dataset(schema, changed) : null;
  }

  private boolean obeysSchema(List<List<DatasetValue[]>> tables) {
    return schema.tables().stream()
        .allMatch(
            table -> tables.get(table.index()).stream().allMatch(row -> table.admits(row, tables)));
  }

  /** A table's rows, each after the row of the same table that it refers to, where that can be. */
  public List<DatasetValue[]> inInsertOrder(TableShape table) {
    List<DatasetValue[]> ordered = new ArrayList<>();
    List<DatasetValue[]> waiting = new ArrayList<>(rows(table));
    List<ForeignKeyShape> own =
        table.references().stream().filter(key -> key.parent().equals(table)).toList();
    while (!own.isEmpty() && !waiting.isEmpty()) {
      DatasetValue[] next =
          waiting.stream()
              .filter(row -> own.stream().allMatch(key -> key.holds(row, ordered)))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      ordered.add(next);
    }
    ordered.addAll(waiting);
    return ordered;
  }

  /** Every row, those of parent tables first. It leaves out those of a {@link TableCopy}. */
  public List<DatasetValue[]> allRows() {
    return schema.tables().stream()
        .filter(table -> schema.copyIn(table) == null)
        .flatMap(table -> rows(table).stream())
        .toList();
  }
}
