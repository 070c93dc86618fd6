package org.lectern.grader.kind.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.exercise;
import static org.lectern.grader.kind.sql.Ferries.rowsShown;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.grader.kind.Judge;

class WriteJudgingTest {
  private static final String REFIT = "UPDATE boats SET seats = seats + 2 WHERE drive = 'sail'";
  private static final String MOVE =
      "BEGIN; DELETE FROM trips WHERE boat_id = 3; UPDATE boats SET port_id = NULL WHERE id = 3; COMMIT";

  @Test
  void aWriteIsJudgedByTheTablesAfterwards() {
    Judge judge = exercise(REFIT);
    assertRight(
        judge, "UPDATE boats SET seats = seats + IF(drive = 'sail', 2, 0); SELECT * FROM boats");
    assertEquals(
        1,
        rowsShown(
            assertWrong(
                judge, "UPDATE boats SET seats = 14 WHERE id = 2", "right thing on the sample")));
  }

  @Test
  void aWriteWithoutWhereIsNamed() {
    assertWrong(exercise(REFIT), "UPDATE boats SET seats = seats + 2", "Without WHERE");
  }

  @Test
  void aChangeToAnotherTableIsNamed() {
    assertWrong(exercise(REFIT), REFIT + "; DELETE FROM trips", "changes trips, which should stay");
  }

  @Test
  void whatIsNotCommittedIsLost() {
    assertWrong(exercise(MOVE), MOVE.replace("; COMMIT", ""), "never committed");
  }

  @Test
  void aRequiredTransactionMustHoldEveryWrite() {
    Judge judge = exercise(MOVE, "require", "transaction");
    assertRight(judge, MOVE.replace("BEGIN", "START TRANSACTION"));
    assertWrong(judge, MOVE.replace("; UPDATE", "; COMMIT; UPDATE"), "a failure halfway");
  }

  @Test
  void andBetweenAssignmentsIsNamed() {
    assertWrong(
        exercise("UPDATE trips SET fare = 1, aboard = 0"),
        "UPDATE trips SET fare = 1 AND aboard = 0",
        "put a comma");
  }

  @Test
  void newRowsMayBeListedInAnyOrder() {
    String insert = "INSERT INTO ports (name) VALUES ('%s'), ('%s')";
    assertRight(exercise(insert.formatted("Ness", "Holm")), insert.formatted("Holm", "Ness"));
  }

  @Test
  void aParentMayBeTypedOrLookedUpWhenTheTaskIsAboutTheSample() {
    Judge judge =
        exercise("INSERT INTO boats (name, port_id, drive, seats) VALUES ('Auk', 2, 'sail', 6)");
    assertRight(
        judge, "INSERT INTO boats SELECT 4, 'Auk', id, 'sail', 6 FROM ports WHERE code = 'GUL'");
    assertWrong(judge, "INSERT INTO boats VALUES (NULL, 'auk', 2, 'sail', 6)", "letter case");
  }

  @Test
  void aGuessedIdDoesNotPassForLastInsertId() {
    String script =
        "INSERT INTO ports (name) VALUES ('Ness'); INSERT INTO boats VALUES (NULL, 'Auk', %s, 'sail', 6)";
    assertWrong(
        exercise(script.formatted("LAST_INSERT_ID()")),
        script.formatted("4"),
        "right thing on the sample");
  }

  @Test
  void rowsFromAQueryMayGetTheirIdsInAnyOrder() {
    String copy = "INSERT INTO ports (name) SELECT name FROM boats";
    assertRight(exercise(copy), copy + " ORDER BY name DESC");
    assertWrong(exercise(copy), copy + " LIMIT 3", "missing");
  }

  @Test
  void noAnswerSeesWhatAnEarlierOneDid() {
    Judge judge = exercise("SELECT COUNT(*) FROM trips");
    judge.grade("DROP TABLE trips");
    judge.run("DELETE FROM trips", null);
    assertEquals(
        List.of(List.of("4")),
        judge.run("SELECT COUNT(*) FROM trips", null).results().get(0).rows());
    assertRight(judge, "SELECT COUNT(day) FROM trips");
  }
}
