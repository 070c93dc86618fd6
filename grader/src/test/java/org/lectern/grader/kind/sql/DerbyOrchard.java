package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyScript;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.verdict.Output;

/** A sample database in Derby's SQL, and exercises on it. */
final class DerbyOrchard {
  static final String SCHEMA =
      """
      CREATE TABLE plots (
        id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        name VARCHAR(30) NOT NULL,
        watered BOOLEAN NOT NULL DEFAULT FALSE);
      CREATE TABLE trees (
        id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        plot_id INT REFERENCES plots (id),
        variety CHAR(10) NOT NULL,
        height INT NOT NULL CHECK (height > 0),
        planted DATE NOT NULL);
      CREATE TABLE felled (
        id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
        variety VARCHAR(10) NOT NULL,
        noted TIMESTAMP DEFAULT CURRENT_TIMESTAMP);
      """;

  static final String DATA =
      """
      INSERT INTO plots (name, watered) VALUES ('Brook', TRUE), ('Hill', FALSE), ('Wall', TRUE);
      INSERT INTO trees (plot_id, variety, height, planted) VALUES
        (1, 'Pippin', 320, '2011-03-04'), (1, 'Russet', 410, '2009-11-20'),
        (2, 'Pippin', 150, '2020-02-14'), (1, 'Codlin', 90, '2022-10-01');
      """;

  private DerbyOrchard() {}

  /** Options are given as a name and a value, and may repeat. */
  static Judge exercise(String solution, String... options) {
    return exerciseOn(SCHEMA, DATA, solution, List.of(), options);
  }

  static Judge exerciseOn(
      String schema,
      String data,
      String solution,
      List<Exercise.WrongAnswer> wrong,
      String... options) {
    Map<String, List<String>> named = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      named.computeIfAbsent(options[i], name -> new ArrayList<>()).add(options[i + 1]);
    }
    ExerciseFiles files =
        ExerciseFiles.of(Map.of("schema.sql", schema, "data.sql", data)).in(SqlDialect.DERBY);
    return new SqlKind()
        .start()
        .prepare(
            new Exercise(
                "test",
                Kinds.named("sql"),
                new WrittenOptions(named).readBy(Kinds.named("sql")),
                solution,
                files,
                wrong,
                17));
  }

  /** The rows of the last result of Run. */
  static List<List<String>> rows(Judge judge, String code) {
    Output output = judge.run(code, null);
    assertThat(output.failure()).isNull();
    return output.results().get(output.results().size() - 1).rows();
  }

  /** The rows of a script's last query in a new database, with no part of Lectern in between. */
  static List<List<String>> onPlainDerby(String script) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Connection derby =
            DriverManager.getConnection("jdbc:derby:memory:" + UUID.randomUUID() + ";create=true");
        java.sql.Statement statement = derby.createStatement()) {
      for (Span sql : DerbyScript.split(script)) {
        if (statement.execute(sql.text())) {
          rows.clear();
          for (ResultSet found = statement.getResultSet(); found.next(); ) {
            List<String> row = new ArrayList<>();
            for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
              row.add(found.getString(i));
            }
            rows.add(row);
          }
        }
      }
    }
    return rows;
  }
}
