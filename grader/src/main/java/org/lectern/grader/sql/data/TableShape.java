package org.lectern.grader.sql.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Index;
import org.lectern.grader.mysql.catalog.Table;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.error.Warnings;
import org.lectern.grader.mysql.function.Scalar;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.value.Storing;
import org.lectern.grader.mysql.value.Values;

/** A table, and which rows it lets in. */
public final class TableShape {
  private final Table table;
  private final int index;
  private final List<ColumnShape> columns = new ArrayList<>();
  private final List<List<ColumnShape>> uniqueKeys = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final List<Scalar> checks = new ArrayList<>();
  private final Map<ColumnShape, Scalar> generated = new LinkedHashMap<>();
  private final Optional<Comparator<Value[]>> storageOrder;

  TableShape(Table table, int index, List<Object[]> sample) {
    this.table = table;
    this.index = index;
    for (int i = 0; i < table.columns().size(); i++) {
      columns.add(new ColumnShape(table.name(), i, table.columns().get(i), sample));
    }
    table.indexes().stream()
        .filter(Index::isUnique)
        .forEach(key -> uniqueKeys.add(named(key.columns())));
    for (ColumnShape column : columns) {
      Expression expression = column.definition().generated();
      if (expression != null) {
        generated.put(column, compile(expression));
      }
    }
    table.checks().forEach(check -> restrict(check.condition()));
    storageOrder =
        named(table.clusteredKey().map(Index::columns).orElse(List.of())).stream()
            .map(
                key ->
                    Comparator.comparing(
                        (Value[] row) -> row[key.index()].stored(), Values.order(key.type())))
            .reduce(Comparator::thenComparing);
  }

  /** Lets in only the rows for which a condition on their columns is not false. */
  void restrict(Expression condition) {
    Scalar check = compile(condition);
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

  private Scalar compile(Expression expression) {
    return RowExpressions.compile(expression, table);
  }

  private static boolean passes(Scalar check, @Nullable Object[] row) {
    Object truth = check.evaluate(row);
    return truth == null || Values.isTrue(truth, check.type());
  }

  void addReference(Reference reference) {
    references.add(reference);
  }

  /** Whether a row may join the others. This also computes its generated columns. */
  public boolean admits(Value[] row, List<List<Value[]>> tables) {
    if (!completes(row)) {
      return false;
    }
    for (List<ColumnShape> key : uniqueKeys) {
      for (Value[] other : tables.get(index)) {
        if (other != row && collide(key, row, other)) {
          return false;
        }
      }
    }
    for (Reference reference : references) {
      if (!reference.holds(row, tables.get(reference.parent().index))) {
        return false;
      }
    }
    return true;
  }

  private boolean completes(Value[] row) {
    try {
      generated.forEach(
          (column, scalar) -> {
            Object value = scalar.evaluate(Value.stored(row));
            Storing storing = new Storing(column.type(), column.name(), Warnings.STRICT);
            row[column.index()] =
                Value.of(value == null ? null : storing.fit(value, scalar.type()), column.type());
          });
      for (ColumnShape column : columns) {
        if (!column.nullable() && row[column.index()].isNull()) {
          return false;
        }
      }
      @Nullable Object[] stored = Value.stored(row);
      return checks.stream().allMatch(check -> passes(check, stored));
    } catch (MySqlError refused) {
      return false;
    }
  }

  private boolean collide(List<ColumnShape> key, Value[] row, Value[] other) {
    for (ColumnShape column : key) {
      Value value = row[column.index()];
      if (value.isNull() || !keyOf(column, value).equals(keyOf(column, other[column.index()]))) {
        return false;
      }
    }
    return true;
  }

  /** A unique index on a prefix tells values apart by that prefix alone. */
  private Object keyOf(ColumnShape column, Value value) {
    if (value.key() instanceof String text) {
      for (Index key : table.indexes()) {
        for (Index.Part part : key.isUnique() ? key.parts() : List.<Index.Part>of()) {
          if (part.prefix() > 0 && part.column().equalsIgnoreCase(column.name())) {
            return text.substring(0, Math.min(part.prefix(), text.length()));
          }
        }
      }
    }
    return value.key();
  }

  public Value[] blankRow() {
    Value[] row = new Value[columns.size()];
    Arrays.fill(row, Value.NULL);
    return row;
  }

  public @Nullable ColumnShape column(String name) {
    int position = table.position(name);
    return position < 0 ? null : columns.get(position);
  }

  List<ColumnShape> named(List<String> names) {
    return names.stream().map(name -> columns.get(table.position(name))).toList();
  }

  public boolean isUnique(ColumnShape column) {
    return uniqueKeys.contains(List.of(column));
  }

  public boolean refersBy(ColumnShape column) {
    return references.stream().anyMatch(reference -> reference.columns().contains(column));
  }

  /** Whether the column is part of a unique or foreign key. */
  public boolean identifies(ColumnShape column) {
    return refersBy(column) || uniqueKeys.stream().anyMatch(key -> key.contains(column));
  }

  /** Puts rows in the order in which InnoDB keeps and scans them. */
  void sort(List<Value[]> rows) {
    storageOrder.ifPresent(rows::sort);
  }

  public Table definition() {
    return table;
  }

  public String name() {
    return table.name();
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

  public List<Reference> references() {
    return references;
  }
}
