package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.sql.DerbyOrchard.DATA;
import static org.lectern.grader.kind.sql.DerbyOrchard.SCHEMA;
import static org.lectern.grader.kind.sql.DerbyOrchard.exercise;
import static org.lectern.grader.kind.sql.DerbyOrchard.exerciseOn;
import static org.lectern.grader.kind.sql.DerbyOrchard.onPlainDerby;
import static org.lectern.grader.kind.sql.DerbyOrchard.rows;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.rowsShown;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class DerbyQueryGradingTest {
  @Test
  void aCounterexampleIsSmallAndAPlainDerbyConfirmsIt() throws SQLException {
    String solution = "SELECT variety FROM trees WHERE height > 300";
    String answer = "SELECT variety FROM app.trees WHERE height >= 300";
    Judge judge = exercise(solution);
    assertRight(judge, "select t.variety from trees t where not t.height <= 300 for read only;");
    Verdict verdict = assertWrong(judge, answer, "Check the boundary in height >= 300");
    assertThat(rowsShown(verdict)).isEqualTo(1);
    String source = verdict.counterexample().source();
    assertThat(onPlainDerby(SCHEMA + source + answer)).hasSize(1);
    assertThat(onPlainDerby(SCHEMA + source + solution)).isEmpty();
    assertThat(judge.run(answer, source).results().get(0).rows()).hasSize(1);
  }

  @Test
  void runPrintsValuesAsDerbyDoes() {
    Judge judge = exercise("VALUES 1");
    assertThat(rows(judge, "VALUES (7 / 2, 1E10, TRUE, TIMESTAMP('2020-01-02 03:04:05'), X'0A')"))
        .containsExactly(List.of("3", "1.0E10", "true", "2020-01-02 03:04:05.0", "0a"));
    assertThat(rows(judge, "SHOW TABLES")).contains(List.of("APP", "TREES"));
    assertThat(rows(judge, "DESCRIBE plots")).contains(List.of("NAME", "VARCHAR(30)", "NO"));
  }

  @Test
  void anErrorHasDerbysStateAndItsPlace() {
    Verdict verdict = exercise("SELECT name FROM plots").grade("SELECT name\nFROM plots LIMIT 1 2");
    assertThat(verdict.status()).isEqualTo(Status.INVALID);
    assertThat(verdict.feedback()).contains("42X01", "line 2");
    assertThatThrownBy(() -> exercise("SELECT nme FROM plots").grade("VALUES 1"))
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining("solution.sql:1: ERROR 42X04");
  }

  @Test
  void tiedRowsMayComeInAnyOrder() {
    for (String columns : List.of("id, variety", "id")) {
      String select = "SELECT " + columns + " FROM trees ORDER BY ";
      Judge judge = exercise(select + "variety");
      assertRight(judge, select + "variety, id DESC");
      assertRight(judge, select + "variety || '', height");
      assertWrong(judge, select + "variety DESC", "The order is reversed");
      assertWrong(exercise(select + "variety, id"), select + "variety", "order");
    }
  }

  @Test
  void aTieAtFetchFirstFailsNoRightAnswer() {
    String groups = "SELECT variety FROM trees GROUP BY variety ORDER BY COUNT(*) DESC";
    Judge top = exercise(groups + " FETCH FIRST ROW ONLY");
    assertRight(top, groups + ", variety FETCH FIRST 1 ROW ONLY");
    assertRight(top, groups + ", variety DESC FETCH FIRST 1 ROW ONLY");
    assertWrong(top, groups + " OFFSET 1 ROW FETCH NEXT 1 ROW ONLY", "row");

    for (String outer : List.of("SELECT id FROM trees", "DELETE FROM trees")) {
      String nested = outer + " WHERE variety = (" + groups + "%s FETCH FIRST ROW ONLY)";
      Judge judge = exercise(nested.formatted(""));
      assertRight(judge, nested.formatted(", variety"));
      assertRight(judge, nested.formatted(", variety DESC"));
    }
  }

  @Test
  void anAnswerThatIgnoresTiesIsWrong() {
    Judge judge = exercise("SELECT id FROM trees WHERE height = (SELECT MAX(height) FROM trees)");
    assertWrong(
        judge,
        "SELECT id FROM trees ORDER BY height DESC FETCH FIRST ROW ONLY",
        "Rows tie at your FETCH FIRST, and Derby");
  }

  @Test
  void letterCaseCountsButPaddingDoesNot() {
    Judge judge = exercise("SELECT id FROM plots WHERE UPPER(name) = 'HILL'");
    assertRight(judge, "SELECT id FROM plots WHERE LOWER(name) = 'hill'");
    assertWrong(judge, "SELECT id FROM plots WHERE name IN ('Hill', 'HILL', 'hill')", "missing");
    assertWrong(
        exercise("SELECT id FROM plots WHERE UPPER(name) LIKE '%HILL%'"),
        "SELECT id FROM plots WHERE name LIKE '%Hill%' OR name LIKE '%HILL%' OR name LIKE '%hill%'",
        "missing");
    assertRight(exercise("SELECT variety FROM trees"), "SELECT TRIM(variety) FROM trees");
  }

  @Test
  void namesTheMistakeWithNull() {
    Judge judge =
        exercise(
            "SELECT id FROM plots p WHERE NOT EXISTS (SELECT 1 FROM trees WHERE plot_id = p.id)");
    assertWrong(
        judge,
        "SELECT id FROM plots WHERE id NOT IN (SELECT plot_id FROM trees)",
        "NOT IN finds nothing");
  }

  @Test
  void assumptionsRuleOutData() {
    String solution = "SELECT t.id FROM trees t JOIN plots p ON p.id = t.plot_id";
    assertWrong(exercise(solution), "SELECT id FROM trees", "extra");
    assertRight(exercise(solution, "assume", "trees.plot_id IS NOT NULL"), "SELECT id FROM trees");
    assertRight(
        exercise(
            "SELECT DISTINCT name FROM plots",
            "assume",
            "(SELECT COUNT(DISTINCT name) - COUNT(*) FROM plots) = 0"),
        "SELECT name FROM plots");
  }

  @Test
  void textThatTheLibraryCannotReadIsGradedAndCannotHideAConstruct() {
    String solution = "SELECT id FROM plots WHERE watered";
    String odd = "SELECT p.id FROM TABLE (SELECT * FROM plots) p, SYSIBM.SYSDUMMY1 d WHERE ";
    assertRight(exercise(solution), odd + "watered = TRUE");
    assertWrong(exercise(solution), odd + "watered OR name = 'Zed'", "extra");
    for (String construct : List.of("join", "subquery", "star")) {
      assertThat(exercise(solution, "forbid", construct).grade(odd + "watered").feedback())
          .contains("to be solved without");
    }
  }

  @Test
  void aSampleMayUseAllThatDerbyDefines() throws SQLException {
    String schema =
        """
        CREATE SCHEMA shed;
        CREATE TABLE shed."Tool List" (
          "no" SMALLINT PRIMARY KEY, "ORDER" DECIMAL(6,2), note CLOB, tag BLOB, mass REAL, seen TIME,
          third DECIMAL(6,1) GENERATED ALWAYS AS ("ORDER" / 3));
        CREATE VIEW dear AS SELECT "no", third, note FROM shed."Tool List" WHERE "ORDER" > 10;
        CREATE SYNONYM tools FOR shed."Tool List";
        """;
    String data =
        "INSERT INTO tools VALUES (1, 20.00, 'sharp', CAST(X'61' AS BLOB), 1.5, '08:00:00', DEFAULT);";
    Judge judge = exerciseOn(schema, data, "SELECT * FROM dear", List.of());
    String answer = "SELECT \"no\", third, note FROM tools WHERE \"ORDER\" ";
    assertRight(judge, answer + "> 10");
    Verdict verdict = assertWrong(judge, answer + ">= 10", "boundary");
    assertThat(onPlainDerby(schema + verdict.counterexample().source() + "SELECT third FROM tools"))
        .containsExactly(List.of("3.3"));
  }

  @Test
  void tablesThatReferToEachOtherLoadInAPlainDerby() throws SQLException {
    String schema =
        """
        CREATE TABLE crews (id INT PRIMARY KEY, lead_id INT);
        CREATE TABLE pickers (id INT PRIMARY KEY, crew_id INT NOT NULL REFERENCES crews);
        ALTER TABLE crews ADD FOREIGN KEY (lead_id) REFERENCES pickers;
        """;
    String solution = "SELECT id FROM crews WHERE lead_id IS NULL";
    Judge judge =
        exerciseOn(schema, "INSERT INTO crews VALUES (1, NULL), (2, NULL)", solution, List.of());
    Verdict verdict = assertWrong(judge, "SELECT id FROM crews", "extra");
    assertThat(onPlainDerby(schema + verdict.counterexample().source() + solution)).isEmpty();
  }

  @Test
  void mutantsAreValidAndRejected() {
    Judge judge =
        exercise(
            "SELECT id, height / 10 FROM trees WHERE variety IN ('Pippin') AND height > 99 ORDER BY id");
    assertThat(judge.review().mutants())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            mutant ->
                assertThat(judge.grade(mutant.code()).status())
                    .as(mutant.code())
                    .isEqualTo(Status.INCORRECT));
  }

  @Test
  void aNamedWrongAnswerGivesItsHint() {
    Exercise.WrongAnswer wrong =
        new Exercise.WrongAnswer("all", "SELECT name FROM plots", "Only watered plots count.");
    Judge judge = exerciseOn(SCHEMA, DATA, "SELECT name FROM plots WHERE watered", List.of(wrong));
    assertWrong(judge, "SELECT p.name FROM plots p", "Only watered plots count.");
  }
}
