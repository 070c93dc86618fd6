package org.lectern.grader.kind.sql.definition;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.value.Type;

/** The probes for one table: an ordinary row, and then that row with one thing changed. */
final class ProbePlan {
  private static final String UNKNOWN_KEY = "99";

  private final ProbeRows probeRows;
  private final Dialect dialect;
  private final TableShape table;
  private final List<TableShape> both;
  private final Set<Clue> rules = new LinkedHashSet<>();

  /** The columns that only the database may fill. */
  private final List<String> numbered;

  private final Map<String, String> first;
  private final Set<Probe> probes = new LinkedHashSet<>();

  /** The other table is the answer's, in the given schema. */
  ProbePlan(ProbeRows probeRows, Schema given, TableShape other) {
    this.probeRows = probeRows;
    this.dialect = given.dialect();
    this.table = probeRows.table();
    this.both = List.of(table, other);
    this.numbered =
        SchemaObject.only(SchemaObject.Identity.class, probeRows.parents().schema().objects())
            .stream()
            .filter(identity -> identity.always() && identity.table().equals(table.definition()))
            .map(SchemaObject.Identity::column)
            .toList();
    this.first = literals(probeRows.first());
    for (Schema schema : List.of(probeRows.parents().schema(), given)) {
      rules.addAll(ClueReader.read(schema, schema.rules()));
    }
  }

  List<Probe> probes() {
    add(
        insert(first),
        "a row that it should accept",
        "Compare its types and constraints with the task.");
    List<ColumnShape> columns =
        table.columns().stream().filter(column -> !column.isGenerated()).toList();
    columns.forEach(this::nullAndDefault);
    for (String name : numbered) {
      add(
          insert(with(first, name, UNKNOWN_KEY)),
          "a row that brings its own " + name,
          "GENERATED ALWAYS refuses such a value.");
    }
    both.forEach(each -> each.references().forEach(this::orphan));
    both.forEach(each -> each.uniqueKeys().forEach(this::duplicate));
    columns.stream().filter(column -> !table.refersBy(column)).forEach(this::values);
    rules.forEach(this::pair);
    table.references().forEach(this::parentChanges);
    return List.copyOf(probes);
  }

  private void nullAndDefault(ColumnShape column) {
    String name = column.name();
    boolean counts = column.definition().autoIncrement();
    if (!counts) {
      add(
          insert(with(first, name, "NULL")),
          "a row in which " + name + " is NULL",
          column.nullable()
              ? name + " is optional, so it must not be NOT NULL."
              : "NOT NULL makes " + name + " required.");
    }
    Map<String, String> without = new LinkedHashMap<>(first);
    without.remove(name);
    add(
        insert(without),
        "an INSERT that leaves out " + name,
        counts ? numbering(name) : "Check the DEFAULT of " + name + ".");
  }

  private String numbering(String column) {
    String how = dialect.traits().numbering();
    return "%s%s lets %s number %s by itself."
        .formatted(
            Character.toUpperCase(how.charAt(0)),
            how.substring(1),
            dialect.traits().product(),
            column);
  }

  private void orphan(ForeignKeyShape key) {
    String name = spelled(key.columns().get(0));
    String unknown =
        key.columns().get(0).kind().isDate()
            ? "'2001-02-03'"
            : key.columns().get(0).kind().isNumber() ? UNKNOWN_KEY : "'z'";
    add(
        insert(with(first, name, unknown)),
        "a row whose " + name + " matches no row of " + key.parent().name(),
        key.child().equals(table)
            ? "A FOREIGN KEY ties " + name + " to " + key.parent().name() + "."
            : "Check the FOREIGN KEY on " + name + ".");
  }

  private void duplicate(List<ColumnShape> key) {
    List<String> names = key.stream().map(this::spelled).filter(first::containsKey).toList();
    Map<String, String> second = literals(probeRows.second());
    names.forEach(name -> second.put(name, first.getOrDefault(name, "NULL")));
    String list = Phrases.list(names);
    add(
        insert(first) + "\n" + insert(second),
        names.isEmpty() ? "a second row" : "a second row with the same " + list,
        names.isEmpty()
            ? "Check how the rows are numbered."
            : table.uniqueKeys().contains(key)
                ? "A PRIMARY KEY or UNIQUE key on " + list + " keeps out repeats."
                : "Check which columns your keys cover.");
  }

  private void values(ColumnShape column) {
    String name = column.name();
    Set<String> literals = new LinkedHashSet<>();
    for (Clue clue : rules) {
      if (clue instanceof Clue.OfColumn about
          && about.column().toString().equalsIgnoreCase(column.toString())) {
        for (String text : ValueSource.of(column).around(about)) {
          literals.add(column.kind().isNumber() ? text : dialect.literal(text, Type.TEXT));
        }
      }
    }
    // Which numbers a counter could reach is seldom part of a task, so any integer type will do.
    if (!column.definition().autoIncrement()) {
      for (TableShape each : both) {
        literals.addAll(TypeLimits.of(dialect, Objects.requireNonNull(each.column(name)).type()));
      }
    }
    for (String literal : literals) {
      add(
          insert(with(first, name, literal)),
          "a row in which " + name + " is " + TypeLimits.describe(literal),
          "Check the type of " + name + ", and any CHECK on it.");
    }
  }

  /** For a CHECK that compares two columns: equal values, and the two swapped. */
  private void pair(Clue rule) {
    if (rule instanceof Clue.Linked linked
        && both.stream()
            .anyMatch(each -> each.columns().containsAll(List.of(linked.left(), linked.right())))) {
      String left = spelled(linked.left());
      String right = spelled(linked.right());
      Map<String, String> equal = with(first, left, first.getOrDefault(right, "NULL"));
      String advice = "Check the CHECK that compares " + left + " with " + right + ".";
      add(insert(equal), "a row in which " + left + " equals " + right, advice);
      add(
          insert(with(equal, right, first.getOrDefault(left, "NULL"))),
          "a row with this " + left + " and " + right,
          advice);
    }
  }

  private void parentChanges(ForeignKeyShape key) {
    if (!key.parent().equals(table)) {
      String parent = dialect.table(key.parent().definition());
      String column = key.columns().get(0).name();
      String target = dialect.name(key.targets().get(0).name());
      String where = " WHERE " + target + " = " + first.get(column) + ";";
      add(
          insert(first) + "\nDELETE FROM " + parent + where,
          "a DELETE of the row that " + column + " refers to",
          "ON DELETE decides what happens then.");
      if (key.targets().get(0).kind().isNumber()) {
        add(
            insert(first) + "\nUPDATE " + parent + " SET " + target + " = " + UNKNOWN_KEY + where,
            "an UPDATE of the key that " + column + " refers to",
            "ON UPDATE decides what happens then.");
      }
    }
  }

  private void add(String sql, String subject, String advice) {
    probes.add(new Probe(sql, subject, advice));
  }

  /** The name as the solution spells it. */
  private String spelled(ColumnShape column) {
    return Objects.requireNonNull(table.column(column.name())).name();
  }

  private Map<String, String> literals(DatasetValue[] row) {
    Map<String, String> literals = new LinkedHashMap<>();
    for (ColumnShape column : table.columns()) {
      if (!column.isGenerated() && !numbered.contains(column.name())) {
        literals.put(column.name(), dialect.literal(row[column.index()].stored(), column.type()));
      }
    }
    return literals;
  }

  private static Map<String, String> with(Map<String, String> row, String column, String literal) {
    Map<String, String> changed = new LinkedHashMap<>(row);
    changed.put(column, literal);
    return changed;
  }

  private String insert(Map<String, String> row) {
    return DatasetScript.head(dialect, table.definition(), row.keySet())
        + " ("
        + String.join(", ", row.values())
        + ");";
  }
}
