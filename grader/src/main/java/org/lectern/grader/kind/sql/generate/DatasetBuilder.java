package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;

/** Builds one dataset. It only ever holds rows that the schema accepts. */
final class DatasetBuilder {
  private static final int ATTEMPTS = 10;
  private static final List<ValueSource.Style> STYLES =
      List.of(
          ValueSource.Style.SAMPLE,
          ValueSource.Style.SAMPLE,
          ValueSource.Style.SPREAD,
          ValueSource.Style.SPREAD,
          ValueSource.Style.RUN,
          ValueSource.Style.RUN);

  private final Schema schema;
  private final Map<ColumnShape, ColumnDomain> domains;
  private final Random random;
  private final List<List<DatasetValue[]>> tables = new ArrayList<>();
  private final Map<ColumnDomain, ValuePool> pools = new HashMap<>();
  private final Map<ColumnShape, Integer> widths = new HashMap<>();
  private final Map<ColumnShape, Double> nullShares = new HashMap<>();
  private final int size;
  private final boolean edgeCases;

  /**
   * Starts empty.
   *
   * @param size roughly how many rows a table will get
   */
  DatasetBuilder(Schema schema, Map<ColumnShape, ColumnDomain> domains, int size, Random random) {
    this.schema = schema;
    this.domains = domains;
    this.size = size;
    this.random = random;
    this.edgeCases = random.nextInt(4) == 0;
    schema.tables().forEach(table -> tables.add(new ArrayList<>()));
  }

  List<DatasetValue[]> rows(TableShape table) {
    return tables.get(table.index());
  }

  Dataset finish() {
    return new Dataset(schema, tables);
  }

  /** Adds a row if the constraints accept it, and says whether they did. */
  boolean offer(TableShape table, DatasetValue[] row) {
    return table.admits(row, tables) && rows(table).add(row);
  }

  /** Changes a row if the constraints accept that. No row may refer to a value that changes. */
  void change(TableShape table, int position, DatasetValue[] row) {
    DatasetValue[] old = rows(table).remove(position);
    rows(table).add(position, table.admits(row, tables) ? row : old);
  }

  void addFresh(TableShape table) {
    addLike(table, table.blankRow(), Set.of());
  }

  /** Adds a row that shares some columns with another, as far as the keys allow. */
  void addLike(TableShape table, DatasetValue[] model, Set<ColumnShape> shared) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      DatasetValue[] row = model.clone();
      for (ColumnShape column : table.columns()) {
        if (!shared.contains(column) && !table.refersBy(column)) {
          row[column.index()] = draw(column, attempt);
        }
      }
      for (ForeignKeyShape reference : table.references()) {
        if (!shared.containsAll(reference.columns())) {
          pointAtParent(reference, row, attempt);
        }
      }
      if (offer(table, row)) {
        return;
      }
    }
  }

  /** Gives columns enough values for most rows to differ. */
  void widen(ColumnShape column) {
    widths.put(column, 3 * size + 2);
  }

  void pointAtParent(ForeignKeyShape reference, DatasetValue[] row, int slack) {
    List<DatasetValue[]> parents = rows(reference.parent());
    ColumnShape first = reference.columns().get(0);
    if (edgeCases && reference.parent().equals(reference.child()) && random.nextInt(6) == 0) {
      reference.point(row, row);
    } else if (parents.isEmpty() || drawsNull(first)) {
      reference.clear(row);
    } else {
      int choices = Math.min(parents.size(), width(first) + slack);
      reference.point(row, parents.get(random.nextInt(choices)));
    }
  }

  private DatasetValue draw(ColumnShape column, int slack) {
    if (drawsNull(column)) {
      return DatasetValue.NULL;
    }
    ValuePool pool =
        pools.computeIfAbsent(
            Objects.requireNonNull(domains.get(column)),
            domain ->
                new ValuePool(
                    domain,
                    edgeCases && random.nextBoolean()
                        ? ValueSource.Style.EDGE
                        : ValueSource.any(STYLES, random),
                    random));
    for (int attempt = 0; attempt < 4; attempt++) {
      String text = pool.pick(width(column) + slack * slack / 2 + 2 * attempt);
      DatasetValue value = text == null ? null : column.value(text);
      if (value != null) {
        return value;
      }
    }
    DatasetValue example =
        column.examples().isEmpty()
            ? null
            : column.value(ValueSource.any(column.examples(), random));
    return example == null ? DatasetValue.NULL : example;
  }

  private boolean drawsNull(ColumnShape column) {
    return column.nullable()
        && random.nextDouble()
            < nullShares.computeIfAbsent(
                column, key -> ValueSource.any(List.of(0.0, 0.0, 0.15, 0.25, 0.5), random));
  }

  /** How many distinct values a column takes. Few make ties; many make unmatched rows. */
  private int width(ColumnShape column) {
    return widths.computeIfAbsent(
        column,
        key ->
            schema.table(column).isUnique(column)
                ? size + random.nextInt(3)
                : ValueSource.any(
                    List.of(1, 2, 2, 3, 3, size / 2 + 1, size + 1, 2 * size + 2), random));
  }
}
