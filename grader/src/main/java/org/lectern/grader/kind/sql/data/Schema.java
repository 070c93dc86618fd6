package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.ViewDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableName;

/** The tables of a database, parents first, with the rows that they held when it was read. */
public final class Schema {
  private final Engine engine;
  private final Catalog catalog;
  private final List<TableShape> relations = new ArrayList<>();
  private final List<ForeignKeyShape> references = new ArrayList<>();
  private final List<Node> rules = new ArrayList<>();
  private final Dataset sample;

  /** A condition on the rows of a table. */
  private record Rule(Span span, TableName table, Expression condition) implements Node {
    @Override
    public List<Node> children() {
      return List.of(table, condition);
    }
  }

  public Schema(SqlSession session) {
    this.engine = session.engine();
    this.catalog = session.catalog();
    List<List<DatasetValue[]>> tables = new ArrayList<>();
    for (TableDefinition table : parentsFirst(catalog.tables())) {
      List<Object[]> stored = session.rows(table);
      TableShape relation = new TableShape(engine, table, relations.size(), stored);
      relations.add(relation);
      tables.add(stored.stream().map(row -> values(table, row)).toList());
      table.checks().forEach(check -> noteRule(relation, check.condition()));
    }
    for (TableShape child : relations) {
      for (ForeignKey key : child.definition().foreignKeys()) {
        for (TableShape parent : relations) {
          if (key.refersTo(parent.definition())) {
            references.add(
                new ForeignKeyShape(
                    child, child.named(key.columns()), parent, parent.named(key.parentColumns())));
            child.addReference(references.get(references.size() - 1));
          }
        }
      }
    }
    sample = new Dataset(this, tables);
  }

  private static DatasetValue[] values(TableDefinition table, Object[] row) {
    DatasetValue[] values = new DatasetValue[table.columns().size()];
    Arrays.setAll(values, i -> DatasetValue.of(row[i], table.columns().get(i).type()));
    return values;
  }

  /** Where tables refer to each other, a key that may be NULL is the one to wait. */
  private static List<TableDefinition> parentsFirst(List<TableDefinition> tables) {
    List<TableDefinition> waiting = new ArrayList<>(tables);
    List<TableDefinition> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      TableDefinition next =
          waiting.stream()
              .min(Comparator.comparingInt(table -> wait(table, waiting)))
              .orElseThrow();
      waiting.remove(next);
      ordered.add(next);
    }
    return ordered;
  }

  private static int wait(TableDefinition table, List<TableDefinition> waiting) {
    int wait = 0;
    for (ForeignKey key : table.foreignKeys()) {
      if (waiting.stream().anyMatch(parent -> parent != table && key.refersTo(parent))) {
        wait = Math.max(wait, table.column(key.columns().get(0)).nullable() ? 1 : 2);
      }
    }
    return wait;
  }

  /** Adds a condition that acts like a CHECK on one table. */
  public void restrict(TableShape relation, Expression condition) {
    relation.restrict(condition);
    noteRule(relation, condition);
  }

  private void noteRule(TableShape relation, Expression condition) {
    noteRule(new Rule(Span.NONE, new TableName(Span.NONE, null, relation.name()), condition));
  }

  /** Adds to {@link #rules}, for a condition that the caller enforces. */
  public void noteRule(Node rule) {
    rules.add(rule);
  }

  /** The conditions that all data must meet. */
  public List<Node> rules() {
    return rules;
  }

  public Engine engine() {
    return engine;
  }

  public Dialect dialect() {
    return engine.dialect();
  }

  public Catalog catalog() {
    return catalog;
  }

  public Dataset sample() {
    return sample;
  }

  public Dataset empty() {
    return new Dataset(this, Collections.nCopies(relations.size(), List.of()));
  }

  public List<TableShape> relations() {
    return relations;
  }

  public @Nullable TableShape relation(String name) {
    return relations.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  public TableShape relation(ColumnShape column) {
    return relations.stream()
        .filter(each -> each.columns().contains(column))
        .findFirst()
        .orElseThrow();
  }

  public @Nullable Query view(String name) {
    for (Relation relation : catalog.relations()) {
      if (relation instanceof ViewDefinition view && view.name().equalsIgnoreCase(name)) {
        return view.query();
      }
    }
    return null;
  }

  public List<ForeignKeyShape> references() {
    return references;
  }

  /** Whether a foreign key leads from either column to the other. */
  public boolean refers(ColumnShape one, ColumnShape other) {
    return references.stream()
        .map(key -> List.of(key.columns().get(0), key.targets().get(0)))
        .anyMatch(ends -> ends.contains(one) && ends.contains(other));
  }

  public List<ForeignKeyShape> referencesTo(TableShape parent) {
    return references.stream().filter(reference -> reference.parent().equals(parent)).toList();
  }
}
