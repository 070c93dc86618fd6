package org.lectern.web.learn.sample;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Table;
import org.lectern.web.learn.result.TableView;

/** One table of a sample database. */
public record SampleTable(
    String name, List<Field> fields, List<Reference> references, TableView rows) {
  private static final String NAME = "`(?:[^`]|``)+`";
  private static final String NAMES = "\\((" + NAME + "(?:, ?" + NAME + ")*)\\)";
  private static final Pattern FOREIGN_KEY =
      Pattern.compile("FOREIGN KEY " + NAMES + " REFERENCES (" + NAME + ") " + NAMES);

  /** A column and its MySQL type. */
  public record Field(
      String name, String type, boolean nullable, boolean primaryKey, boolean unique) {}

  /** A foreign key. */
  public record Reference(List<String> columns, String parent, List<String> parentColumns) {}

  /** From the results of {@code DESCRIBE} and {@code SHOW CREATE TABLE}. */
  static SampleTable of(String name, Table described, String definition, Table rows) {
    List<Reference> references =
        FOREIGN_KEY
            .matcher(definition)
            .results()
            .map(
                key ->
                    new Reference(
                        names(key.group(1)), names(key.group(2)).get(0), names(key.group(3))))
            .toList();
    return new SampleTable(
        name,
        described.rows().stream().map(SampleTable::field).toList(),
        references,
        TableView.of(rows));
  }

  private static List<String> names(String quoted) {
    return Pattern.compile(NAME)
        .matcher(quoted)
        .results()
        .map(name -> quoted.substring(name.start() + 1, name.end() - 1).replace("``", "`"))
        .toList();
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
