package org.lectern.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;

@Tag("slow")
class ProjectCommandsTest {
  private static final String BED =
      """
      package garden;
      public class Bed { int tall; public void add(Plant plant) { tall += Ruler.isTall(plant) ? 1 : 0; } public int countTall() { return tall; } }""";
  private static final String RULER =
      "package garden; class Ruler { static boolean isTall(Plant plant) { return plant.height() > 100; } }";

  @TempDir Path folder;
  private Path course;

  @BeforeEach
  void writeAProject() {
    course = folder.resolve("course");
    assertThat(
            Invocation.of("new", "exercise", "week/tall-beds", "--project", "--course", course)
                .exitCode())
        .isZero();
  }

  @Test
  void theNewProjectPassesItsCheckAndComesInAgainAsAMavenFolder() {
    Invocation imported =
        Invocation.of(
            "new",
            "exercise",
            "again",
            "--from",
            course.resolve("exercises/week/tall-beds"),
            "--course",
            course);
    assertThat(imported.out())
        .contains(
            "The solution: garden/Bed.java.",
            "Hidden tests, by their names or tags: garden/BedEdgesTest.java.");
    Invocation check = Invocation.of("check", "--course", course, "week/tall-beds", "again");
    assertThat(check.out()).contains("Grading rejects 6 of 6 mutants", "0 errors, 0 warnings.");
  }

  @Test
  void aBatchLineCanHaveFiles() {
    new TestCourse(course).withSql();
    String lines =
        Stream.of(
                Map.of(
                    "exercise",
                    "week/tall-beds",
                    "files",
                    Map.of("Bed.java", BED, "Ruler.java", RULER)),
                Map.of("exercise", "week/tall-beds", "files", Map.of("Bed.java", BED)),
                Map.of("exercise", "week/tall-beds", "files", Map.of("Bed.java", 3)),
                Map.of(
                    "exercise",
                    "week/tall-beds",
                    "files",
                    IntStream.range(0, 101)
                        .boxed()
                        .collect(Collectors.toMap(n -> n + ".java", n -> BED))),
                Map.of(
                    "exercise", "tall", "files", Map.of("a.sql", "SELECT 1", "b.sql", "SELECT 2")))
            .map(new Gson()::toJson)
            .collect(Collectors.joining("\n"));
    new TestCourse(folder).file("batch", lines);
    assertThat(
            Invocation.of("grade", "--course", course, "--batch", folder.resolve("batch"))
                .jsonLines())
        .extracting(
            reply -> reply.get("status").getAsString() + ": " + reply.get("feedback").getAsString())
        .satisfiesExactly(
            reply -> assertThat(reply).isEqualTo("correct: Correct. All 3 tests pass."),
            reply ->
                assertThat(reply)
                    .startsWith("invalid: Bed.java, line 2: there is no variable Ruler"),
            reply -> assertThat(reply).contains("the text of \"Bed.java\" is not a string"),
            reply ->
                assertThat(reply)
                    .startsWith("limit: The answer has more files than the limit of 100."),
            reply -> assertThat(reply).startsWith("invalid: This exercise takes one file"));
  }

  @Test
  void anAnswersFilesAreFoundByTheirFolderOrTheirClasses() {
    new TestCourse(course)
        .file(
            "exercises/triple-it/exercise.md",
            "---\ntitle: T\nkind: java\ncompare: triple\n---\nTriple.\n")
        .file("exercises/triple-it/solution.jsh", "int triple(int n) { return 3 * n; }");
    String triple =
        "public class TripleIt { static int triple(int n) { return Sums.plus(n, n + n); } }";
    String sums = "class Sums { static int plus(int a, int b) { return a + b; } }";
    new TestCourse(folder.resolve("in"))
        .file("ada/week/tall-beds/src/main/java/garden/Bed.java", BED)
        .file("ada/week/tall-beds/src/main/java/garden/Ruler.java", RULER)
        .file("ada/src/TripleIt.java", triple)
        .file("ada/src/Sums.java", sums)
        .file("bo/Bed (1).java", BED)
        .file("bo/Ruler.java", RULER)
        .file("bo/final.java", triple)
        .file("bo/Sums.java", sums)
        .file("bo/Unused.java", "class Unused { broken }");
    assertThat(
            Invocation.of(
                    "grade", "--course", course, folder.resolve("in"), "--learners", "--anywhere")
                .out()
                .lines()
                .skip(1))
        .containsExactly("\"ada\",1,1,2,", "\"bo\",1,1,2,\"Unused.java matches no exercise.\"");
    assertThat(
            Invocation.of(
                    "grade", "--course", course, "week/tall-beds", folder.resolve("in/ada/week"))
                .out())
        .startsWith("correct");
  }
}
