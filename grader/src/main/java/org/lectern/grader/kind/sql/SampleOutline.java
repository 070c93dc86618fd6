package org.lectern.grader.kind.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.ForeignKey;
import org.lectern.grader.runtime.database.catalog.Relation;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;

/**
 * Describes a sample's tables and views in the same form for every dialect: see {@link
 * Kind#OUTLINE}.
 */
final class SampleOutline {
  private SampleOutline() {}

  static Output of(SqlSession sample) {
    Dialect dialect = sample.engine().dialect();
    List<Relation> relations =
        sample.catalog().relations().stream()
            .filter(each -> dialect.traits().schemas() || each.database().equals(sample.database()))
            .sorted(Comparator.comparing(Relation::name))
            .toList();
    List<Table> results = new ArrayList<>();
    try (SqlSession session = sample.copy()) {
      for (Relation relation : relations) {
        String name = dialect.table(relation);
        List<List<@Nullable String>> columns =
            session.execute(dialect.statement("DESCRIBE " + name)).printed().stream()
                .map(
                    row ->
                        Arrays.asList(
                            row.get(0),
                            row.get(1),
                            row.get(2),
                            key(relation, String.valueOf(row.get(0)))))
                .toList();
        results.add(new Table(relation.name(), List.of("column", "type", "null", "key"), columns));
        results.add(
            new Table(
                "SELECT * FROM " + name,
                List.of("key", "column", "parent", "target"),
                references(relation)));
      }
    } catch (SqlError error) {
      return new Output(List.of(), "", SqlFailures.of(error));
    }
    return new Output(results, "", null);
  }

  private static String key(Relation relation, String column) {
    if (!(relation instanceof TableDefinition table)) {
      return "";
    } else if (table.clusteredKey().filter(key -> key.columns().contains(column)).isPresent()) {
      return "PRI";
    }
    return table.indexes().stream()
            .anyMatch(key -> key.isUnique() && key.columns().equals(List.of(column)))
        ? "UNI"
        : "";
  }

  private static List<List<@Nullable String>> references(Relation relation) {
    List<List<@Nullable String>> rows = new ArrayList<>();
    for (ForeignKey key :
        relation instanceof TableDefinition table ? table.foreignKeys() : List.<ForeignKey>of()) {
      for (int i = 0; i < key.columns().size(); i++) {
        rows.add(
            Arrays.asList(
                key.name(), key.columns().get(i), key.parentTable(), key.parentColumns().get(i)));
      }
    }
    return rows;
  }
}
