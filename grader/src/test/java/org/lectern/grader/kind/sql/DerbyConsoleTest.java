package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ConsoleEntry.Purpose;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.runtime.database.derby.engine.DerbyEngine;
import org.lectern.grader.verdict.Status;

@Tag("slow")
class DerbyConsoleTest {
  private String state = "";

  @BeforeEach
  void makeATable() {
    type(
        "CREATE TABLE t (id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, a VARCHAR(9)); INSERT INTO t (a) VALUES ('x'), ('y')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          DELETE FROM t ¦ INSERT INTO t (a) VALUES 'z' ¦ VALUES IDENTITY_VAL_LOCAL()          # [[3]]
          AUTOCOMMIT OFF ¦ DELETE FROM t ¦ SELECT COUNT(*) FROM t                             # [[0]]
          AUTOCOMMIT OFF ¦ DROP TABLE t ¦ ROLLBACK ¦ SELECT COUNT(*) FROM t                   # [[2]]
          AUTOCOMMIT OFF ¦ DELETE FROM t ¦ COMMIT ¦ ROLLBACK ¦ SELECT COUNT(*) FROM t         # [[0]]
          AUTOCOMMIT OFF ¦ SAVEPOINT s ON ROLLBACK RETAIN CURSORS ¦ DELETE FROM t ¦ ROLLBACK TO SAVEPOINT s ¦ SELECT a FROM t # [[x], [y]]
          CREATE SEQUENCE s START WITH 5 ¦ VALUES NEXT VALUE FOR s ¦ VALUES NEXT VALUE FOR s  # [[6]]
          CREATE SCHEMA shop; SET SCHEMA shop; SET ISOLATION RR ¦ VALUES (CURRENT SCHEMA, CURRENT ISOLATION) # [[SHOP, RR]]
          CREATE SCHEMA shop; SET SCHEMA shop ¦ DROP SCHEMA shop RESTRICT ¦ VALUES 1          # [[1]]
          DECLARE GLOBAL TEMPORARY TABLE n (a INT) ON COMMIT PRESERVE ROWS NOT LOGGED ¦ INSERT INTO SESSION.n VALUES 7 ¦ SELECT * FROM SESSION.n # [[7]]
          CREATE TRIGGER g AFTER DELETE ON t INSERT INTO t (a) VALUES 'z' ¦ DELETE FROM t ¦ SELECT * FROM t # [[3, z]]
          CREATE TABLE shop.u (a INT) ¦ show tables in shop                                   # [[SHOP, U]]
          CREATE VIEW v AS SELECT a FROM t ¦ SHOW TABLES                                      # [[APP, T]]
          """)
  void laterEntriesSeeEarlierOnes(String entries, String expected) {
    String rows = "";
    for (String entry : entries.split(" ¦ ")) {
      rows = type(entry);
    }
    assertThat(rows).isEqualTo(expected);
  }

  @Test
  void theClockIsRealAndAnOpenTransactionKeepsItsTimes() {
    type("CREATE TABLE m (made TIMESTAMP); AUTOCOMMIT OFF; INSERT INTO m VALUES CURRENT_TIMESTAMP");

    assertThat(type("SELECT made FROM m"))
        .startsWith("[[" + Year.now(ZoneOffset.UTC))
        .isEqualTo(type("COMMIT; SELECT made FROM m"));
  }

  @Test
  void anEntryStopsAtItsFirstErrorAndListsTheTables() {
    ConsoleEntry.Result result =
        take(Purpose.TYPED, "AUTOCOMMIT OFF; DELETE FROM t;\nSELECT b FROM t; DROP TABLE t");

    assertThat(result.failure().message()).startsWith("ERROR 42X04 at line 2, column 8");
    assertThat(result.after().place()).isEqualTo("APP, in a transaction");
    assertThat(result.after().names())
        .containsExactly(new ConsoleEntry.Name("T", List.of("ID", "A")));
    assertThat(take(Purpose.IMPORT, "VALUES 1").failure().message())
        .contains("COMMIT or ROLLBACK.");
  }

  @Test
  void aDumpIsImportedWholeOrNotAtAll() {
    String dump = take(Purpose.DUMP, "").steps().get(0).printed();
    state = "";
    type("AUTOCOMMIT OFF");

    assertThat(take(Purpose.IMPORT, dump + "VALUES 1 / 0").failure()).isNotNull();
    assertThat(take(Purpose.IMPORT, dump).failure()).isNull();
    assertThat(type("DELETE FROM t; ROLLBACK; SELECT * FROM t")).isEqualTo("[[1, x], [2, y]]");
  }

  @Test
  void whatTheConsoleCouldNotKeepIsRefused() {
    type("CREATE VIEW v (m, n) AS SELECT * FROM t");
    assertThat(take(Purpose.TYPED, "ALTER TABLE t ADD b INT").failure().message())
        .contains("Drop it first", "Nothing was changed");

    String doubling = "INSERT INTO t (a) SELECT a FROM t;".repeat(14);
    assertThat(take(Purpose.TYPED, doubling).failure().status()).isEqualTo(Status.LIMIT);
    assertThat(type("SELECT COUNT(*) FROM v")).isEqualTo("[[2]]");
  }

  @Test
  void aStoredConsoleOpens() {
    state =
        """
        {"dump": "CREATE TABLE t (made DATE);", "settings": {"schema": "APP", "autocommit": false, "isolation": 2},
         "log": [{"statement": "INSERT INTO t VALUES CURRENT_DATE", "time": "2001-02-03T04:05"}]}""";

    assertThat(type("SELECT * FROM t")).isEqualTo("[[2001-02-03]]");
  }

  @Test
  void repliesAreThoseOfIj() {
    assertThat(
            take(Purpose.TYPED, "DELETE FROM t WHERE id = 1; DELETE FROM t WHERE id = 1").steps())
        .containsExactly(
            ConsoleEntry.Step.printing("1 row inserted/updated/deleted"),
            ConsoleEntry.Step.printing("0 rows inserted/updated/deleted"));
    assertThat(take(Purpose.TYPED, "-- nothing").failure().message()).startsWith("ERROR 42X01");
  }

  @Test
  void aMergeThatCrashesDerbyIsExplainedAndLosesNothing() {
    type("CREATE TABLE m (id INT, made DATE DEFAULT CURRENT_DATE)");
    String merge = "MERGE INTO m USING t ON m.id = t.id WHEN NOT MATCHED THEN INSERT ";

    assertThat(take(Purpose.TYPED, merge + "(id) VALUES (t.id)").failure().message())
        .contains("XJ001", "write DEFAULT as its value")
        .doesNotContain("Exception");
    assertThat(type(merge + "(id, made) VALUES (t.id, DEFAULT); SELECT COUNT(made) FROM m"))
        .isEqualTo("[[2]]");
  }

  /** The rows of the last statement. */
  private String type(String entry) {
    ConsoleEntry.Result result = take(Purpose.TYPED, entry);
    assertThat(result.failure()).isNull();
    ConsoleEntry.Step last = result.steps().get(result.steps().size() - 1);
    return last.rows() == null ? "" : last.rows().rows().toString();
  }

  private ConsoleEntry.Result take(Purpose purpose, String entry) {
    ConsoleEntry.Result result =
        new SqlConsole(DerbyEngine.INSTANCE, state).take(purpose, entry, SqlFailures::of);
    state = result.after() == null ? state : result.after().state();
    return result;
  }
}
