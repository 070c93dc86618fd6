package org.lectern.grader.runtime.database.mysql.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.derby.sandbox.DerbyDriver;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;

/**
 * While these tests run, triggers in Derby change the word HEAP to DRBY in every page that is
 * stored. So a value shows whether it was written to Derby and read from there.
 */
@Tag("slow")
public class RowsInDerbyTest {
  private static final String PETS =
      "CREATE TABLE pet (id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);";
  private static final String SAMPLE = PETS + "INSERT INTO pet VALUES (1, 'HEAP'), (2, 'Rex')";
  private static final List<String> TABLES = new ArrayList<>(List.of("sample_pages"));
  private static volatile boolean stamping;

  /** Derby calls this method. */
  public static byte[] stamp(byte[] page) {
    return stamping
        ? new String(page, ISO_8859_1).replaceAll("(?i)HEAP", "DRBY").getBytes(ISO_8859_1)
        : page;
  }

  /** The stores that were given back last are the next to be borrowed. */
  @BeforeAll
  static void addTriggers() throws SQLException {
    PageStore.keep(new Object(), Stream.of());
    for (PageStore store : List.of(PageStore.borrow(), PageStore.borrow())) {
      TABLES.add(store.table);
      store.rollBack();
    }
    onDerby(
        "CREATE FUNCTION stamp (page VARCHAR(32000) FOR BIT DATA) RETURNS VARCHAR(32000) FOR BIT DATA LANGUAGE JAVA PARAMETER STYLE JAVA NO SQL EXTERNAL NAME '"
            + RowsInDerbyTest.class.getName()
            + ".stamp'");
    for (String table : TABLES) {
      onDerby(
          "CREATE TRIGGER stamp_%1$s AFTER INSERT ON %1$s REFERENCING NEW AS n FOR EACH ROW UPDATE %1$s SET data = stamp(data) WHERE part = n.part"
              .formatted(table));
    }
  }

  @BeforeEach
  void startStamping() {
    stamping = true;
  }

  @AfterAll
  static void dropTriggers() throws SQLException {
    for (String table : TABLES) {
      onDerby("DROP TRIGGER stamp_" + table);
    }
    onDerby("DROP FUNCTION stamp");
  }

  @Test
  void runReadsTheSampleAndTheLearnersOwnRowsFromDerby() {
    Judge judge = judge("sql", SAMPLE, "");
    assertThat(rows(judge.run("SELECT name FROM pet", null))).isEqualTo("[[DRBY], [Rex]]");
    assertThat(rows(judge.run("SELECT name FROM pet", "INSERT INTO pet VALUES (7, 'A HEAP')")))
        .isEqualTo("[[A DRBY]]");
  }

  @Test
  void writesReachDerbyAndAreRolledBack() throws SQLException {
    Judge judge = judge("sql", SAMPLE, "");
    String writes =
        "UPDATE pet SET name = 'HEAP 2' WHERE id = 2; CREATE TABLE toy AS SELECT 'HEAP 3' AS name; SELECT name FROM pet UNION SELECT name FROM toy";
    assertThat(rows(judge.run(writes, null))).isEqualTo("[[DRBY], [DRBY 2], [DRBY 3]]");
    assertThat(
            onDerby("SELECT * FROM " + TABLES.get(1) + " UNION ALL SELECT * FROM " + TABLES.get(2)))
        .isFalse();
    assertThat(rows(judge.run("SELECT name FROM pet", null))).isEqualTo("[[DRBY], [Rex]]");
  }

  @Test
  void thePlaygroundKeepsItsRowsInDerby() {
    ConsoleEntry.Result result =
        judge("sql", "", "")
            .console(
                SAMPLE + "; SELECT name FROM pet",
                new ConsoleEntry(ConsoleEntry.Purpose.TYPED, ""));
    assertThat(result.steps().get(2).rows().rows()).hasToString("[[DRBY], [Rex]]");
  }

  @Test
  void anAnswerIsJudgedOnTheSampleInDerby() {
    Judge judge = judge("sql", SAMPLE, "SELECT 'DRBY'", "data", "sample");
    assertThat(judge.grade("SELECT name FROM pet WHERE id = 1").status()).isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"SELECT id FROM pet WHERE name = 'Rex'", "DELETE FROM pet WHERE name = 'Rex'"})
  void aCounterexampleIsShownOnlyIfDerbyConfirmsIt(String solution) {
    Judge judge = judge("sql", PETS + "INSERT INTO pet VALUES (1, 'Rex')", solution);
    String answer = solution + " OR name = 'HEAP'";
    assertThat(judge.grade(answer).status()).isEqualTo(Status.CORRECT);
    stamping = false;
    assertThat(judge.grade(answer).status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void aProbeIsShownAsItRanInDerby() {
    String table = "CREATE TABLE toy (id INT PRIMARY KEY, name VARCHAR(9) DEFAULT '%s')";
    assertThat(
            judge("sql", PETS, table.formatted("HEAP")).grade(table.formatted("ball")).feedback())
        .contains("DRBY");
  }

  @Test
  void jdbcReadsAndWritesInDerby() {
    String method =
        "void adopt(Connection db) throws SQLException { db.createStatement().execute(\"INSERT INTO pet VALUES (3, '%s')\"); }";
    Judge judge = judge("java", SAMPLE, method.formatted("HEAP 2"), "compare", "adopt");
    assertThat(judge.grade(method.formatted("Tom")).feedback()).contains("DRBY 2");
    String code =
        "var rows = DriverManager.getConnection(\"jdbc:mysql://localhost/pets\").createStatement().executeQuery(\"SELECT name FROM pet\"); rows.next(); System.out.print(rows.getString(1));";
    assertThat(judge.run(code, null).printed()).isEqualTo("DRBY");
  }

  private static String rows(Output output) {
    return output.results().get(0).rows().toString();
  }

  private static Judge judge(String name, String schema, String solution, String... option) {
    Kind kind = Kinds.named(name);
    WrittenOptions options =
        new WrittenOptions(option.length == 0 ? Map.of() : Map.of(option[0], List.of(option[1])));
    return kind.start()
        .prepare(
            new Exercise(
                "test",
                kind,
                options.readBy(kind),
                solution,
                ExerciseFiles.of(Map.of("schema.sql", schema)),
                List.of(),
                17));
  }

  /** Runs a statement, and says whether it found a row. */
  private static boolean onDerby(String sql) throws SQLException {
    try (Connection derby = DerbyDriver.connect("lectern-mysql");
        Statement statement = derby.createStatement()) {
      return statement.execute(sql) && statement.getResultSet().next();
    }
  }
}
