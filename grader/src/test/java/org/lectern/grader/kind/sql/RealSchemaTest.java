package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.ToolLibrary.exercise;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Difference;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.Verdict;

@Tag("slow")
class RealSchemaTest {
  private static final String ROOFERS =
      """
      SELECT m.name FROM members m JOIN loans l USING (member_id) JOIN tools t USING (tool_id)
      JOIN models o USING (model_id) JOIN uses u USING (model_id) JOIN trades r USING (trade_id)
      WHERE r.trade = 'Roofing' GROUP BY m.member_id""";
  private static final String IDLE =
      "SELECT name FROM members WHERE member_id NOT IN (SELECT member_id FROM loans)";

  @Test
  void mistakesAtTheEndOfALongChainAreFound() {
    Judge judge = exercise(ROOFERS);
    assertRight(
        judge,
        "SELECT name FROM members WHERE member_id IN (SELECT member_id FROM borrowed WHERE trade = 'Roofing')");
    assertWrong(judge, ROOFERS.replace("WHERE", "WHERE back IS NOT NULL AND"), "missing");
    assertWrong(judge, ROOFERS.replace("WHERE", "JOIN fees USING (loan_id) WHERE"), "missing");
    assertWrong(judge, ROOFERS.replace("WHERE", "WHERE t.shed_id = m.shed_id AND"), "missing");
    assertWrong(judge, ROOFERS.replace("SELECT", "SELECT DISTINCT"), "missing");
  }

  @Test
  void theSchemaGivesMutantsAndAllAreRejected() {
    Judge judge = exercise(ROOFERS);
    List<Judge.Mutant> mutants =
        judge.review().mutants().stream().filter(each -> !each.change().contains("JOIN")).toList();
    assertThat(mutants)
        .extracting(Judge.Mutant::change)
        .contains(
            "line 3: with the added filter l.back IS NOT NULL",
            "line 3: with an added join to sheds",
            "line 3: m.member_id to m.name",
            "line 1: with DISTINCT");
    mutants.forEach(mutant -> assertWrong(judge, mutant.code(), ""));
  }

  @Test
  void mutantsAndThresholdsWorkOnDerbyToo() {
    String schema =
        """
        CREATE TABLE hives (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, queen INT);
        CREATE TABLE bees (id INT PRIMARY KEY, hive INT NOT NULL REFERENCES hives (id), age INT);
        CREATE TABLE jars (id INT PRIMARY KEY, hive INT NOT NULL REFERENCES hives (id));
        """;
    Judge judge =
        DerbyOrchard.exerciseOn(
            schema,
            "INSERT INTO hives VALUES (1, 'East', NULL);",
            "SELECT h.name FROM hives h JOIN bees b ON b.hive = h.id WHERE b.age > 2"
                + " GROUP BY h.id, h.name HAVING COUNT(*) >= 12",
            List.of());
    List<Judge.Mutant> mutants =
        judge.review().mutants().stream()
            .filter(each -> each.change().matches(".*(added|h.id to|>= to >).*"))
            .toList();
    assertThat(mutants).hasSize(4).allSatisfy(mutant -> assertWrong(judge, mutant.code(), ""));
  }

  @Test
  void noMutantIsMadeThatAKeyOrAnAssumptionMakesHarmless() {
    assertThat(exercise("SELECT amount FROM fees").review().mutants()).isEmpty();
    String distinctNames = "(SELECT COUNT(DISTINCT town) = COUNT(*) FROM towns)";
    assertThat(
            Ferries.exercise(
                    ToolLibrary.SCHEMA + ToolLibrary.DATA,
                    "SELECT town FROM towns",
                    List.of(),
                    "assume",
                    distinctNames)
                .review()
                .mutants())
        .extracting(Judge.Mutant::change)
        .containsExactly("line 1: with an added join to sheds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SELECT trade_id FROM uses GROUP BY trade_id HAVING COUNT(*) %s | >= 20 | > 20
      SELECT member_id FROM borrowed WHERE back IS NULL GROUP BY 1 HAVING COUNT(*) %s | > 300 | >= 300
      SELECT member_id FROM borrowed GROUP BY 1 HAVING COUNT(DISTINCT trade) %s | >= 12 | >= 11
      SELECT member_id FROM loans JOIN fees USING (loan_id) GROUP BY 1 HAVING SUM(amount) %s | > 750 | >= 750
      SELECT trade_id FROM uses JOIN models USING (model_id) GROUP BY 1 HAVING COUNT(*) > 15 AND AVG(days) %s | > 9 | >= 9
      SELECT trade, COUNT(*) FROM borrowed GROUP BY 1 ORDER BY 2 DESC LIMIT %s | 10 | 11
      SELECT trade FROM (SELECT trade, DENSE_RANK() OVER (PARTITION BY member_id ORDER BY COUNT(*) DESC) r FROM borrowed GROUP BY member_id, trade) t WHERE r <= %s | 3 | 4
      SELECT loan_id FROM loans JOIN tools USING (tool_id) JOIN models USING (model_id) WHERE DATEDIFF(back, taken) %s days | > | >=
      SELECT loan_id FROM loans WHERE %s | HOUR(taken) >= 18 | TIME(taken) > '18:00:00'
      SELECT title FROM models WHERE title LIKE %s | '%saw%' AND title LIKE '%oak%' | '%saw%oak%'
      SELECT title FROM models WHERE %s | FIND_IN_SET('battery', power) | power = 'battery'
      """)
  void aBoundaryIsReached(String query, String right, String wrong) {
    assertWrong(exercise(query.formatted(right)), query.formatted(wrong), "");
  }

  @Test
  void aThresholdIsReachedInASmallSchemaWhoseKeyIsTwoForeignKeys() {
    String schema =
        """
        CREATE TABLE bees (id INT PRIMARY KEY);
        CREATE TABLE beds (id INT PRIMARY KEY);
        CREATE TABLE visits (bee INT, bed INT, PRIMARY KEY (bee, bed),
          FOREIGN KEY (bee) REFERENCES bees (id), FOREIGN KEY (bed) REFERENCES beds (id));
        """;
    String query = "SELECT bee FROM visits GROUP BY bee HAVING COUNT(*) ";
    assertWrong(Ferries.exercise(schema, query + ">= 30", List.of()), query + "> 30", "boundary");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT name FROM members WHERE paid = 1 | SELECT name FROM members WHERE paid
      SELECT title FROM models WHERE title LIKE 'L%' | SELECT title FROM model_words WHERE title LIKE 'L%'
      UPDATE members SET paid = 1 | UPDATE members SET paid = 0; UPDATE members SET paid = 1
      """)
  void aRightAnswerDoesNotFailOnWhatCannotHappenOrWasNotAskedFor(String solution, String answer) {
    assertRight(exercise(solution), answer);
  }

  @Test
  void aTimestampCountsIfTheSolutionSetsIt() {
    String touch = "UPDATE members SET seen = '2024-02-02'";
    assertWrong(exercise(touch), touch.replace("02-02", "02-03"), "seen");
  }

  @Test
  void theScriptGivesTheRowsShownInSpiteOfTheCircleAndTheTriggers() {
    String query = "SELECT loan_id FROM loans WHERE taken < '2021-01-01'";
    Judge judge = exercise(query);
    Counterexample shown = assertWrong(judge, query.replace("<", "<="), "extra").counterexample();
    assertThat(shown.data()).extracting(Table::name).contains("sheds", "members", "model_words");
    for (Table table : shown.data()) {
      Output loaded = judge.run("SELECT * FROM " + table.name(), shown.source());
      assertThat(loaded.failure()).isNull();
      assertThat(loaded.results().get(0).rows()).isEqualTo(table.rows());
    }
  }

  @Test
  void whatPlaysNoPartIsLeftOutOfTheTextAndFoldedInTheTables() {
    Verdict verdict = assertWrong(exercise(IDLE), IDLE + " AND paid", "missing");
    assertThat(verdict.feedback())
        .contains("members (member_id, name, paid)", "play no part: two tables and four columns.")
        .doesNotContain("pin", "towns");
    Table members = table(verdict.counterexample(), "members");
    assertThat(members.columns()).hasSize(7);
    assertThat(members.focus().folded()).containsExactly(1, 3, 4, 6);
    assertThat(table(verdict.counterexample(), "towns").focus().folded()).containsExactly(0, 1);
  }

  @Test
  void theValuesThatAWriteChangedAreMarked() {
    String update = "UPDATE models SET days = 9 WHERE made ";
    Verdict verdict = assertWrong(exercise(update + ">= 2021"), update + "> 2021", "9*, 2021)");
    Difference difference = verdict.counterexample().differences().get(0);
    assertThat(difference.expected().focus().changed()).containsExactly(new Table.Cell(0, 2));
    assertThat(difference.actual().rows()).hasSize(1);
  }

  @Test
  void aMistakeThatOnlyALargeSampleShowsGetsAFewRows() {
    String fees =
        IntStream.range(2, 4000)
            .mapToObj(id -> "(%d, 1, 1.00)".formatted(id))
            .collect(Collectors.joining(",", "INSERT INTO fees VALUES ", ";"));
    Judge judge =
        Ferries.exercise(
            ToolLibrary.SCHEMA + ToolLibrary.DATA + fees, "SELECT fee_id FROM fees", List.of());
    String sly = "SELECT fee_id FROM fees WHERE MD5(fee_id) <> MD5(3217)";
    assertThat(table(assertWrong(judge, sly, "missing").counterexample(), "fees").rows())
        .containsExactly(List.of("3217", "1", "1.00"));
  }

  private static Table table(Counterexample shown, String name) {
    return shown.data().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }
}
