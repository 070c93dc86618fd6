package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.catalog.Index;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.Values;

/** A table, and which rows its constraints accept. */
public final class TableShape {
  private final Engine engine;
  private final TableDefinition definition;
  private final int index;
  private final List<ColumnShape> columns = new ArrayList<>();
  private final List<List<ColumnShape>> uniqueKeys = new ArrayList<>();
  private final List<ForeignKeyShape> references = new ArrayList<>();
  private final List<RowExpression> checks = new ArrayList<>();
  private final Map<ColumnShape, RowExpression> generated = new LinkedHashMap<>();
  private final Optional<Comparator<DatasetValue[]>> storageOrder;

  TableShape(Engine engine, TableDefinition definition, int index, List<Object[]> sample) {
    this.engine = engine;
    this.definition = definition;
    this.index = index;
    for (int i = 0; i < definition.columns().size(); i++) {
      columns.add(new ColumnShape(definition.name(), i, definition.columns().get(i), sample));
    }
    definition.indexes().stream()
        .filter(Index::isUnique)
        .forEach(key -> uniqueKeys.add(named(key.columns())));
    for (ColumnShape column : columns) {
      Expression expression = column.definition().generated();
      if (expression != null) {
        generated.put(column, engine.compile(expression, definition));
      }
    }
    definition.enforcedChecks().forEach(check -> restrict(check.condition()));
    storageOrder =
        named(definition.clusteredKey().map(Index::columns).orElse(List.of())).stream()
            .map(
                key ->
                    Comparator.comparing(
                        (DatasetValue[] row) -> row[key.index()].stored(),
                        Values.order(key.type())))
            .reduce(Comparator::thenComparing);
  }

  /** Accepts only the rows for which a condition on their columns is not false. */
  void restrict(Expression condition) {
    RowExpression check = engine.compile(condition, definition);
    checks.add(check);
    List<String> names =
        condition.find(Expression.ColumnName.class).stream()
            .map(Expression.ColumnName::name)
            .toList();
    if (Set.copyOf(named(names)).size() == 1) {
      ColumnShape column = named(names).get(0);
      column.restrict(
          value -> {
            @Nullable Object[] row = new Object[columns.size()];
            row[column.index()] = value.stored();
            return passes(check, row);
          });
    }
  }

  private static boolean passes(RowExpression check, @Nullable Object[] row) {
    Object truth = check.evaluate(row);
    return truth == null || Values.isTrue(truth, check.type());
  }

  /** Whether a stored row meets the table's checks, and the assumptions that act like them. */
  public boolean meetsChecks(@Nullable Object[] row) {
    return checks.stream().allMatch(check -> passes(check, row));
  }

  void addReference(ForeignKeyShape reference) {
    references.add(reference);
  }

  /** Whether a row may be added to the others. This also computes its generated columns. */
  public boolean admits(DatasetValue[] row, List<List<DatasetValue[]>> tables) {
    if (!admitsAlone(row, tables.get(index))) {
      return false;
    }
    for (ForeignKeyShape reference : references) {
      if (!reference.holds(row, tables.get(reference.parent().index))) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #admits}, but whether or not the rows that it refers to exist. */
  public boolean admitsAlone(DatasetValue[] row, List<DatasetValue[]> rows) {
    if (!completes(row)) {
      return false;
    }
    for (List<ColumnShape> key : uniqueKeys) {
      if (holder(key, row, rows) != null) {
        return false;
      }
    }
    return true;
  }

  /** The other row that has the same values in a unique key. */
  public DatasetValue @Nullable [] holder(
      List<ColumnShape> key, DatasetValue[] row, List<DatasetValue[]> rows) {
    for (DatasetValue[] other : rows) {
      if (other != row && collide(key, row, other)) {
        return other;
      }
    }
    return null;
  }

  private boolean completes(DatasetValue[] row) {
    try {
      generated.forEach(
          (column, expression) -> {
            Object value = expression.evaluate(DatasetValue.stored(row));
            ColumnCoercion storing =
                new ColumnCoercion(column.type(), column.name(), WarningListener.STRICT);
            row[column.index()] =
                DatasetValue.of(
                    value == null ? null : storing.fit(value, expression.type()), column.type());
          });
      for (ColumnShape column : columns) {
        if (!column.nullable() && row[column.index()].isNull()) {
          return false;
        }
      }
      @Nullable Object[] stored = DatasetValue.stored(row);
      return checks.stream().allMatch(check -> passes(check, stored));
    } catch (SqlError refused) {
      return false;
    }
  }

  private boolean collide(List<ColumnShape> key, DatasetValue[] row, DatasetValue[] other) {
    for (ColumnShape column : key) {
      DatasetValue value = row[column.index()];
      if (value.isNull() || !keyOf(column, value).equals(keyOf(column, other[column.index()]))) {
        return false;
      }
    }
    return true;
  }

  /** A unique index on a prefix tells values apart by that prefix alone. */
  private Object keyOf(ColumnShape column, DatasetValue value) {
    if (value.key() instanceof String text) {
      for (Index key : definition.indexes()) {
        for (Index.Part part : key.isUnique() ? key.parts() : List.<Index.Part>of()) {
          if (part.prefix() > 0 && part.column().equalsIgnoreCase(column.name())) {
            return text.substring(0, Math.min(part.prefix(), text.length()));
          }
        }
      }
    }
    return value.key();
  }

  public DatasetValue[] blankRow() {
    DatasetValue[] row = new DatasetValue[columns.size()];
    Arrays.fill(row, DatasetValue.NULL);
    return row;
  }

  public @Nullable ColumnShape column(String name) {
    int position = definition.position(name);
    return position < 0 ? null : columns.get(position);
  }

  List<ColumnShape> named(List<String> names) {
    return names.stream().map(name -> columns.get(definition.position(name))).toList();
  }

  /** The columns of the primary key, or none. */
  public List<ColumnShape> primaryKey() {
    return named(definition.primaryKey().map(Index::columns).orElse(List.of()));
  }

  public boolean isUnique(ColumnShape column) {
    return uniqueKeys.contains(List.of(column));
  }

  public boolean refersBy(ColumnShape column) {
    return referenceBy(column) != null;
  }

  /** The first foreign key that the column is part of. */
  public @Nullable ForeignKeyShape referenceBy(ColumnShape column) {
    for (ForeignKeyShape reference : references) {
      if (reference.columns().contains(column)) {
        return reference;
      }
    }
    return null;
  }

  /** Whether the column is part of a unique or foreign key. */
  public boolean identifies(ColumnShape column) {
    return refersBy(column) || uniqueKeys.stream().anyMatch(key -> key.contains(column));
  }

  /** Puts rows in the order in which InnoDB keeps and scans them. */
  void sort(List<DatasetValue[]> rows) {
    storageOrder.ifPresent(rows::sort);
  }

  public TableDefinition definition() {
    return definition;
  }

  public String name() {
    return definition.name();
  }

  /** The table's place in its schema. */
  public int index() {
    return index;
  }

  public List<ColumnShape> columns() {
    return columns;
  }

  public List<List<ColumnShape>> uniqueKeys() {
    return uniqueKeys;
  }

  public List<ForeignKeyShape> references() {
    return references;
  }
}
