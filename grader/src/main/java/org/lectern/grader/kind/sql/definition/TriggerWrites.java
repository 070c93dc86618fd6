package org.lectern.grader.kind.sql.definition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetScript;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.runtime.database.Dialect;

/** Writes that set off the triggers of one table, each with the data that it starts from. */
final class TriggerWrites {
  private static final int DATASETS_FOR_A_STATEMENT = 6;
  private static final int MOST_BOUNDARIES = 8;

  private final TableShape table;
  private final List<Dataset> datasets;
  private final Set<Clue> clues;
  private final Dialect dialect;
  private final List<ColumnShape> columns;

  /** One statement on one dataset. */
  record Trial(Dataset data, String sql) {}

  /** Every dataset must have a row in the table. */
  TriggerWrites(Schema schema, TableShape table, List<Dataset> datasets, Set<Clue> clues) {
    this.table = table;
    this.datasets = datasets;
    this.clues = clues;
    this.dialect = schema.dialect();
    this.columns =
        table.columns().stream()
            .filter(column -> !column.isGenerated() && !column.definition().autoIncrement())
            .toList();
  }

  /** The trials for INSERT, UPDATE or DELETE. */
  List<Trial> of(String event) {
    String name = dialect.table(table.definition());
    Stream<Trial> trials =
        switch (event) {
          case "INSERT" ->
              Stream.concat(
                  IntStream.range(0, datasets.size()).mapToObj(this::insert),
                  columns.stream().flatMap(this::insertsAtBoundaries));
          case "UPDATE" ->
              columns.stream()
                  .flatMap(
                      column ->
                          values(column).stream()
                              .map(
                                  value ->
                                      "UPDATE "
                                          + name
                                          + " SET "
                                          + dialect.name(column.name())
                                          + " = "
                                          + value))
                  .flatMap(sql -> spread(sql).map(data -> new Trial(data, sql + ";")));
          default -> datasets.stream().flatMap(data -> deletes(name, data));
        };
    return Stream.concat(trials, event.equals("UPDATE") ? wideUpdates(name) : Stream.empty())
        .toList();
  }

  /** Only a change of several columns tells the old value of one from its new value. */
  private Stream<Trial> wideUpdates(String name) {
    List<ColumnShape> plain = columns.stream().filter(each -> !table.identifies(each)).toList();
    return IntStream.range(0, plain.size() < 2 ? 0 : datasets.size() / 2)
        .mapToObj(
            turn -> {
              DatasetValue[] other = datasets.get(datasets.size() - 1 - turn).rows(table).get(0);
              String changes =
                  plain.stream()
                      .map(
                          column ->
                              dialect.name(column.name())
                                  + " = "
                                  + dialect.literal(other[column.index()].stored(), column.type()))
                      .collect(Collectors.joining(", "));
              return new Trial(datasets.get(turn), "UPDATE " + name + " SET " + changes + ";");
            });
  }

  /** Takes one or two rows out of a dataset, and inserts them again. */
  private Trial insert(int turn) {
    Dataset data = datasets.get(turn);
    List<DatasetValue[]> rows = data.inInsertOrder(table);
    List<DatasetValue[]> added =
        rows.subList(Math.max(0, rows.size() - (turn % 3 == 2 ? 2 : 1)), rows.size());
    return insert(data.without(added), added);
  }

  private Stream<Trial> insertsAtBoundaries(ColumnShape column) {
    return boundaries(column)
        .flatMap(
            value ->
                spread(column + " " + value.text())
                    .map(
                        data -> {
                          DatasetValue[] old = data.rows(table).get(0);
                          DatasetValue[] row = old.clone();
                          row[column.index()] = value;
                          return insert(
                              data.without(List.<DatasetValue[]>of(old)),
                              List.<DatasetValue[]>of(row));
                        }));
  }

  private Trial insert(Dataset data, List<DatasetValue[]> added) {
    String head =
        DatasetScript.head(
            dialect, table.definition(), columns.stream().map(ColumnShape::name).toList());
    return new Trial(
        data,
        added.stream()
            .map(row -> DatasetScript.tuple(dialect, columns, row))
            .collect(Collectors.joining(", ", head + " ", ";")));
  }

  private Set<String> values(ColumnShape column) {
    String name = dialect.name(column.name());
    Set<String> values = new LinkedHashSet<>();
    if (column.kind().isNumber()) {
      values.addAll(List.of(name + " + 1", name + " - 1"));
    }
    Stream<DatasetValue> usual =
        datasets.stream().map(data -> data.rows(table).get(0)[column.index()]);
    Stream.concat(boundaries(column), usual.distinct().limit(2))
        .forEach(value -> values.add(dialect.literal(value.stored(), column.type())));
    values.add(name);
    if (column.nullable()) {
      values.add("NULL");
    }
    return values;
  }

  /** The values at which a condition of a trigger changes. */
  private Stream<DatasetValue> boundaries(ColumnShape column) {
    return clues.stream()
        .flatMap(
            clue ->
                clue instanceof Clue.OfColumn about && about.column().equals(column)
                    ? ValueSource.of(column).around(about).stream()
                    : Stream.empty())
        .distinct()
        .limit(MOST_BOUNDARIES)
        .flatMap(text -> Stream.ofNullable(column.value(text)));
  }

  /** Some of the datasets, and other ones for another statement. */
  private Stream<Dataset> spread(String sql) {
    return IntStream.range(0, Math.min(DATASETS_FOR_A_STATEMENT, datasets.size()))
        .mapToObj(i -> datasets.get(Math.floorMod(sql.hashCode() + 5L * i, datasets.size())));
  }

  /** Rows that others refer to may not be deleted, so those others are left out first. */
  private Stream<Trial> deletes(String name, Dataset data) {
    Dataset childless =
        data.without(
            data.schema().referencesTo(table).stream()
                .filter(key -> !key.child().equals(table))
                .flatMap(key -> data.rows(key.child()).stream())
                .toList());
    String key =
        dialect.name(table.uniqueKeys().stream().findFirst().orElse(table.columns()).get(0).name());
    String all = "DELETE FROM " + name;
    return Stream.of(
        new Trial(
            data, "%1$s WHERE %2$s = (SELECT MAX(%2$s) FROM %3$s);".formatted(all, key, name)),
        new Trial(childless, all + ";"));
  }
}
