package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Command;

/** What no real server can be asked: messages, positions, limits and saved sessions. */
class StoredProgramsTest {
  private static final String PROGRAMS =
      """
      CREATE TABLE t (id INT PRIMARY KEY, a VARCHAR(9));
      INSERT INTO t VALUES (1, 'old');
      CREATE FUNCTION twice(n INT /* whole */) RETURNS INT DETERMINISTIC COMMENT 'it''s' RETURN n * 2;
      CREATE VIEW v AS SELECT twice(id) AS n FROM t;
      CREATE TRIGGER second BEFORE INSERT ON t FOR EACH ROW SET NEW.a = CONCAT(NEW.a, ';;');
      CREATE TRIGGER first BEFORE INSERT ON t FOR EACH ROW PRECEDES second SET NEW.a = '$$';
      CREATE EVENT e ON SCHEDULE EVERY '1:30' HOUR_MINUTE DISABLE DO BEGIN DELETE FROM t; END;
      SET sql_mode = '';
      CREATE DEFINER = ana@'%' PROCEDURE p(OUT n TINYINT) BEGIN
        SET n = 300; -- Too large, but the mode is not strict.
        INSERT INTO t (id) VALUES (2);
      END;
      SET sql_mode = DEFAULT;
      """;

  private final MySqlSession session = MySqlSession.inMemory(ServerVariant.MYSQL, "sample");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELIMITER //\n%s//\nDELIMITER ;\nCALL p();",
        "delimiter $$\r\n%s$$\r\ndelimiter ;\r\nCALL p();",
        "DELIMITER ;;\n%s;;\nCALL p;;",
        "DELIMITER #\n%s#\nCALL p#",
        "DELIMITER |\n%s |\nCALL p|",
        "  DELIMITER '@@' -- now\n%s;@@ DELIMITER ;\nCALL p();",
        "DELIMITER $$ ;\nDROP PROCEDURE IF EXISTS p; %s; $$\nCALL p(); DO 1$$",
        "%s; CALL p()"
      })
  void aBodyEndsAtAnyDelimiterOrAtItsOwnEnd(String script) {
    String procedure = "CREATE PROCEDURE p() BEGIN /* // $$ */ SET @a = ';;#|$$//'; SELECT @a; END";

    assertThat(Transcript.of(session, script.formatted(procedure)))
        .containsExactly("@a", ";;#|$$//");
  }

  @Test
  void aDriverSendsAWholeBodyButNoDelimiter() {
    Dialect dialect = session.engine().dialect();

    assertThat(
            dialect.statement("CREATE PROCEDURE p() BEGIN DO 1; DO 2; END;").find(Command.Do.class))
        .hasSize(2);
    assertThat(
            catchThrowableOfType(SqlError.class, () -> dialect.statement("DELIMITER //\nDO 1//")))
        .hasMessageContaining("a command of the mysql client");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          BEGIN SELECT 1 END                                  | END      | A semicolon is missing before END
          BEGIN IF 1 THEN DO 1 END IF; END                    | END IF   | A semicolon is missing before END
          BEGIN DO 1 DO 2; END                                | DO 2     | a semicolon
          BEGIN IF 1 THEN DO 1; ELSE IF 2 THEN DO 2; END IF; END | END   | ELSEIF does not
          BEGIN WHILE 1 DO DO 1; END LOOP; END                | END LOOP | needs its END WHILE
          BEGIN DO 1; DECLARE n INT; END                      | DECLARE  | straight after BEGIN
          BEGIN DECLARE @n INT; END                           | @n       | has no @
          BEGIN DECLARE n INT = 1; END                        | =        | with DEFAULT
          BEGIN DECLARE n INT; n := 1; END                    | n :=     | starts with SET
          BEGIN SET total = 1; END                            | total    | DECLARE it
          BEGIN SELCT 1; END                                  | SELCT    | Did you mean SELECT?
          BEGIN DO 1; END$$                                   | END$$    | after the line DELIMITER $$
          BEGIN DO 1; END //                                  | //       | after the line DELIMITER //
          BEGIN DO 1; END DELIMITER ;                         | DELIM    | End the statement
          AS BEGIN END                                        | AS       | no AS
          SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = CONCAT(1) | CONCAT  | SET a variable
          BEGIN DO 1; SELECT nothing; END; CALL p()           | nothing  | Unknown column
          BEGIN DECLARE n TINYINT; SET n = 300; END; CALL p() | SET n    | does not fit 'n'
          """)
  void aMistakeIsNamedWhereItIs(String body, String place, String words) {
    SqlError error = failure("CREATE PROCEDURE p() " + body);

    assertThat(error.sentence()).contains(words);
    assertThat(error.span().source().substring(error.span().start())).startsWith(place);
  }

  @Test
  void anErrorInAProgramOfAnotherScriptIsPlacedAtItsCall() {
    session.run("CREATE PROCEDURE p() BEGIN\n\n\nDELETE FROM nowhere; END");

    assertThat(failure("DO 1;\nCALL p()").describe())
        .startsWith("ERROR 1146 (42S02) at line 2, column 1")
        .endsWith("(In the procedure 'p', at \"nowhere\".)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOOP BEGIN END; END LOOP                                | Does the loop ever end?
          LOOP DELETE FROM nowhere; END LOOP                      | Does the loop ever end?
          LOOP PREPARE s FROM 'DO 1'; EXECUTE s; END LOOP         | Does the loop ever end?
          CREATE TABLE t (a LONGTEXT); LOOP INSERT t VALUES (REPEAT('a', 1e6)); END LOOP | too much text
          LOOP SELECT 1; END LOOP                                 | 1000 result sets
          DO REPEAT('x', 2000000000)                              | longer than
          SET max_sp_recursion_depth = 100000; CALL p()           | nesting limit
          """)
  void noHandlerTakesALimit(String statements, String words) {
    session.setBudget(2_000_000);
    SqlError error =
        failure(
            "CREATE PROCEDURE p() BEGIN DECLARE CONTINUE HANDLER FOR SQLEXCEPTION, 1317 BEGIN END; "
                + statements
                + "; END; CALL p()");

    assertThat(error.kind()).isEqualTo(SqlError.Kind.LIMIT);
    assertThat(error.sentence()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 390})
  void aChainOfFunctionsEndsInALimitAndNotInAStackOverflow(int operators) {
    session.run("CREATE FUNCTION f0() RETURNS INT NO SQL RETURN 1");
    for (int i = 1; i <= 130; i++) {
      session.run(
          "CREATE FUNCTION f%d() RETURNS INT NO SQL RETURN f%d()".formatted(i, i - 1)
              + " + 1".repeat(operators));
    }

    assertThat(failure("SELECT f130()").sentence()).contains("nesting limit");
  }

  @Test
  void aBodyIsCompiledOnceForAStatement() {
    session.run(
        PROGRAMS
            + "CREATE FUNCTION f(n INT) RETURNS INT DETERMINISTIC BEGIN UPDATE t SET a = n WHERE id = n; RETURN (SELECT MAX(id) FROM t); END");
    long[] steps = new long[2];
    for (int calls = 1; calls <= 2; calls++) {
      session.run("DO f(7)" + ", f(8)".repeat(calls - 1));
      steps[calls - 1] = session.spent();
    }

    assertThat(steps[1] - steps[0]).isLessThan(steps[0] / 4);
  }

  @Test
  void programsSurviveACopyAndADump() {
    session.run(PROGRAMS);
    String shown =
        "SHOW CREATE FUNCTION twice; SHOW CREATE PROCEDURE p; SHOW CREATE EVENT e; SHOW TRIGGERS";
    MySqlSession imported = MySqlSession.inMemory(ServerVariant.MYSQL, "other");
    imported.run(MySqlDump.portable(session));

    for (MySqlSession other :
        List.of(
            session.copy(),
            (MySqlSession) session.engine().load("sample", session.dump()),
            imported)) {
      assertThat(Transcript.of(other, shown)).isEqualTo(Transcript.of(session, shown));
      assertThat(Transcript.of(other, "CALL p(@n); SELECT @n, a, n FROM t JOIN v ON n = 2 * id"))
          .containsExactly("@n | a | n", "127 | old | 2", "127 | $$;; | 4");
    }
  }

  @Test
  void aSampleCanTrustTheFunctionsOfLaterConnections() {
    session.run("SET GLOBAL log_bin_trust_function_creators = 1");
    session.reconnect();

    assertThat(
            Transcript.of(session.copy(), "CREATE FUNCTION f() RETURNS INT RETURN 1; SELECT f()"))
        .containsExactly("f()", "1");
  }

  @Test
  void replacingRowsFiresNoTrigger() {
    session.run(PROGRAMS);
    session.replaceRows(
        session.catalog().tables().get(0), List.<Object[]>of(new Object[] {5L, "kept"}));

    assertThat(Transcript.of(session, "SELECT a FROM t")).containsExactly("a", "kept");
  }

  private SqlError failure(String script) {
    return catchThrowableOfType(SqlError.class, () -> session.run(script));
  }
}
