package org.lectern.grader.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.grader.text.AnswerFiles;

/** What is in a project, and what never is. */
class ExportTest {
  private static final String SERVLET =
      "@WebServlet(\"%s\") %s class %s extends HttpServlet { %s }";

  private static Exercise exercise(String id, String address, ExerciseFiles files) {
    Kind kind = Kinds.named(address.isEmpty() ? "java" : "servlet");
    WrittenOptions options =
        new WrittenOptions(address.isEmpty() ? Map.of() : Map.of("servlet", List.of(address)));
    return new Exercise(
        id, kind, options.readBy(kind), "int secretSolution;", files, List.of(), 17);
  }

  private static String everything(Exercise exercise, String code) {
    return new Exports.Code("Title", exercise, AnswerFiles.of(code))
        .export().files().entrySet().stream()
            .map(file -> file.getKey() + "\n" + new String(file.getValue(), UTF_8))
            .collect(Collectors.joining());
  }

  @Test
  void hiddenTestsTheirHelpersAndTheSolutionStayBehind() {
    String tests =
        """
        int shownHelper() { return 1; }
        int secretHelper() { return 2; }
        static final String TAG = "hid" + "den";
        // The secret comment is about the next but one.
        @Test void shown() { assertEquals(shownHelper(), total); }
        @Test @Tag("hidden") void secretOne() { assertEquals(secretHelper(), total); }
        @Test @Tag(TAG) void secretTwo() {}
        @Tag("hidden") static class SecretGroup { @Test void inside() {} }
        """;

    assertThat(
            everything(
                exercise("sum", "", ExerciseFiles.of(Map.of("tests.jsh", tests))),
                "int total = 1;"))
        .contains("void shown()", "int shownHelper()", "static int total = 1;")
        .doesNotContainIgnoringCase("secret");
  }

  @Test
  void bareMethodsBecomeAServletThatTakesOverItsAddress() {
    ExerciseFiles given =
        ExerciseFiles.of(Map.of("given/old.jsh", SERVLET.formatted("/page", "public", "Old", "")));

    String project =
        everything(
            exercise("page", "/page", given),
            "void doGet(HttpServletRequest q, HttpServletResponse r) {}");

    assertThat(project)
        .containsOnlyOnce("@WebServlet(\"/page\")")
        .contains("public class AnswerServlet", "static void answerGet(");
  }

  @Test
  void earlierAnswersWithTheSameNamesAllRun() {
    String says =
        "protected void doGet(HttpServletRequest q, HttpServletResponse r) throws IOException { r.getWriter().print(%s); }";
    List<GivenSource> given =
        List.of(
            new GivenSource(
                "a",
                1,
                "solution.jsh",
                "String helper() { return \"model's helper\"; }"
                    + SERVLET.formatted("/a", "public", "A", "")),
            new GivenSource("b", 2, "solution.jsh", SERVLET.formatted("/b", "public", "B", "")),
            new GivenSource(
                "c",
                3,
                "solution.jsh",
                SERVLET.formatted("/c", "public", "C", says.formatted("helper()"))));
    Map<Exercise, AnswerFiles> answers =
        Map.of(
            exercise("a", "/a", ExerciseFiles.NONE),
            AnswerFiles.of(
                "var words = \"own\"; words += \" a\"; class Page extends HttpServlet {"
                    + says.formatted("words")
                    + "}"),
            exercise("b", "/b", ExerciseFiles.NONE),
            AnswerFiles.of(
                "String words = \"own b\";"
                    + SERVLET.formatted("/b", "public", "Page", says.formatted("words"))));
    AnswerFiles last = AnswerFiles.of(SERVLET.formatted("/d", "public", "D", ""));
    List<GivenSource> joined =
        Kinds.named("servlet").givenWith(given, answers, last.joined()).orElseThrow();
    ExerciseFiles none = ExerciseFiles.NONE;
    Exercise site =
        exercise(
            "d",
            "/d",
            new ExerciseFiles(none.database(), joined, Map.of(), Map.of(), none.project()));

    Tourist tourist =
        Tourist.inLectern(
            new Exports.Code(
                    "d",
                    new Exercise(
                        "d", site.format(), site.options(), "", site.files(), List.of(), 17),
                    last)
                .judge(),
            last);

    assertThat(Stream.of("/a", "/b", "/c").map(path -> tourist.get(path).text()))
        .containsExactly("own a", "own b", "model's helper");
  }

  @Test
  void aPathThatLeavesTheFolderIsRefused() {
    for (String path : List.of("../x", "a/../../x", "/etc/x", "C:x", "a\\..\\x")) {
      assertThat(new ExportedProject("p", Map.of(path, ""), null).checked().failure())
          .as(path)
          .isNotNull();
    }
    assertThat(
            new ExportedProject("p", Map.of(".gitignore", "", "src/A.java", ""), null)
                .checked()
                .failure())
        .isNull();
  }
}
