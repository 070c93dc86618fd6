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

/** Builds one dataset. Once it is finished, the schema accepts all its rows. */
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
  private final FreshValues fresh;
  private final MissingParents parents;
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
    this.fresh = new FreshValues(schema, this, random);
    this.parents = new MissingParents(this, random);
    schema.tables().forEach(table -> tables.add(new ArrayList<>()));
  }

  List<DatasetValue[]> rows(TableShape table) {
    return tables.get(table.index());
  }

  ColumnDomain domain(ColumnShape column) {
    return Objects.requireNonNull(domains.get(column));
  }

  FreshValues fresh() {
    return fresh;
  }

  MissingParents parents() {
    return parents;
  }

  Dataset finish() {
    for (ForeignKeyShape reference : schema.references()) {
      if (reference.leadsForward()) {
        List.copyOf(rows(reference.child())).forEach(row -> parents.add(reference, row));
      }
    }
    Dataset data = new Dataset(schema, tables);
    return parents.allAdded() ? data : data.without(List.of());
  }

  /** In a circle of tables, one reference must wait for its parent until the end. */
  private boolean admits(TableShape table, DatasetValue[] row) {
    for (ForeignKeyShape reference : table.references()) {
      if (!reference.leadsForward() && !reference.holds(row, rows(reference.parent()))) {
        return false;
      }
    }
    return table.admitsAlone(row, rows(table));
  }

  /** Adds a row if the constraints accept it, and says whether they did. */
  boolean offer(TableShape table, DatasetValue[] row) {
    return admits(table, row) && rows(table).add(row);
  }

  /** Changes a row if the constraints accept that. No row may refer to a value that changes. */
  void change(TableShape table, int position, DatasetValue[] row) {
    DatasetValue[] old = rows(table).remove(position);
    rows(table).add(position, admits(table, row) ? row : old);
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
    List<DatasetValue[]> candidates = rows(reference.parent());
    ColumnShape first = reference.columns().get(0);
    if (edgeCases && reference.parent().equals(reference.child()) && random.nextInt(6) == 0) {
      reference.point(row, row);
    } else if (candidates.isEmpty() && reference.leadsForward() && !first.nullable()) {
      reference.columns().forEach(column -> row[column.index()] = draw(column, slack));
    } else if (candidates.isEmpty() || drawsNull(first)) {
      reference.clear(row);
    } else {
      int choices = Math.min(candidates.size(), width(first) + slack);
      reference.point(row, candidates.get(random.nextInt(choices)));
    }
  }

  DatasetValue draw(ColumnShape column, int slack) {
    return drawsNull(column) ? DatasetValue.NULL : drawValue(column, slack);
  }

  /** As {@link #draw}, but NULL only if no value fits. */
  DatasetValue drawValue(ColumnShape column, int slack) {
    ValuePool pool =
        pools.computeIfAbsent(
            domain(column),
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

  boolean drawsNull(ColumnShape column) {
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
