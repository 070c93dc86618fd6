package org.lectern.grader.kind.sql.data;

import java.util.ArrayList;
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
import org.lectern.grader.runtime.database.catalog.SchemaObject;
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
  private final List<SchemaObject> objects;
  private final List<TableShape> tables = new ArrayList<>();
  private final List<ForeignKeyShape> references = new ArrayList<>();
  private final List<Node> rules = new ArrayList<>();
  private final List<TableCopy> copies = new ArrayList<>();
  private final Dataset sample;

  /** A condition on the rows of a table. */
  private record Rule(Span span, TableName table, Expression condition) implements Node {}

  public Schema(SqlSession session) {
    this.engine = session.engine();
    this.catalog = session.catalog();
    this.objects = session.objects();
    List<List<DatasetValue[]>> rowsByTable = new ArrayList<>();
    for (TableDefinition definition : parentsFirst(catalog.tables())) {
      List<Object[]> stored = session.rows(definition);
      TableShape table = new TableShape(engine, definition, tables.size(), stored);
      tables.add(table);
      rowsByTable.add(SampleValues.of(definition, stored));
      definition.enforcedChecks().forEach(check -> noteRule(table, check.condition()));
    }
    for (TableShape child : tables) {
      for (ForeignKey key : child.definition().foreignKeys()) {
        for (TableShape parent : tables) {
          if (key.refersTo(parent.definition())) {
            references.add(
                new ForeignKeyShape(
                    child, child.named(key.columns()), parent, parent.named(key.parentColumns())));
            child.addReference(references.get(references.size() - 1));
          }
        }
      }
    }
    sample = new Dataset(this, rowsByTable);
    copies.addAll(TableCopy.findAll(this));
  }

  /** Of tables that refer to each other, the one whose key may be NULL comes first. */
  private static List<TableDefinition> parentsFirst(List<TableDefinition> definitions) {
    List<TableDefinition> waiting = new ArrayList<>(definitions);
    List<TableDefinition> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      TableDefinition next =
          waiting.stream()
              .min(Comparator.comparingInt(definition -> wait(definition, waiting)))
              .orElseThrow();
      waiting.remove(next);
      ordered.add(next);
    }
    return ordered;
  }

  private static int wait(TableDefinition definition, List<TableDefinition> waiting) {
    int wait = 0;
    for (ForeignKey key : definition.foreignKeys()) {
      if (waiting.stream().anyMatch(parent -> parent != definition && key.refersTo(parent))) {
        wait = Math.max(wait, definition.column(key.columns().get(0)).nullable() ? 1 : 2);
      }
    }
    if (wait == 0) {
      return 0;
    }
    // A table that only waits for a circle comes after that circle.
    return ancestors(definition, waiting).stream()
            .allMatch(ancestor -> ancestors(ancestor, waiting).contains(definition))
        ? wait
        : 3;
  }

  private static List<TableDefinition> ancestors(
      TableDefinition definition, List<TableDefinition> among) {
    List<TableDefinition> found = new ArrayList<>(List.of(definition));
    for (int i = 0; i < found.size(); i++) {
      for (ForeignKey key : found.get(i).foreignKeys()) {
        among.stream()
            .filter(parent -> key.refersTo(parent) && !found.contains(parent))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** Adds a condition that acts like a CHECK on one table. */
  public void restrict(TableShape table, Expression condition) {
    table.restrict(condition);
    noteRule(table, condition);
  }

  private void noteRule(TableShape table, Expression condition) {
    noteRule(new Rule(Span.NONE, new TableName(Span.NONE, null, table.name()), condition));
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

  public List<SchemaObject> objects() {
    return objects;
  }

  public Dataset sample() {
    return sample;
  }

  public Dataset empty() {
    return new Dataset(this, Collections.nCopies(tables.size(), List.of()));
  }

  public List<TableShape> tables() {
    return tables;
  }

  public @Nullable TableShape table(String name) {
    return tables.stream()
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  public TableShape table(ColumnShape column) {
    return tables.stream()
        .filter(each -> each.columns().contains(column))
        .findFirst()
        .orElseThrow();
  }

  public @Nullable Query view(String name) {
    for (Relation each : catalog.relations()) {
      if (each instanceof ViewDefinition view && view.name().equalsIgnoreCase(name)) {
        return view.query();
      }
    }
    return null;
  }

  /** What a table is a copy of, or null if it has rows of its own. */
  public @Nullable TableCopy copyIn(TableShape table) {
    for (TableCopy each : copies) {
      if (each.copy().equals(table)) {
        return each;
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
