package org.lectern.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.javascript.JavaScriptJudgeFactory;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Runs the same tests on the same answers in the grader's simulated browser and in Chromium. */
class SameAsChromiumIT {
  private static final CourseFolder COURSE = new CourseFolder(Path.of(".."), Kinds.ALL);
  private static final Path EVERYDAY =
      Path.of("../grader/src/test/resources/org/lectern/grader/kind/javascript");
  private static final Chromium CHROMIUM = new Chromium();
  private static final JavaScriptJudgeFactory REAL = new JavaScriptJudgeFactory(CHROMIUM.tabs());
  private static final JavaScriptJudgeFactory SIMULATED = new JavaScriptJudgeFactory();

  @AfterAll
  static void stop() {
    CHROMIUM.close();
  }

  static Stream<String> exercises() {
    return COURSE.course().exercises().values().stream()
        .filter(entry -> entry.exercise().format().name().equals("javascript"))
        .map(ExerciseEntry::id);
  }

  @ParameterizedTest
  @MethodSource("exercises")
  void eachSolutionAndAWrongAnswerPassTheSameTestsInBoth(String id) {
    Exercise exercise = COURSE.exercise(id).exercise();
    Judge real =
        REAL.prepare(
            new Exercise(
                id,
                exercise.format(),
                new ExerciseOptions.None(),
                exercise.solution(),
                exercise.files(),
                List.of(),
                17));
    Judge simulated = SIMULATED.prepare(exercise);
    Verdict solved = real.grade(exercise.solution());
    assertThat(solved.status()).as(solved.feedback()).isEqualTo(Status.CORRECT);
    assertThat(simulated.grade(exercise.solution())).isEqualTo(solved);

    // Each test opens a tab, so all of the other answers would take many minutes.
    String wrong = exercise.wrongAnswers().get(0).code();
    assertThat(passes(simulated.grade(wrong))).as(wrong).isEqualTo(passes(real.grade(wrong)));
  }

  static List<Path> everydayCode() throws IOException {
    try (Stream<Path> files = Files.list(EVERYDAY.resolve("everyday"))) {
      return files.sorted().toList();
    }
  }

  /** The grader's EverydayCodeTest holds the simulated browser to the same values. */
  @ParameterizedTest
  @MethodSource("everydayCode")
  void everydayCodeGivesTheValuesThatTheGraderIsHeldTo(Path tests) throws IOException {
    Map<String, String> files =
        Map.of(
            "tests.js",
            read("gives.js") + Files.readString(tests),
            "page.html",
            read("page.html"),
            "replies.json",
            read("replies.json"));
    Verdict verdict =
        REAL.prepare(
                Exercise.setting(
                    "everyday", Kinds.named("javascript"), ExerciseFiles.of(files), 17))
            .grade(read("answer.js"));
    assertThat(verdict.tests()).as(verdict.feedback()).isNotEmpty().allMatch(TestResult::passed);
  }

  private static List<Boolean> passes(Verdict verdict) {
    return verdict.tests().stream().map(TestResult::passed).toList();
  }

  private static String read(String name) throws IOException {
    return Files.readString(EVERYDAY.resolve(name));
  }
}
