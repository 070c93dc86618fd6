package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.clue.VariableLinks;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;

/** Makes INSERT, UPDATE and DELETE statements, of one row or several, for a table's triggers. */
final class WriteGenerator {
  private final TableShape table;
  private final Dialect dialect;
  private final ValuePicker picker;
  private final Random random;
  private final Map<ColumnShape, List<ColumnShape>> linked = new HashMap<>();

  /** A trigger may be there to refuse what the data never holds, so these accept any value. */
  private final Map<ColumnShape, ColumnShape> unchecked = new HashMap<>();

  private final List<ColumnShape> updatable;
  private final List<ColumnShape> watched;

  WriteGenerator(
      Schema schema, TableShape table, List<Node> nodes, ValuePicker picker, Random random) {
    this.table = table;
    this.dialect = schema.dialect();
    this.picker = picker;
    this.random = random;
    VariableLinks links = new VariableLinks(schema, nodes);
    for (ColumnShape column : table.columns()) {
      linked.put(
          column,
          Stream.concat(Stream.of(column), links.ofTriggerColumn(column.name()).stream())
              .distinct()
              .toList());
      unchecked.put(column, ColumnShape.ofType(column.name(), column.type()));
    }
    // While a row keeps its key, OLD.id and NEW.id are equally right.
    updatable =
        table.columns().stream()
            .filter(column -> !column.isGenerated() && !table.primaryKey().contains(column))
            .toList();
    Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node node : nodes) {
      if (node instanceof Expression.TriggerColumn column) {
        named.add(column.name());
      }
    }
    watched = updatable.stream().filter(column -> named.contains(column.name())).toList();
  }

  TrialStep next(TriggerMoment.Event event, Dataset data) {
    picker.begin(data);
    DatasetValue[] row = picker.row(table);
    if (row == null
        || event == TriggerMoment.Event.INSERT
        || (event == TriggerMoment.Event.UPDATE && updatable.isEmpty())) {
      return insert(data);
    }
    String name = dialect.table(table.definition());
    String head =
        event == TriggerMoment.Event.DELETE
            ? "DELETE FROM " + name
            : "UPDATE " + name + " SET " + assignments(row);
    TrialStep one = write(head + " WHERE " + address(row), List.of());
    return random.nextInt(4) == 0 ? write(head, List.of(one)) : one;
  }

  private TrialStep write(String sql, List<TrialStep> simpler) {
    return new TrialStep.OfWrite(table, sql, simpler);
  }

  private TrialStep insert(Dataset data) {
    boolean brief = random.nextInt(4) == 0;
    List<ColumnShape> columns =
        table.columns().stream()
            .filter(column -> !column.isGenerated() && !column.definition().autoIncrement())
            .filter(column -> !brief || !column.definition().isOptional())
            .toList();
    List<DatasetValue[]> present = new ArrayList<>(data.rows(table));
    List<String> tuples = new ArrayList<>();
    for (int i = random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1; i > 0; i--) {
      DatasetValue[] row = newRow(data, present);
      present.add(row);
      tuples.add(DatasetScript.tuple(dialect, columns, row));
    }
    return insert(
        DatasetScript.head(
            dialect, table.definition(), columns.stream().map(ColumnShape::name).toList()),
        tuples);
  }

  private TrialStep insert(String head, List<String> tuples) {
    List<TrialStep> simpler = new ArrayList<>();
    for (int i = 0; i < tuples.size() && tuples.size() > 1; i++) {
      List<String> fewer = new ArrayList<>(tuples);
      fewer.remove(i);
      simpler.add(insert(head, fewer));
    }
    return write(head + " " + String.join(", ", tuples), simpler);
  }

  private DatasetValue[] newRow(Dataset data, List<DatasetValue[]> present) {
    picker.begin(data);
    DatasetValue[] row = table.blankRow();
    for (ColumnShape column : table.columns()) {
      row[column.index()] =
          column.definition().autoIncrement()
              ? DatasetValue.NULL
              : value(column, random.nextBoolean());
    }
    for (List<ColumnShape> key : table.uniqueKeys()) {
      for (ColumnShape column : key.stream().filter(each -> !table.refersBy(each)).toList()) {
        for (int i = 0; i <= present.size() && table.holder(key, row, present) != null; i++) {
          row[column.index()] = column.shifted(row[column.index()], 1);
        }
      }
    }
    return row;
  }

  private DatasetValue value(ColumnShape column, boolean joins) {
    if (column.nullable() && random.nextInt(6) == 0) {
      return DatasetValue.NULL;
    }
    ForeignKeyShape key = table.referenceBy(column);
    if (key != null) {
      // Half of the rows join a group that exists, since large groups are where the limits are.
      DatasetValue[] sibling = joins && key.columns().size() == 1 ? picker.row(table) : null;
      if (sibling != null && !sibling[column.index()].isNull()) {
        picker.focus(key, sibling);
        return sibling[column.index()];
      }
      DatasetValue[] parent = picker.row(key.parent());
      return parent == null
          ? DatasetValue.NULL
          : parent[key.targets().get(key.columns().indexOf(column)).index()];
    }
    boolean free = watched.contains(column) && random.nextBoolean();
    List<ColumnShape> sources = linked.getOrDefault(column, List.of());
    if (!watched.contains(column) && !column.examples().isEmpty()) {
      DatasetValue usual = column.value(ValueSource.any(column.examples(), random));
      if (usual != null) {
        return usual;
      }
    }
    return picker.pick(free ? unchecked.getOrDefault(column, column) : column, sources);
  }

  private String assignments(DatasetValue[] row) {
    Set<ColumnShape> columns = new LinkedHashSet<>();
    for (int i = random.nextInt(4) == 0 ? 3 : 1; i > 0; i--) {
      columns.add(
          ValueSource.any(
              watched.isEmpty() || random.nextInt(5) == 0 ? updatable : watched, random));
    }
    return columns.stream()
        .map(
            column ->
                equation(
                    column, random.nextInt(8) == 0 ? row[column.index()] : value(column, false)))
        .collect(Collectors.joining(", "));
  }

  private String address(DatasetValue[] row) {
    List<ColumnShape> key =
        table.primaryKey().isEmpty() ? table.columns().subList(0, 1) : table.primaryKey();
    return key.stream()
        .map(
            column ->
                row[column.index()].isNull()
                    ? dialect.name(column.name()) + " IS NULL"
                    : equation(column, row[column.index()]))
        .collect(Collectors.joining(" AND "));
  }

  private String equation(ColumnShape column, DatasetValue value) {
    return dialect.name(column.name()) + " = " + dialect.literal(value.stored(), column.type());
  }
}
