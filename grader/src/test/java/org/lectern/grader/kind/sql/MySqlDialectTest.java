package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** What a learner meets in a course with {@code dialect: mysql}. */
class MySqlDialectTest {
  private static final String SAMPLE =
      "CREATE TABLE kites (id INT PRIMARY KEY, shape VARCHAR(9), span INT); INSERT INTO kites VALUES (1, 'box', 90), (2, 'box', 140);";
  private static final Judge WIDEST =
      exercise(SqlDialect.MYSQL, "", "SELECT shape, MAX(span) FROM kites GROUP BY shape");

  /** Only MariaDB accepts this table and this view. */
  private static final String OF_MARIADB =
      "CREATE TABLE t (rank INT, note TEXT DEFAULT 'x' UNIQUE); INSERT t (rank) VALUES (3); CREATE VIEW v AS SELECT rank, note FROM t GROUP BY rank";

  private String state = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          SELECT id, MAX(span) FROM kites GROUP BY shape # id is not in GROUP BY
          SELECT * FROM kites GROUP BY shape             # * includes every column
          SELECT shape, MAX(span) FROM kites             # Add GROUP BY shape
          SELECT DISTINCT shape FROM kites ORDER BY span # and span is not
          SELECT span AS rank FROM kites                 # RANK is a reserved word
          SELECT CAST(span AS INT) FROM kites            # Cast to SIGNED
          SELECT NVL(span, 0) FROM kites                 # Use IFNULL
          """)
  void aRefusalSaysWhatToDo(String answer, String advice) {
    Verdict verdict = WIDEST.grade(answer);

    assertThat(verdict.status()).isEqualTo(Status.INVALID);
    assertThat(verdict.feedback()).contains(advice);
  }

  @ParameterizedTest
  @EnumSource(names = {"MYSQL", "MARIADB"})
  void whatWorkbenchNeedsAroundAnAnswerDoesNoHarm(SqlDialect dialect) {
    String write = "DELETE FROM kites WHERE span > 100;";
    Judge judge = exercise(dialect, "", write);
    String dressed =
        "--Task 1\nUSE homework;\nSET SQL_SAFE_UPDATES = 0;\n"
            + write
            + "\nSET SQL_SAFE_UPDATES = 1;\n--end";

    assertRight(judge, dressed);
    assertThat(judge.run(dressed, null).failure()).isNull();
    assertThat(judge.grade("SET SQL_SAFE_UPDATES = 1; " + write).feedback())
        .contains("Safe update mode");
  }

  @Test
  void aSharedDatabaseHasOnlyItsOwnName() {
    Judge judge = exercise(SqlDialect.MYSQL, "beach", "SELECT id FROM kites");

    assertRight(judge, "USE Beach; SELECT id FROM kites");
    assertThat(judge.grade("USE hill; SELECT id FROM kites").feedback())
        .contains("no database 'hill'");
  }

  @Test
  void anIgnoredReferenceIsNamed() {
    Judge judge =
        exercise(
            SqlDialect.MYSQL,
            "",
            "CREATE TABLE tails (kite INT, FOREIGN KEY (kite) REFERENCES kites (id))");

    assertWrong(
        judge, "CREATE TABLE tails (kite INT REFERENCES kites (id))", "MySQL ignores REFERENCES");
  }

  @Test
  void aConsoleWithWorkInItKeepsItsDialect() {
    type(MySqlEngine.MARIADB, OF_MARIADB);
    // The release wrote no dialect into a dump.
    state = state.replace("-- MariaDB\\n", "");
    type(MySqlEngine.MYSQL, "INSERT t VALUES (4, 'y')");

    assertThat(type(MySqlEngine.MYSQL, "SELECT rank, note FROM v")).isEqualTo("[[3, x], [4, y]]");
  }

  @Test
  void anEmptyConsoleTakesTheCoursesDialect() {
    type(MySqlEngine.MARIADB, "SELECT 1");
    type(
        MySqlEngine.MYSQL,
        "CREATE TABLE t (s VARCHAR(5) UNIQUE CHECK (s <> ''), note TEXT DEFAULT ('x')); SET TRANSACTION ISOLATION LEVEL SERIALIZABLE");
    type(MySqlEngine.MYSQL, "INSERT t (s) VALUES ('a'), ('a ')");

    assertThat(
            type(
                MySqlEngine.MYSQL, "SELECT COUNT(note), VERSION(), @@transaction_isolation FROM t"))
        .isEqualTo("[[2, 8.4.0-Lectern, SERIALIZABLE]]");
  }

  @Test
  void aSiteThatWasStoredOnMariaDbOpensWhole() {
    SqlSession old = MySqlEngine.MARIADB.open("sample");
    old.engine().dialect().parse(OF_MARIADB).forEach(old::execute);

    try (SqlSession opened =
        MySqlEngine.MYSQL.load("sample", old.dump().replace("-- MariaDB\n", ""))) {
      assertThat(opened.execute(MySqlEngine.MYSQL.dialect().statement("SELECT * FROM v")).printed())
          .containsExactly(List.of("3", "x"));
    }
  }

  /** The rows of the last statement. */
  private String type(Engine engine, String entry) {
    ConsoleEntry.Result result =
        new SqlConsole(engine, state).take(ConsoleEntry.Purpose.TYPED, entry, SqlFailures::of);
    assertThat(result.failure()).isNull();
    state = result.after().state();
    ConsoleEntry.Step last = result.steps().get(result.steps().size() - 1);
    return last.rows() == null ? "" : last.rows().rows().toString();
  }

  private static Judge exercise(SqlDialect dialect, String database, String solution) {
    return new SqlKind()
        .start()
        .prepare(
            new Exercise(
                "test",
                Kinds.named("sql"),
                new WrittenOptions(Map.of()).readBy(Kinds.named("sql")),
                solution,
                ExerciseFiles.of(Map.of())
                    .withDatabase(new DatabaseScripts(database, SAMPLE, null, dialect)),
                List.of(),
                17));
  }
}
