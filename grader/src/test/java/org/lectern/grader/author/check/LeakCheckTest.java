package org.lectern.grader.author.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.CourseProblem;
import org.lectern.grader.kind.registry.Kinds;

class LeakCheckTest {
  private static final String SOLUTION = "int area(int w, int h) { return w * h; }";
  private static final String HEAD = "---\ntitle: T\nkind: java\n";

  @TempDir private Path folder;

  @BeforeEach
  void writeACourse() throws IOException {
    write("lessons/course.yml", "title: T\nchapters:\n  - title: C\n    lessons: [one.md]\n");
    write("lessons/one.md", "---\nid: one\ntitle: One\n---\n" + link("area") + link("other"));
    write("exercises/area/exercise.md", HEAD + "---\nWrite it.\n");
    write("exercises/area/solution.jsh", SOLUTION);
    write("exercises/other/exercise.md", HEAD + "---\nWrite it.\n");
    write("exercises/other/solution.jsh", "int one() { return 1; }\n");
  }

  private static String link(String id) {
    return "[Exercise](../exercises/" + id + "/exercise.md)\n\n";
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private void append(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    write(path, (Files.exists(file) ? Files.readString(file) : "") + text);
  }

  private static List<String> warnings(Path course) {
    return LeakCheck.run(new CourseFolder(course, Kinds.ALL).course()).warnings().stream()
        .map(CourseProblem::toString)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lessons/one.md",
        "exercises/area/exercise.md",
        "exercises/other/exercise.md",
        "exercises/other/starter.jsh",
        "exercises/other/solution.jsh",
        "exercises/other/webapp/area.js",
        "exercises/shared/given/area.jsh",
        "exercises/databases/shapes/schema.sql"
      })
  void aCopyIsFoundHoweverItIsLaidOut(String path) throws IOException {
    append(path, "int area(int W,int H)\n{\n  // The product.\n  return W*H;\n}\n");

    assertThat(warnings(folder))
        .singleElement()
        .asString()
        .contains(Path.of(path) + ":", "holds the solution of area");
  }

  @Test
  void whatIsNeverShownOrIsOnlyAlikeIsNoCopy() throws IOException {
    append("exercises/area/exercise.md", "\n## Why\n\n`" + SOLUTION + "`\n");
    write("exercises/other/right/same.jsh", SOLUTION);
    write("exercises/other/starter.jsh", SOLUTION.replace("*", "+"));

    assertThat(warnings(folder)).isEmpty();
  }

  @Test
  void aListedCopyIsAcceptedForAsLongAsItIsOne() throws IOException {
    String path = "exercises/shared/given/area.jsh";
    write("exercises/area/exercise.md", HEAD + "copied-in: " + path + "\n---\n");
    assertThat(warnings(folder)).singleElement().asString().contains("holds no copy");

    write(path, SOLUTION);
    assertThat(warnings(folder)).isEmpty();
  }

  @Test
  void aPrivateExerciseIsNamedAndSoIsOneThatBuildsOnIt() throws IOException {
    write("exercises/exam/exercise.md", HEAD + "---\n");
    write("exercises/exam/solution.jsh", "int two() { return 2; }");
    write("exercises/other/exercise.md", HEAD + "builds-on: exam\n---\n");

    assertThat(warnings(folder))
        .satisfiesExactly(
            first -> assertThat(first).contains("exam", "so it is private"),
            second -> assertThat(second).contains("builds on the private exercise exam"));
  }

  @Test
  void lecternsOwnCourseHasNoWarning() {
    assertThat(warnings(Path.of(".."))).isEmpty();
  }
}
