package org.lectern.grader.kind.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.exercise;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

class AuthoringTest {
  private static final String IDLE =
      "SELECT name FROM boats WHERE id NOT IN (SELECT boat_id FROM trips)";

  private static String fault(Supplier<Judge> judge) {
    return assertThrows(BrokenExerciseException.class, () -> judge.get().grade("SELECT 1"))
        .getMessage();
  }

  @Test
  void aFaultNamesItsFileAndLine() {
    assertTrue(
        fault(() -> exercise("SELECT name\nFROM bots")).startsWith("solution.sql:2: ERROR 1146"));
    assertTrue(
        fault(() -> exercise("\n\nCREATE TABEL t (a INT)", "SELECT 1", List.of()))
            .startsWith("schema.sql:3:"));
  }

  @Test
  void aMisspeltOptionOrConstructGetsTheNearestName() {
    assertTrue(fault(() -> exercise(IDLE, "asume", "1")).endsWith("Did you mean assume?"));
    assertTrue(
        fault(() -> exercise(IDLE, "forbid", "subqeury")).endsWith("Did you mean subquery?"));
  }

  @Test
  void orderAnyFreesTheRowsAndColumnsBindsTheColumns() {
    String solution = "SELECT name, seats AS size FROM boats ORDER BY seats";
    assertRight(exercise(solution, "order", "any"), "SELECT name, seats FROM boats");
    Judge named = exercise(solution, "columns", "named");
    assertRight(named, "SELECT seats SIZE, name FROM boats ORDER BY 1");
    assertWrong(named, "SELECT name, seats FROM boats ORDER BY 2", "headed name and size");
    assertWrong(
        exercise(solution, "columns", "ordered"),
        "SELECT seats, name FROM boats ORDER BY 1",
        "different");
  }

  @Test
  void constructsAreLookedForInTheTreeAndNotInTheText() {
    String join = "SELECT name FROM boats LEFT JOIN trips ON boat_id = id WHERE day IS NULL";
    assertWrong(
        exercise(join, "require", "exists or outer join"),
        IDLE + " -- LEFT JOIN",
        "EXISTS or an outer join");
    Judge judge = exercise(join, "forbid", "subquery");
    assertRight(judge, join + " AND '(SELECT 1)' <> ''");
    assertEquals(Status.INVALID, judge.grade(IDLE).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      trips.aboard > 0 | SELECT day FROM trips | SELECT day FROM trips WHERE aboard > 0
      (SELECT COUNT(DISTINCT name) = COUNT(*) FROM boats) | SELECT name FROM boats | SELECT DISTINCT name FROM boats
      aboard <= (SELECT seats FROM boats WHERE id = boat_id) | SELECT day FROM trips | SELECT day FROM trips JOIN boats ON id = boat_id AND aboard <= seats
      """)
  void anAssumptionRulesOutData(String assumption, String solution, String answer) {
    assertWrong(exercise(solution), answer, "missing");
    Judge judge = exercise(solution, "assume", assumption);
    assertRight(judge, answer);
    assertEquals(List.of(), judge.review().warnings());
  }

  @Test
  void theSampleMustMeetEachAssumption() {
    String sailed = "EXISTS (SELECT 1 FROM trips WHERE boat_id = boats.id)";
    assertTrue(fault(() -> exercise(IDLE, "assume", sailed)).contains("sample itself breaks"));
  }

  @Test
  void dataSampleJudgesOnTheSampleAlone() {
    assertRight(exercise(IDLE, "data", "sample"), "SELECT 'Sea Pink'");
    assertWrong(exercise(IDLE), "SELECT 'Sea Pink'", "one row is");
  }

  @Test
  void theReviewWarnsOfAnEmptyOrUndeterminedResult() {
    assertTrue(
        exercise("SELECT id FROM boats WHERE seats > 99")
            .review()
            .warnings()
            .get(0)
            .contains("empty"));
    assertTrue(
        exercise("SELECT id FROM boats ORDER BY port_id LIMIT 1")
            .review()
            .warnings()
            .get(0)
            .contains("undetermined"));
    assertEquals(List.of(), exercise(IDLE).review().warnings());
  }

  @Test
  void everyMutantOfASoundSolutionIsRejected() {
    Judge judge =
        exercise(
            """
            SELECT drive, MAX(fare) FROM boats LEFT JOIN trips ON boat_id = id
            WHERE seats >= 12 AND name <> 'Auk'
            GROUP BY drive ORDER BY drive DESC""");
    List<Judge.Mutant> mutants = judge.review().mutants();
    assertTrue(
        mutants.stream()
            .map(Judge.Mutant::change)
            .toList()
            .containsAll(
                List.of(
                    "line 1: LEFT JOIN to JOIN",
                    "line 2: >= to >",
                    "line 2: without name <> 'Auk'")));
    mutants.forEach(mutant -> assertWrong(judge, mutant.code(), ""));
  }

  @Test
  void runShowsResultsNotesAndThenTheError() {
    Output output =
        exercise("")
            .run(
                "DELETE FROM trips WHERE fare > 7;\nSELECT fare FROM trips;\nSELECT nme FROM boats",
                null);
    assertEquals("Query OK, 3 rows affected\n", output.printed());
    assertEquals(List.of(Collections.singletonList(null)), output.results().get(0).rows());
    assertTrue(output.failure().message().startsWith("ERROR 1054"));
    assertEquals(new Position(3, 8), output.failure().position());
  }
}
