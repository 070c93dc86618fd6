package org.lectern.web.learn.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.verdict.Table;
import org.lectern.web.learn.result.TableView;

/** One table of a sample database. */
public record SampleTable(
    String name, List<Field> fields, List<Reference> references, TableView rows) {
  /** A column and its SQL type. */
  public record Field(
      String name, String type, boolean nullable, boolean primaryKey, boolean unique) {}

  /** A foreign key. */
  public record Reference(List<String> columns, String parent, List<String> parentColumns) {}

  /** From a table's two results in {@link Kind#OUTLINE}, and its rows. */
  static SampleTable of(Table columns, Table keys, Table rows) {
    Map<String, Reference> references = new LinkedHashMap<>();
    for (List<@Nullable String> row : keys.rows()) {
      Reference key =
          references.computeIfAbsent(
              String.valueOf(row.get(0)),
              name ->
                  new Reference(new ArrayList<>(), String.valueOf(row.get(2)), new ArrayList<>()));
      key.columns().add(String.valueOf(row.get(1)));
      key.parentColumns().add(String.valueOf(row.get(3)));
    }
    return new SampleTable(
        columns.name(),
        columns.rows().stream().map(SampleTable::field).toList(),
        List.copyOf(references.values()),
        TableView.of(rows));
  }

  private static Field field(List<@Nullable String> described) {
    return new Field(
        String.valueOf(described.get(0)),
        String.valueOf(described.get(1)),
        "YES".equals(described.get(2)),
        "PRI".equals(described.get(3)),
        "UNI".equals(described.get(3)));
  }

  boolean refersTo(SampleTable other) {
    return references.stream().anyMatch(key -> key.parent().equalsIgnoreCase(other.name()));
  }
}
