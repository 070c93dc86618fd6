package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.ConsoleEntry.Purpose;
import org.lectern.grader.kind.sql.console.SqlConsole;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;
import org.lectern.grader.verdict.Status;

class ConsoleTest {
  private static final String TABLE =
      "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, a TEXT); INSERT t (a) VALUES ('x'), ('y')";

  private String state = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          SELECT a FROM t                                                            # [[x], [y]]
          DELETE FROM t ¦ INSERT t (a) VALUES ('z') ¦ SELECT LAST_INSERT_ID()        # [[3]]
          BEGIN ¦ DELETE FROM t ¦ SELECT COUNT(*) FROM t                             # [[0]]
          BEGIN ¦ DELETE FROM t ¦ ROLLBACK ¦ SELECT COUNT(*) FROM t                  # [[2]]
          SET autocommit = 0 ¦ DELETE FROM t ¦ ROLLBACK ¦ SELECT COUNT(*) FROM t     # [[2]]
          SET @a = 'it''s', @b = 1.50, @c = 1e0 / 4 ¦ SELECT @a, @b, @c              # [[it's, 1.50, 0.25]]
          SELECT @n := 5 ¦ SELECT @n + 1                                             # [[6]]
          SET sql_mode = '' ¦ DO 1 ¦ SELECT @@sql_mode, @@foreign_key_checks         # [[, 1]]
          CREATE TEMPORARY TABLE t (n INT) ¦ INSERT t VALUES (7) ¦ SELECT * FROM t   # [[7]]
          CREATE TEMPORARY TABLE t (n INT) ¦ DROP TEMPORARY TABLE t ¦ SELECT a FROM t # [[x], [y]]
          PREPARE p FROM 'SELECT a FROM t WHERE id = ?' ¦ SET @i = 2 ¦ EXECUTE p USING @i # [[y]]
          CREATE DATABASE shop ¦ USE shop ¦ SELECT DATABASE()                        # [[shop]]
          CREATE DATABASE shop ¦ DROP DATABASE playground ¦ SELECT DATABASE()        # [[null]]
          CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW BEGIN SET NEW.a = 'g'; END; BEGIN ¦ INSERT t () VALUES () ¦ SELECT a FROM t # [[x], [y], [g]]
          CREATE FUNCTION f() RETURNS INT BEGIN DELETE FROM t; RETURN 1; END ¦ SELECT f() ¦ SELECT COUNT(*) FROM t # [[0]]
          SIGNAL SQLSTATE '01234' ¦ GET DIAGNOSTICS CONDITION 1 @s = RETURNED_SQLSTATE ¦ SELECT @s # [[01234]]
          CREATE PROCEDURE p() DO 1; CREATE ROLE r; GRANT EXECUTE ON PROCEDURE p TO r ¦ SHOW GRANTS FOR r # [[GRANT USAGE ON *.* TO `r`], [GRANT EXECUTE ON PROCEDURE `playground`.`p` TO `r`]]
          DELIMITER // ¦ CREATE PROCEDURE p() BEGIN SELECT 1; END // ¦ DELIMITER ; ¦ CALL p(); SELECT 2 # [[2]]
          /*!50003 CREATE*/ /*!50003 PROCEDURE p() SELECT '*/', */ /*! 2 */; BEGIN ¦ COMMIT ¦ CALL p() ¦ SELECT 3 # [[3]]
          UPDATE t SET a = 'q' ¦ SELECT ROW_COUNT()                                  # [[2]]
          DROP DATABASE IF EXISTS none ¦ SHOW WARNINGS                               # [[Note, 1008, There is no database 'none' to drop.]]
          CREATE VIEW v AS SELECT * FROM t ¦ ALTER TABLE t ADD b INT ¦ SELECT * FROM v LIMIT 1 # [[1, x]]
          CREATE VIEW v AS SELECT 1 n; CREATE VIEW w AS SELECT 2 n ¦ CREATE OR REPLACE VIEW v AS SELECT n FROM w ¦ SELECT n FROM v # [[2]]
          CREATE VIEW v AS SELECT a FROM t ¦ ALTER TABLE t RENAME COLUMN a TO b ¦ DO 1 ¦ ALTER TABLE t CHANGE b a TEXT ¦ SELECT * FROM v # [[x], [y]]
          CREATE VIEW v AS SELECT * FROM t; CREATE VIEW w AS SELECT id FROM v ¦ ALTER TABLE t DROP a ¦ DO 1 ¦ ALTER TABLE t ADD a INT ¦ SELECT * FROM w # [[1], [2]]
          CREATE VIEW v AS SELECT a FROM t ¦ RENAME TABLE t TO u ¦ DO 1 ¦ RENAME TABLE u TO t ¦ SELECT * FROM v # [[x], [y]]
          CREATE VIEW v AS SELECT a FROM t ¦ DROP TABLE t ¦ DO 1 ¦ SHOW FULL TABLES  # [[v, VIEW]]
          CREATE DATABASE d; CREATE VIEW d.v AS SELECT 1 n ¦ DROP DATABASE playground ¦ SELECT * FROM d.v # [[1]]
          PREPARE p FROM 'SELECT a FROM t' ¦ RENAME TABLE t TO u ¦ RENAME TABLE u TO t ¦ EXECUTE p # [[x], [y]]
          CREATE USER u; GRANT SELECT (a) ON t TO u ¦ DROP TABLE t ¦ SHOW GRANTS FOR u # [[GRANT USAGE ON *.* TO `u`@`%`], [GRANT SELECT (`a`) ON `playground`.`t` TO `u`@`%`]]
          CREATE TABLE c (n INT, CHECK (n > 0), g INT AS (n + 1)) ¦ ALTER TABLE c RENAME COLUMN n TO m ¦ INSERT c (m) VALUES (1) ¦ SELECT * FROM c # [[1, 2]]
          CREATE USER u; GRANT SELECT ON t TO u ¦ DO 1 ¦ SHOW GRANTS FOR u           # [[GRANT USAGE ON *.* TO `u`@`%`], [GRANT SELECT ON `playground`.`t` TO `u`@`%`]]
          """)
  void laterEntriesSeeEarlierOnes(String entries, String expected) {
    type(TABLE);
    String rows = "";
    for (String entry : entries.split(" ¦ ")) {
      rows = type(entry);
    }

    assertThat(rows).isEqualTo(expected);
  }

  @Test
  void everyTypeOfValueSurvivesADump() {
    String all = "SELECT *, HEX(bin) FROM v";
    String before =
        type(
            """
            CREATE TABLE v (f FLOAT, d DOUBLE, m DECIMAL(6,2), u BIGINT UNSIGNED, z INT(4) ZEROFILL,
              s VARCHAR(20), bin BLOB, e ENUM('a','b'), st SET('a','b'), dt DATETIME(3), tm TIME,
              y YEAR, g INT AS (z + 1), ts TIMESTAMP DEFAULT CURRENT_TIMESTAMP);
            INSERT v (f, d, m, u, z, s, bin, e, st, dt, tm, y) VALUES (0.1, 1e-20, -1.5,
              18446744073709551615, 7, 'a\\\\b\\n''ü😀 ', X'00FF', 'b', 'a,b', '2024-02-29 01:02:03.456',
              '-30:00:01', 1999);
            """
                + all);
    String dump = take(Purpose.DUMP, "").steps().get(0).printed();
    assertThat(type(all)).isEqualTo(before);

    state = "";
    take(Purpose.IMPORT, dump);

    assertThat(type(all)).isEqualTo(before);
  }

  @Test
  void theClockIsRealAndWhatItWroteStays() {
    type("CREATE TABLE r (at DATETIME(6), n DOUBLE); BEGIN");
    String written = type("INSERT r VALUES (NOW(6), RAND()); SELECT * FROM r");

    assertThat(type("SELECT * FROM r")).isEqualTo(written);
    assertThat(
            type(
                "SELECT YEAR(NOW()) >= "
                    + (Year.now(ZoneOffset.UTC).getValue() - 1)
                    + " AND NOW() <> '2025-06-15 12:00'"))
        .isEqualTo("[[1]]");
    assertThat(type("SELECT RAND()")).isNotEqualTo(type("SELECT RAND()"));
  }

  @Test
  void aLockLastsUntilItIsReleased() {
    type(TABLE + "; LOCK TABLES t READ");

    assertThat(take(Purpose.TYPED, "DELETE FROM t").failure().message()).contains("1099");
    assertThat(type("UNLOCK TABLES; SELECT COUNT(*) FROM t")).isEqualTo("[[2]]");
  }

  @Test
  void typedStatementsBeforeAnErrorStay() {
    assertThat(take(Purpose.TYPED, TABLE + "; SELEC 1").failure().message()).contains("1064");

    assertThat(type("SELECT COUNT(*) FROM t")).isEqualTo("[[2]]");
  }

  @Test
  void anImportWithAnErrorLeavesNothing() {
    assertThat(take(Purpose.IMPORT, TABLE + ";\nSELEC 1").failure().position().line()).isEqualTo(2);

    assertThat(type("SHOW TABLES")).isEqualTo("[]");
  }

  @Test
  void aDatabaseThatWouldBeTooLargeStaysAsItWas() {
    type(TABLE + "; ALTER TABLE t MODIFY a LONGTEXT");

    ConsoleEntry.Result result = take(Purpose.TYPED, "UPDATE t SET a = REPEAT('a', 600000)");

    assertThat(result.failure().status()).isEqualTo(Status.LIMIT);
    assertThat(result.failure().message()).contains("1 MB");
    assertThat(type("SELECT a FROM t")).isEqualTo("[[x], [y]]");
  }

  @Test
  void theSizeLimitCountsValuesAsACsvFileDoes() {
    // Each row is 1,024 characters in such a file, and its quotes are twice that in a dump.
    type("CREATE TABLE q (n DECIMAL(9,6), a TEXT); INSERT q VALUES (1, REPEAT(\"'\", 1021))");
    type("INSERT q SELECT * FROM q;".repeat(10));

    assertThat(take(Purpose.TYPED, "INSERT q VALUES (1, '')").failure().message())
        .contains("1025 KB", "1 MB");
    assertThat(type("SELECT COUNT(*) FROM q")).isEqualTo("[[1024]]");
  }

  @Test
  void variablesHaveALimitToo() {
    String entry = "SET @a = REPEAT('a', 1000000);" + " SET @%s = @a;".repeat(8);

    ConsoleEntry.Result result = take(Purpose.TYPED, entry.formatted(1, 2, 3, 4, 5, 6, 7, 8));

    assertThat(result.failure().message()).contains("8 MB");
  }

  @Test
  void aViewThatNoLongerWorksSaysWhyAndIsACommentInADump() {
    type(TABLE + "; CREATE VIEW v AS SELECT a\nFROM t; ALTER TABLE t RENAME COLUMN a TO b");

    assertThat(take(Purpose.TYPED, "SELECT * FROM v").failure().message()).contains("1356", "'a'");
    assertThat(type("SHOW CREATE VIEW v")).contains("FROM t");
    String dump = take(Purpose.DUMP, "").steps().get(0).printed();
    assertThat(dump).contains("-- The view v uses", "-- FROM t;");
    state = "";
    take(Purpose.IMPORT, dump);
    assertThat(type("SELECT b FROM t")).isEqualTo("[[x], [y]]");
  }

  @Test
  void anImportAndTheConsoleKeepTheirSettingsApart() {
    type("SET @mine = 1, foreign_key_checks = 0; CREATE TEMPORARY TABLE playground.mine (n INT)");

    take(
        Purpose.IMPORT,
        """
        CREATE DATABASE d; USE d; CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, n INT);
        SET autocommit = 0, @its = 2; LOCK TABLES t WRITE; INSERT t (n) VALUES (@mine)""");

    assertThat(type("ROLLBACK; SELECT * FROM t")).isEqualTo("[[1, null]]");
    assertThat(type("SELECT @mine, @its, @@autocommit, @@foreign_key_checks, LAST_INSERT_ID()"))
        .isEqualTo("[[1, null, 1, 0, 0]]");
    assertThat(type("SELECT COUNT(*) FROM playground.mine")).isEqualTo("[[0]]");
  }

  @Test
  void anImportDoesNotEndTheConsolesTransaction() {
    type(TABLE + "; BEGIN; DELETE FROM t");

    assertThat(take(Purpose.IMPORT, "CREATE TABLE u (n INT)").failure().message())
        .contains("COMMIT or ROLLBACK");
    assertThat(type("ROLLBACK; SELECT COUNT(*) FROM t")).isEqualTo("[[2]]");
  }

  @Test
  void theTablesAndThePlaceAreReported() {
    ConsoleEntry.After after = take(Purpose.TYPED, TABLE + "; BEGIN").after();

    assertThat(after.place()).isEqualTo("playground, in a transaction");
    assertThat(after.names()).containsExactly(new ConsoleEntry.Name("t", List.of("id", "a")));
  }

  @Test
  void aCallShowsEachResultSetEvenIfItThenFails() {
    type("CREATE PROCEDURE p(n INT) BEGIN SELECT 1; SELECT 2; IF n THEN DROP TABLE t; END IF; END");

    assertThat(take(Purpose.TYPED, "CALL p(0)").steps())
        .map(step -> step.rows() == null ? step.printed() : step.rows().rows().toString())
        .containsExactly("[[1]]", "[[2]]", "Query OK, 0 rows affected");
    assertThat(take(Purpose.TYPED, "CALL p(1)").steps()).hasSize(2);
  }

  @Test
  void aStoredConsoleOpens() {
    state =
        """
        {"dump": "CREATE DATABASE d; USE d; CREATE TABLE t (at DATE);", "accounts": [],
         "settings": ["USE d"], "log": [{"statement": "INSERT t VALUES (CURDATE())", "micros": 0}],
         "last": {"rowCount": 1, "foundRows": 0, "warnings": []}}""";

    assertThat(type("SELECT * FROM t")).isEqualTo("[[1970-01-01]]");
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
        new SqlConsole(MySqlEngine.MARIADB, state).take(purpose, entry, SqlFailures::of);
    state = result.after() == null ? state : result.after().state();
    return result;
  }
}
