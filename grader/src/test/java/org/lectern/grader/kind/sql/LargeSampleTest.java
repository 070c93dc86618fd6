package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.runtime.database.SqlSession;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.registry.Engines;
import org.lectern.grader.sandbox.Request;
import org.lectern.grader.sandbox.SampleWantedException;
import org.lectern.grader.sandbox.Wire;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Output;

@Tag("slow")
class LargeSampleTest {
  private static final String SALES =
      IntStream.range(0, 4000)
          .mapToObj(i -> "(%d, %d, %d.%02d)".formatted(i + 1, i % 701, i * 7 % 90, i % 100))
          .collect(
              Collectors.joining(
                  ", ",
                  "CREATE TABLE sale (id INT PRIMARY KEY, buyer INT NOT NULL, price DECIMAL(5,2) NOT NULL); INSERT INTO sale VALUES ",
                  ""));

  private static Judge exercise(String solution, String... options) {
    return Ferries.exercise(SALES, solution, List.of(), options);
  }

  private static Exercise setting(String id) {
    return Exercise.setting(
        id, Kinds.named("sql"), ExerciseFiles.of(Map.of("schema.sql", SALES)), 17);
  }

  @Test
  void exercisesShareOneLoadedSample() {
    SqlSession one = Engines.openSample(setting("one"), SqlFailures::inFile);
    SqlSession other = Engines.openSample(setting("other"), SqlFailures::inFile);
    TableDefinition sale = one.catalog().tables().get(0);
    assertThat(other.rows(sale)).hasSize(4000).isSameAs(one.rows(sale));
  }

  @Test
  void longResultsMatchInAnyOrderAndToFourDecimals() {
    Judge judge = exercise("SELECT id, price / 7 FROM sale", "data", "sample");
    assertRight(judge, "SELECT price / 7e0, id FROM sale ORDER BY price");
    assertWrong(
        judge,
        "SELECT id, IF(id = 3000, 0.001, 0) + price / 7 FROM sale ORDER BY price",
        "one row is different");
    assertWrong(judge, "SELECT id, price / 7 FROM sale WHERE id <> 17", "one row is missing");
  }

  @Test
  void theOrderOfALongResultCountsButForTies() {
    Judge judge = exercise("SELECT id FROM sale ORDER BY buyer", "data", "sample");
    assertRight(judge, "SELECT id FROM sale ORDER BY buyer, id DESC");
    assertWrong(judge, "SELECT id FROM sale ORDER BY buyer DIV 2, id", "wrong order");
  }

  @Test
  void aWriteLeavesTheSampleAsItWasForTheNextAnswer() {
    Judge judge = exercise("DELETE FROM sale WHERE price < 10");
    assertThat(Ferries.rowsShown(assertWrong(judge, "DELETE FROM sale", "sale"))).isEqualTo(1);
    assertRight(judge, "DELETE FROM sale WHERE NOT price >= 10");
    assertThat(judge.run("SELECT COUNT(*) FROM sale", null).results().get(0).rows())
        .hasToString("[[4000]]");
  }

  @Test
  void aSolutionThatPassesALimitIsTheExercisesFault() {
    assertThatThrownBy(exercise("SELECT a.id FROM sale a, sale b")::prepareToGrade)
        .isInstanceOf(BrokenExerciseException.class)
        .hasMessageContaining("solution.sql")
        .hasMessageContaining("limit");
  }

  @Test
  void theSampleTravelsOnlyToAWorkerThatLacksIt() throws IOException {
    Request.Run request =
        new Request.Run(setting("travels"), AnswerFiles.of("SELECT MAX(id) FROM sale"), null);
    byte[] brief = Wire.encode(request);
    assertThat(brief).hasSizeLessThan(1000);
    assertThatThrownBy(() -> Wire.decodeRequest(brief)).isInstanceOf(SampleWantedException.class);
    assertThat(Wire.decodeRequest(Wire.encodeWithSample(request))).isEqualTo(request);
    assertThat(Wire.decodeRequest(brief)).isEqualTo(request);
    try (WorkerPool pool =
        new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "1")))) {
      for (int turn = 0; turn < 2; turn++) {
        assertThat(
                pool.call(request)
                    .orElse(failure -> new Output(List.of(), "", failure))
                    .results()
                    .get(0)
                    .rows())
            .hasToString("[[4000]]");
      }
    }
  }
}
