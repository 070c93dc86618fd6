package org.lectern.grader.kind.sql.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.ForeignKeyShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableCopy;
import org.lectern.grader.kind.sql.data.TableShape;

/** Columns that draw on the same values, because they are joined, compared or named alike. */
final class ColumnDomain {
  private final List<ColumnShape> columns;
  private final ValueSource source;

  /** For each constant or pattern, the values around it. */
  private final List<List<String>> boundaries = new ArrayList<>();

  /** Those of the boundaries that belong to the clues in focus. */
  private final List<List<String>> focus = new ArrayList<>();

  /** The bounds in CHECKs, which matter less than those in queries. */
  private final List<List<String>> bounds = new ArrayList<>();

  /** Which of two equal spellings a group shows is left open, so each value gets only one. */
  private final Map<Object, String> spellings = new HashMap<>();

  private ColumnDomain(List<ColumnShape> columns, GenerationGoal goal) {
    this.columns = columns;
    ColumnShape first = columns.get(0);
    List<String> examples =
        columns.stream().flatMap(column -> column.examples().stream()).distinct().toList();
    List<Clue.OfColumn> clues = about(goal.clues());
    List<Clue.OfColumn> rules = about(goal.rules());
    source =
        ValueSource.of(first, examples, Stream.concat(clues.stream(), rules.stream()).toList());

    examples.forEach(example -> spellings.putIfAbsent(key(example), example));
    rules.forEach(rule -> add(bounds, rule));
    clues.forEach(clue -> add(boundaries, clue));
    about(goal.focus()).forEach(clue -> add(focus, clue));
  }

  static Map<ColumnShape, ColumnDomain> of(Schema schema, GenerationGoal goal) {
    Map<ColumnShape, List<ColumnShape>> groups = new LinkedHashMap<>();
    Map<String, ColumnShape> named = new HashMap<>();
    for (TableShape table : schema.tables()) {
      for (ColumnShape column : table.columns()) {
        groups.put(column, List.of(column));
        ColumnShape namesake = named.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column);
        if (namesake != null && namesake.kind() == column.kind() && !namesake.isApartFrom(column)) {
          merge(groups, namesake, column);
        }
      }
    }
    for (TableShape table : schema.tables()) {
      TableCopy copy = schema.copyIn(table);
      if (copy != null) {
        table
            .columns()
            .forEach(column -> merge(groups, copy.sources().get(column.index()), column));
      }
    }
    for (ForeignKeyShape reference : schema.references()) {
      for (int i = 0; i < reference.columns().size(); i++) {
        merge(groups, reference.targets().get(i), reference.columns().get(i));
      }
    }
    for (Set<Clue> clues : List.of(goal.clues(), goal.rules())) {
      for (Clue.Linked linked : GenerationGoal.only(Clue.Linked.class, clues)) {
        merge(groups, linked.left(), linked.right());
      }
    }
    Map<ColumnShape, ColumnDomain> domains = new HashMap<>();
    for (List<ColumnShape> group : new LinkedHashSet<>(groups.values())) {
      ColumnDomain domain = new ColumnDomain(group, goal);
      group.forEach(column -> domains.put(column, domain));
    }
    return domains;
  }

  private static void merge(
      Map<ColumnShape, List<ColumnShape>> groups, ColumnShape left, ColumnShape right) {
    Set<ColumnShape> both = new LinkedHashSet<>(groups.getOrDefault(left, List.of()));
    both.addAll(groups.getOrDefault(right, List.of()));
    List<ColumnShape> merged = List.copyOf(both);
    merged.forEach(column -> groups.put(column, merged));
  }

  private List<Clue.OfColumn> about(Set<Clue> clues) {
    return GenerationGoal.only(Clue.OfColumn.class, clues).stream()
        .filter(clue -> columns.contains(clue.column()))
        .toList();
  }

  private void add(List<List<String>> list, Clue.OfColumn clue) {
    List<String> values = around(clue);
    if (!values.isEmpty() && !list.contains(values)) {
      list.add(values);
    }
  }

  /** The values around a clue that some column can hold. */
  List<String> around(Clue.OfColumn clue) {
    return source.around(clue).stream()
        .filter(text -> key(text) != null)
        .map(text -> spellings.computeIfAbsent(key(text), key -> text))
        .toList();
  }

  /** What makes two values the same, or null if no column can hold this one. */
  @Nullable Object key(String text) {
    for (ColumnShape column : columns) {
      DatasetValue value = column.value(text);
      if (value != null) {
        return value.key();
      }
    }
    return null;
  }

  ValueSource source() {
    return source;
  }

  List<List<String>> boundaries() {
    return boundaries;
  }

  List<List<String>> focus() {
    return focus;
  }

  List<List<String>> bounds() {
    return bounds;
  }
}
