package org.lectern.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.javascript.JavaScriptJudgeFactory;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.verdict.Output;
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
  void solutionsRightAnswersAndWrongAnswersPassTheSameTestsInBoth(String id) {
    ExerciseEntry entry = COURSE.exercise(id);
    Exercise exercise = entry.exercise();
    Exercise withoutHints =
        new Exercise(
            id,
            exercise.format(),
            new ExerciseOptions.None(),
            exercise.solution(),
            exercise.files(),
            List.of(),
            17);
    try (Judge real = REAL.prepare(withoutHints);
        Judge simulated = SIMULATED.prepare(withoutHints)) {
      List<String> right = new ArrayList<>(List.of(exercise.solution()));
      entry.rightAnswers().values().forEach(files -> right.add(files.onlyText()));
      for (String code : right) {
        Verdict verdict = real.grade(code);
        assertThat(verdict.status()).as(code + verdict.feedback()).isEqualTo(Status.CORRECT);
        assertThat(simulated.grade(code)).as(code).isEqualTo(verdict);
      }
      // Shrinking a sequence of events loads the page dozens of times, which would take minutes.
      if (!exercise.file("tests.js").contains("comparePage")) {
        String wrong = exercise.wrongAnswers().get(0).code();
        assertThat(passes(simulated.grade(wrong))).as(wrong).isEqualTo(passes(real.grade(wrong)));
      }
    }
  }

  @Test
  void everyExamplePrintsTheSameInBoth() {
    List<Example> examples =
        COURSE.course().lessons().stream()
            .flatMap(lesson -> lesson.blocks(Example.class).stream())
            .filter(example -> example.setting().format().name().equals("javascript"))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(printed(SIMULATED, example))
                    .as(example.id())
                    .isEqualTo(printed(REAL, example)));
  }

  /** The tests' clicks and keys are made by a script in both, so this holds them to real ones. */
  @Test
  void clicksAndKeysFireTheEventsOfAMouseAndAKeyboard() {
    String html =
        """
        <form id=f><input id=a><input id=b type=checkbox><button id=c><b id=d>Go</b></button></form>
        <p id=e>Text</p>""";
    String listens =
        """
        const heard = [];
        const types = `pointerover pointerenter pointerout pointerleave pointerdown pointerup mouseover
          mouseenter mouseout mouseleave mousedown mouseup click focus blur focusin focusout keydown
          keypress keyup beforeinput input change submit`;
        for (const type of types.split(/\\s+/)) {
          document.addEventListener(type, (event) => {
            if (type === "submit") event.preventDefault();
            if (event.target.id) heard.push([type, event.target.id, event.key].join(" "));
          }, true);
        }""";
    Page page = CHROMIUM.newVisitor();
    page.setContent(html + "<script>" + listens + "</script>");
    page.click("#a");
    List.of("h", "Backspace", "i", "Enter", "Tab", " ").forEach(page.keyboard()::press);
    page.click("#d");
    page.click("#e");
    String tests =
        """
        test("a visit", () => {
          page.click("#a");
          for (const key of ["h", "Backspace", "i", "Enter", "Tab"]) page.press("#a", key);
          page.press("#b", " ");
          page.click("#d");
          page.click("#e");
          expect(run("heard")).toEqual(%s);
        });"""
            .formatted(page.evaluate("JSON.stringify(heard)"));
    ExerciseFiles files = ExerciseFiles.of(Map.of("tests.js", tests, "page.html", html));
    Verdict verdict =
        SIMULATED
            .prepare(Exercise.setting("events", Kinds.named("javascript"), files, 17))
            .grade(listens);
    assertThat(verdict.status()).as(verdict.feedback()).isEqualTo(Status.CORRECT);
  }

  /** Built-in errors have other messages in Chromium, so only their names are kept. */
  private static List<Object> printed(JavaScriptJudgeFactory browser, Example example) {
    try (Judge judge = browser.prepare(example.setting())) {
      Output output = judge.run(example.code(), null);
      return List.of(output.printed().replaceAll("(Error): .*", "$1"), output.failure() == null);
    }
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
