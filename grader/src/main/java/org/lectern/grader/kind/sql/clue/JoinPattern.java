package org.lectern.grader.kind.sql.clue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.catalog.Column;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Span;

/**
 * All the tables that statements use, seen as one wide row. Columns that are joined share a slot in
 * it, so whatever values the slots have, the tables' rows match each other.
 */
public final class JoinPattern {
  private static final int MOST_CONDITIONS = 24;
  private static final int LONGEST_CONDITION = 600;

  private final JoinReader reader;
  private final List<JoinSlot> slots = new ArrayList<>();
  private final List<JoinSlot[]> slotsByUse = new ArrayList<>();
  private final List<JoinCondition> conditions = new ArrayList<>();

  public JoinPattern(Schema schema, List<? extends Node> statements) {
    reader = new JoinReader(schema, statements);
    uses().forEach(use -> slotsByUse.add(new JoinSlot[use.table().columns().size()]));
    for (TableUse use : uses()) {
      for (ColumnShape column : use.table().columns()) {
        if (slotsByUse.get(use.number())[column.index()] == null) {
          addSlot(new UsedColumn(use, column));
        }
      }
    }
    reader.filters().stream().limit(MOST_CONDITIONS).forEach(filter -> compile(filter, schema));
  }

  private void addSlot(UsedColumn first) {
    List<UsedColumn> members = new ArrayList<>(List.of(first));
    for (int i = 0; i < members.size(); i++) {
      for (List<UsedColumn> link : reader.links()) {
        if (link.contains(members.get(i))) {
          link.stream().filter(end -> !members.contains(end)).forEach(members::add);
        }
      }
    }
    JoinSlot slot = new JoinSlot(slots.size(), members);
    slots.add(slot);
    members.forEach(
        member -> slotsByUse.get(member.use().number())[member.column().index()] = slot);
  }

  /** Compiles a condition over a table that has one column for each name in it. */
  private void compile(JoinReader.Filter filter, Schema schema) {
    Span span = filter.condition().span();
    List<Expression.ColumnName> names = filter.condition().find(Expression.ColumnName.class);
    List<JoinSlot> used = filter.columns().stream().map(this::slot).toList();
    if (span.end() - span.start() > LONGEST_CONDITION
        || names.stream()
            .anyMatch(
                name -> name.span().start() < span.start() || name.span().end() > span.end())) {
      return;
    }
    StringBuilder text = new StringBuilder(span.text());
    IntStream.range(0, names.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> -names.get(i).span().start()))
        .forEach(
            i -> {
              Span name = names.get(i).span();
              text.replace(name.start() - span.start(), name.end() - span.start(), " c" + i + " ");
            });
    List<Column> columns =
        IntStream.range(0, used.size())
            .mapToObj(i -> Column.plain("c" + i, used.get(i).column().type(), true))
            .toList();
    try {
      RowExpression code =
          schema
              .engine()
              .compile(
                  schema.dialect().expression(text.toString()),
                  TableDefinition.ofColumns("", "joined", columns));
      conditions.add(new JoinCondition(code, used, filter.required()));
    } catch (SqlError needsMoreThanOneRow) {
      // Random values must meet this condition.
    }
  }

  public List<TableUse> uses() {
    return reader.uses();
  }

  public List<JoinSlot> slots() {
    return slots;
  }

  public JoinSlot slot(TableUse use, ColumnShape column) {
    return slotsByUse.get(use.number())[column.index()];
  }

  public JoinSlot slot(UsedColumn column) {
    return slot(column.use(), column.column());
  }

  public List<JoinSlot> slots(TableUse use, List<ColumnShape> columns) {
    return columns.stream().map(column -> slot(use, column)).toList();
  }

  public List<JoinCondition> conditions() {
    return conditions;
  }

  public List<JoinReader.Grouping> groupings() {
    return reader.groupings();
  }

  /** A use, and those that are joined to it by their foreign keys, directly or through others. */
  public List<TableUse> withChildren(TableUse parent) {
    List<TableUse> found = new ArrayList<>(List.of(parent));
    for (int i = 0; i < found.size(); i++) {
      for (TableUse use : uses()) {
        if (!found.contains(use) && refers(use, found.get(i))) {
          found.add(use);
        }
      }
    }
    return found;
  }

  private boolean refers(TableUse child, TableUse parent) {
    return child.table().references().stream()
        .filter(key -> key.parent().equals(parent.table()))
        .anyMatch(key -> slots(child, key.columns()).equals(slots(parent, key.targets())));
  }
}
