package org.lectern.grader.kind.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.DatabaseScripts;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

class GeneratedInputTest {
  private static final String SCHEMA =
      """
      CREATE TABLE note (id INT AUTO_INCREMENT PRIMARY KEY, text VARCHAR(9), stars INT NOT NULL);
      INSERT INTO note VALUES (1, 'b', 4), (2, 'a', 2), (3, 'c', 5);
      """;

  @Test
  void aPatternThatIsTooWideIsFound() {
    String code = "boolean ok(String text) { return text.matches(\"%s\"); }";
    Judge judge = judge(code.formatted("[A-Z]{2}-\\\\d{3,5}"), "compare", "ok");
    assertWrong(judge, code.formatted("[A-Z]{2}[-/]\\\\d{3,5}"), "/");
    assertWrong(judge, code.formatted("[A-Z]{2}-\\\\d{3,}"), "yours:    true");
    assertRight(judge, code.formatted("[A-Z][A-Z]-[0-9]{3}[0-9]?[0-9]?"));
    assertThat(judge.review().mutants()).anyMatch(m -> m.change().contains("{3,5} to {3,6}"));
  }

  @Test
  void aProgramReadsTextsNearTheConstants() {
    String code = "System.out.println(new Scanner(System.in).next().%s(\"SPRING\"));";
    Judge judge = judge(code.formatted("equals"), "input", "{/[A-Za-z]{1,9}/}");
    assertWrong(judge, code.formatted("startsWith"), "SPRINGa");
    assertThatThrownBy(() -> judge(code.formatted("equals"), "input", "{/[a/}"))
        .hasMessageContaining("{/[a/} is no regular expression");
  }

  @Test
  void numbersAreTriedWhereFloatingPointSlips() {
    String code = "int share(int part, int all) { return %s; }";
    Judge judge =
        judge(
            code.formatted("100 * part / all"),
            "compare",
            "share",
            "assume",
            "part >= 0 && all > part && all < 999");
    assertWrong(judge, code.formatted("(int) ((double) part / all * 100)"), "share(29, 50)");
    assertRight(judge, code.formatted("(int) (100.0 * part / all)"));
    String program = "int n = new Scanner(System.in).nextInt(); System.out.println(%s);";
    assertWrong(
        judge(program.formatted("n * 7 / 10"), "input", "{0..100000}"),
        program.formatted("(int) (n * 0.7)"),
        "62");
  }

  @Test
  void aMethodMeetsOtherRowsButNoTies() {
    String code =
        """
        List<String> best(Connection db) throws SQLException {
          var rows = db.createStatement().executeQuery("SELECT text FROM note %s");
          List<String> all = new ArrayList<>();
          while (rows.next()) all.add(rows.getString(1));
          return all;
        }
        """;
    Judge judge = judge(code.formatted("ORDER BY stars"), "compare", "best", "data", "generated");
    assertRight(judge, code.formatted("ORDER BY stars, id DESC"));
    assertWrong(
        judge, code.formatted("WHERE text IS NOT NULL ORDER BY stars"), "SET text = NULL WHERE");
  }

  @Test
  void theHighestIdMayBeAnotherVisitors() {
    String code =
        """
        int add(Connection db, int stars) throws SQLException {
          db.createStatement().execute("INSERT INTO note (stars) VALUES (" + stars + ")");
          var row = db.createStatement().executeQuery("SELECT %s");
          row.next();
          return row.getInt(1);
        }
        """;
    Judge judge = judge(code.formatted("LAST_INSERT_ID()"), "compare", "add", "data", "generated");
    assertRight(judge, code.formatted("id FROM note WHERE id = LAST_INSERT_ID()"));
    assertWrong(judge, code.formatted("MAX(id) FROM note"), "another visitor");
  }

  private static Judge judge(String solution, String... options) {
    Map<String, List<String>> named = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      named.put(options[i], List.of(options[i + 1]));
    }
    ExerciseFiles files = ExerciseFiles.of(Map.of());
    return Judges.KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("java"),
            new WrittenOptions(named).readBy(Kinds.named("java")),
            solution,
            named.containsKey("data")
                ? files.withDatabase(new DatabaseScripts("notes", SCHEMA, null, SqlDialect.MARIADB))
                : files,
            List.of(),
            17));
  }

  private static void assertRight(Judge judge, String answer) {
    Verdict verdict = judge.grade(answer);
    assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.CORRECT);
  }

  private static void assertWrong(Judge judge, String answer, String evidence) {
    Verdict verdict = judge.grade(answer);
    assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.INCORRECT);
    assertThat(verdict.feedback()).contains(evidence);
  }
}
