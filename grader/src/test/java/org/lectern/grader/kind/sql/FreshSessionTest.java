package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.grader.kind.Judge;

class FreshSessionTest {
  private static final String UNTIDY =
      """
      SET autocommit = 0, foreign_key_checks = 0, sql_mode = '', time_zone = '+00:00', @left = 1;
      PREPARE leftover FROM 'SELECT 1';
      CREATE TEMPORARY TABLE scratch (n INT);
      LOCK TABLES ports WRITE;
      INSERT INTO ports (name) VALUES ('Far Pier');
      """;
  private static final String SESSION =
      """
      SELECT @@autocommit, @@in_transaction, @@foreign_key_checks, @@sql_mode, @@time_zone, @left,
        LAST_INSERT_ID(), ROW_COUNT(), FOUND_ROWS()""";
  private static final String RENAME = "UPDATE ports SET name = 'Quay'";

  private final Judge judge = Ferries.exercise(Ferries.SCHEMA + UNTIDY, RENAME, List.of());

  @Test
  void anAnswerIsJudgedWithAutocommitOn() {
    assertRight(judge, RENAME + "; COMMIT");
    assertWrong(judge, "DELETE FROM ports", "ports");
  }

  @Test
  void nothingButItsRowsIsLeftOfASampleOrAnInput() {
    Judge tidy = Ferries.exercise(Ferries.SCHEMA, RENAME, List.of());

    assertThat(judge.run(SESSION, null)).isEqualTo(tidy.run(SESSION, null));
    assertThat(tidy.run(SESSION, UNTIDY)).isEqualTo(tidy.run(SESSION, null));
    assertThat(judge.run("EXECUTE leftover", null).failure().message()).contains("1243");
    assertThat(judge.run("SELECT * FROM scratch", null).failure().message()).contains("1146");
    assertThat(judge.run("ROLLBACK; SELECT name FROM ports", null).results().get(0).rows())
        .containsExactly(List.of("Far Pier"));
  }

  @Test
  void everyResultSetOfACallIsShownAndJudged() {
    String call =
        "CREATE PROCEDURE p() BEGIN SELECT name FROM ports; SELECT %s FROM boats; END; CALL p()";
    Judge judge = Ferries.exercise("SELECT name FROM ports; SELECT seats FROM boats");

    assertThat(judge.run(call.formatted("seats"), null).results()).hasSize(2);
    Ferries.assertRight(judge, call.formatted("seats"));
    Ferries.assertWrong(judge, call.formatted("seats + 1"), "");
  }
}
