package org.lectern.grader.kind.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.exercise;
import static org.lectern.grader.kind.sql.Ferries.rowsShown;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class QueryJudgingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SELECT name, seats FROM boats | SELECT seats AS s, name n FROM boats ORDER BY 1
      SELECT name FROM boats WHERE seats > 44 | SELECT name FROM boats WHERE NOT seats < 45
      SELECT AVG(aboard) FROM trips | SELECT SUM(aboard) * 1.0 / COUNT(*) FROM trips
      SELECT YEAR(day) FROM trips | SELECT DATE_FORMAT(day, '%Y') FROM trips
      SELECT name FROM boats WHERE seats > 0 | SELECT name FROM boats
      SELECT name, seats FROM boats ORDER BY seats | SELECT name, seats FROM boats ORDER BY seats, name DESC
      SELECT name FROM boats ORDER BY seats LIMIT 1 | SELECT name FROM boats ORDER BY seats, id DESC LIMIT 1
      SELECT boat_id, fare FROM trips GROUP BY boat_id | SELECT boat_id, MAX(fare) FROM trips GROUP BY boat_id
      SELECT name FROM boats WHERE seats > 20 | SET @n = 20; SELECT 1; SELECT name FROM boats WHERE seats > @n
      SELECT COUNT(*) FROM boats | CREATE TEMPORARY TABLE t AS SELECT id FROM boats; SELECT COUNT(*) FROM t
      """)
  void aRightAnswerPassesInAnySpelling(String solution, String answer) {
    assertRight(exercise(solution), answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      1 | SELECT name FROM boats WHERE seats / 8 < 7 | SELECT name FROM boats WHERE seats < 55
      1 | SELECT name FROM boats | SELECT name FROM boats WHERE name <> 'Skerry Queen'
      1 | SELECT name FROM boats WHERE name LIKE 'Sea%' | SELECT name FROM boats WHERE name LIKE '%Sea%'
      1 | SELECT name FROM boats WHERE name REGEXP '^[A-C][0-9]{2}$' | SELECT name FROM boats WHERE name REGEXP '^[A-C][0-9]{2}'
      1 | SELECT name FROM boats WHERE LENGTH(name) > 21 | SELECT name FROM boats WHERE LENGTH(name) > 22
      2 | SELECT day FROM trips WHERE YEAR(day) = 2023 | SELECT day FROM trips WHERE day > '2022-12-31' AND day < '2023-12-31'
      2 | SELECT COUNT(*) FROM trips | SELECT COUNT(fare) FROM trips
      8 | SELECT boat_id FROM trips GROUP BY 1 HAVING COUNT(*) >= 7 | SELECT boat_id FROM trips GROUP BY 1 HAVING COUNT(*) >= 8
      3 | SELECT boat_id FROM trips GROUP BY 1 HAVING SUM(aboard) > 400 | SELECT boat_id FROM trips GROUP BY 1 HAVING SUM(aboard) > 401
      21 | SELECT id FROM ports ORDER BY id LIMIT 20 | SELECT id FROM ports ORDER BY id
      3 | SELECT a.day FROM trips a, trips b WHERE DATEDIFF(a.day, b.day) > 90 | SELECT a.day FROM trips a, trips b WHERE DATEDIFF(a.day, b.day) > 91
      2 | SELECT id FROM boats WHERE name NOT IN (SELECT name FROM ports) | SELECT id FROM boats
      2 | SELECT id FROM boats WHERE seats = (SELECT MAX(seats) FROM boats) | SELECT id FROM boats ORDER BY seats DESC LIMIT 1
      2 | SELECT booked, aboard FROM trips | SELECT IF(fare IS NULL, aboard, booked), IF(fare IS NULL, booked, aboard) FROM trips
      """)
  void whatTheSampleHidesIsShownOnFewRows(int rows, String solution, String answer) {
    Verdict verdict = assertWrong(exercise(solution), answer, "on the sample");
    assertTrue(rowsShown(verdict) <= rows, verdict.feedback());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Write code IS NULL | SELECT id FROM ports WHERE code IS NULL | SELECT id FROM ports WHERE code = NULL
      Try NOT EXISTS | SELECT id FROM ports p WHERE NOT EXISTS (SELECT 1 FROM boats WHERE port_id = p.id) | SELECT id FROM ports WHERE id NOT IN (SELECT port_id FROM boats)
      A comma is missing before seats | SELECT name, seats FROM boats | SELECT name seats FROM boats
      Add a join condition | SELECT name, day FROM boats JOIN trips ON boat_id = id | SELECT name, day FROM boats, trips
      An inner join drops | SELECT name, day FROM boats LEFT JOIN trips ON boat_id = id | SELECT name, day FROM boats JOIN trips ON boat_id = id
      Move that condition into ON | SELECT name, day FROM boats LEFT JOIN trips ON boat_id = id AND fare > 8 | SELECT name, day FROM boats LEFT JOIN trips ON boat_id = id WHERE fare > 8
      COUNT(*) also counts | SELECT id, COUNT(day) FROM boats LEFT JOIN trips ON boat_id = id GROUP BY id | SELECT id, COUNT(*) FROM boats LEFT JOIN trips ON boat_id = id GROUP BY id
      use HAVING | SELECT boat_id FROM trips GROUP BY boat_id HAVING SUM(aboard) > 100 | SELECT boat_id FROM trips WHERE aboard > 100 GROUP BY boat_id
      Check the boundary in seats >= 50 | SELECT id FROM boats WHERE seats > 50 | SELECT id FROM boats WHERE seats >= 50
      SELECT DISTINCT removes duplicates | SELECT DISTINCT drive FROM boats | SELECT drive FROM boats
      DISTINCT merges duplicate rows | SELECT drive FROM boats | SELECT DISTINCT drive FROM boats
      AND binds more tightly | SELECT id FROM boats WHERE seats > 20 AND (drive = 'sail' OR drive = 'diesel') | SELECT id FROM boats WHERE seats > 20 AND drive = 'sail' OR drive = 'diesel'
      Without ORDER BY | SELECT name FROM boats ORDER BY seats | SELECT name FROM boats
      Without ORDER BY | SELECT id FROM boats ORDER BY id | SELECT id FROM boats
      The order is reversed | SELECT name FROM boats ORDER BY seats DESC | SELECT name FROM boats ORDER BY seats
      Add a key that decides | SELECT id FROM boats ORDER BY seats, id | SELECT id FROM boats ORDER BY seats
      Without GROUP BY | SELECT drive, SUM(seats) FROM boats GROUP BY drive | SELECT drive, SUM(seats) FROM boats
      Group by id as well | SELECT name, COUNT(*) FROM boats JOIN trips ON boat_id = id GROUP BY id | SELECT name, COUNT(*) FROM boats JOIN trips ON boat_id = id GROUP BY name
      ORDER BY of its own | SELECT GROUP_CONCAT(seats ORDER BY seats) FROM boats | SELECT GROUP_CONCAT(seats) FROM boats
      only adds numbers | SELECT CONCAT(name, '!') FROM boats | SELECT name + '!' FROM boats
      must be a whole condition | SELECT id FROM boats WHERE drive IN ('sail', 'diesel') | SELECT id FROM boats WHERE drive = 'sail' OR 'diesel'
      only in letter case | SELECT UPPER(name) FROM boats | SELECT name FROM boats
      only in spaces | SELECT CONCAT(name, ' ', seats) FROM boats | SELECT CONCAT(name, seats) FROM boats
      returns five columns | SELECT name FROM boats | SELECT * FROM boats
      ERROR 1242 | SELECT id FROM boats WHERE port_id IN (SELECT id FROM ports WHERE name = 'Gull Rock') | SELECT id FROM boats WHERE port_id = (SELECT id FROM ports WHERE name = 'Gull Rock')
      only asks for rows | SELECT COUNT(*) FROM boats | DELETE FROM trips; SELECT COUNT(*) FROM boats
      """)
  void aCommonMistakeIsNamed(String advice, String solution, String answer) {
    assertWrong(exercise(solution), answer, advice);
  }

  @Test
  void aRightAnswerDoesNotFailOnDataThatWasMadeTooLargeForIt() {
    String copies =
        IntStream.range(0, 8).mapToObj(i -> ", ports p" + i).collect(Collectors.joining());
    assertRight(exercise("SELECT id FROM ports"), "SELECT DISTINCT p.id FROM ports p" + copies);
  }

  @Test
  void anAnswerCannotHideFromGeneratedDataByPassingALimitOnIt() {
    String answer = "SELECT LENGTH(REPEAT('x', IF(COUNT(*) = 3, 3, 2000000))) FROM boats";
    assertEquals(Status.LIMIT, exercise("SELECT COUNT(*) FROM boats").grade(answer).status());
  }

  @Test
  void aMistakeThatRowsCanShowIsNotShownOnEmptyTables() {
    String sums = "SELECT boat_id, SUM(aboard) FROM trips";
    assertEquals(
        4, rowsShown(assertWrong(exercise(sums + " GROUP BY boat_id"), sums, "Without GROUP BY")));
  }

  @Test
  void aMistakeIsNotNamedUnlessMendingItHelps() {
    Verdict verdict =
        exercise("SELECT id FROM boats WHERE seats > 70")
            .grade("SELECT id FROM boats WHERE seats > 10");
    assertEquals(Status.INCORRECT, verdict.status());
    assertFalse(verdict.advice().contains("boundary"), verdict.advice());
  }

  @Test
  void feedbackTellsWhatWorksWhatDiffersTheEvidenceAndANextStep() {
    String schema = "CREATE TABLE tides (height INT NOT NULL); INSERT INTO tides VALUES (2), (9);";
    Judge judge = exercise(schema, "SELECT height FROM tides WHERE height >= 5", List.of());
    assertEquals(
        """
        Your columns are right, and so are your rows on the sample. But on this data one row is missing:

          tides (height)
            5

          expected: 5
          yours:    no rows

        Check the boundary in height > 5: > leaves out the case in which both sides are equal.""",
        judge.grade("SELECT height FROM tides WHERE height > 5").feedback());
  }

  @Test
  void whichOfTwoEqualSpellingsAGroupShowsDoesNotCount() {
    String schema =
        "CREATE TABLE flags (word CHAR(9)); INSERT INTO flags VALUES ('gale'), ('GALE'), ('fog');";
    assertRight(
        exercise(schema, "SELECT DISTINCT word FROM flags", List.of()),
        "SELECT DISTINCT word FROM (SELECT word FROM flags ORDER BY BINARY word LIMIT 999) sorted");
  }

  @Test
  void tablesThatReferToEachOtherGetDataThatCanBeInserted() {
    String schema =
        """
        CREATE TABLE crews (id INT PRIMARY KEY, skipper INT);
        CREATE TABLE hands (id INT PRIMARY KEY, crew INT NOT NULL, FOREIGN KEY (crew) REFERENCES crews (id));
        ALTER TABLE crews ADD FOREIGN KEY (skipper) REFERENCES hands (id);
        """;
    String solution = "SELECT c.id FROM crews c JOIN hands h ON skipper = h.id AND crew = c.id";
    Judge judge = exercise(schema, solution, List.of());
    Verdict verdict = assertWrong(judge, "SELECT id FROM crews WHERE FALSE", "missing");
    assertEquals(
        1, judge.run(solution, verdict.counterexample().source()).results().get(0).rows().size());
  }
}
