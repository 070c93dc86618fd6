package org.lectern.grader.author.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.registry.Kinds;

class ProjectImportTest {
  private static final String TEST =
      """
      import org.junit.jupiter.api.Disabled;
      import org.junit.jupiter.api.Test;
      class DiceTest {
          @Test void one() { Face face; String text = "@Disabled"; }
          @Disabled("Remove (this) to run")
          @Test void two() {}
          @Test @Disabled void three() {}
      }
      """;

  @TempDir Path folder;

  private TestCourse project() {
    return new TestCourse(folder.resolve("project"));
  }

  private ExerciseEntry read(ProjectImport taken) throws IOException {
    new Skeleton(folder.resolve("course")).exercise("dice", taken.files());
    return new CourseFolder(folder.resolve("course"), Kinds.ALL).exercise("dice");
  }

  @Test
  void anAssignmentWithAReferenceSolutionIsSortedIntoItsParts() throws IOException {
    project()
        .file(
            "build.gradle",
            "dependencies { testImplementation \"org.assertj:assertj-core:3.25.1\" }")
        .file("gradlew", "exit 1")
        .file(
            ".meta/config.json",
            "{\"files\": {\"editor\": [\"src/main/java/Cup.java\"], \"solution\": [\"src/main/java/Spare.java\"]}}")
        .file(".meta/src/reference/java/Dice.java", "class Dice { int roll() { return 4; } }")
        .file(".meta/src/reference/java/Cup.java", "class Cup { int size = 2; }")
        .file(".meta/src/reference/java/Side.java", "enum Side { UP }")
        .file("src/main/java/Dice.java", "class Dice { int roll() { return 0; } }")
        .file("src/main/java/Cup.java", "class Cup { int size = 1; }")
        .file("src/main/java/Side.java", "/** Read this. */\nenum Side {\n  UP\n}")
        .file("src/main/java/Face.java", "class Face {}")
        .file("src/main/java/Spare.java", "class Spare {}")
        .file("src/test/java/DiceTest.java", TEST)
        .file(
            ".docs/instructions.md",
            "# Instructions\n\nRoll.\n\n## Why\n\n~~~~exercism/note\nBe fair.\n~~~~\n")
        .file(
            ".docs/hints.md",
            "# Hints\n\n## General\n\n- See [this][a].\n- Or not.\n\n## 1. Roll\n\n- Four.\n\n[a]: https://example.org/a\n");
    ProjectImport taken = new ProjectImport(project().folder(), "Dice");
    ExerciseEntry entry = read(taken);
    ProjectFiles files = entry.exercise().files().project();
    assertThat(files.solution().files()).containsOnlyKeys("Dice.java");
    assertThat(entry.starterFiles().files()).containsOnlyKeys("Dice.java", "Spare.java");
    assertThat(files.given().files()).containsOnlyKeys("Cup.java", "Face.java", "Side.java");
    assertThat(files.given().joined()).contains("size = 2", "Read this.");
    assertThat(files.tests().onlyText())
        .isEqualTo(
            """
        import org.junit.jupiter.api.Test;
        class DiceTest {
            @Test void one() { Face face; String text = "@Disabled"; }
            @Test void two() {}
            @Test  void three() {}
        }
        """);
    assertThat(entry.task()).contains("### Instructions", "#### Why", "> Be fair.");
    assertThat(entry.hints()).hasSize(2);
    assertThat(entry.hints().get(0))
        .contains("- See [this][a].\n- Or not.", "\n[a]: https://example.org/a");
    assertThat(taken.done())
        .contains("Switched on 2 tests that were @Disabled for the learner to enable.");
    assertThat(taken.losses()).isEmpty();
  }

  @Test
  void aMavenProjectComesWithItsResourcesAndAListOfWhatWasLeft() throws IOException {
    byte[] image = {0, -1, '\r', '\n'};
    project()
        .file(
            "pom.xml",
            """
            <project><dependency><groupId>org.json</groupId><artifactId>json</artifactId></dependency>
            <!-- <dependency><groupId>old</groupId><artifactId>old</artifactId></dependency> -->
            <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId></dependency></project>""")
        .file("README.md", "# Dice: a \"game\"\n\nSee ![the table](table.png).\n")
        .file("table.png", "")
        .file("target/classes/Old.java", "class Old {}")
        .file("src/main/java/module-info.java", "module dice {}")
        .file(
            "src/main/java/game/build/Dice.java",
            "package game.build;\nimport org.json.JSONObject;\nclass Dice {}")
        .bytes("src/main/resources/face.png", image)
        .file(
            "src/test/java/DiceTest.java",
            "class DiceTest { @Disabled(\"flaky\") @Test void a() {} }")
        .file("src/test/java/MoreTest.java", "@Tag(\"hidden\") class MoreTest {}");
    Files.createSymbolicLink(
        project().folder().resolve("src/main/resources/secret"),
        Files.writeString(folder.resolve("secret"), "x"));
    ProjectImport taken = new ProjectImport(project().folder(), "Dice");
    ExerciseEntry entry = read(taken);
    ProjectFiles files = entry.exercise().files().project();
    assertThat(entry.title()).isEqualTo("Dice: a \"game\"");
    assertThat(entry.task()).isEqualTo("See the table.");
    assertThat(entry.starterFiles().files())
        .containsExactly(
            Map.entry("game/build/Dice.java", "package game.build;\n\n// Write Dice here.\n"));
    assertThat(files.hiddenTests().files()).containsOnlyKeys("MoreTest.java");
    assertThat(files.resources()).containsOnlyKeys("src/main/resources/face.png");
    assertThat(files.resources().get("src/main/resources/face.png")).isEqualTo(image);
    assertThat(taken.isUsable()).isFalse();
    assertThat(String.join("\n", taken.losses()))
        .contains(
            "stays @Disabled, for its reason \"flaky\"",
            "the library org.json:json",
            "Dice.java will not compile",
            "nor the task: table.png.",
            "src/main/resources/secret")
        .doesNotContain("old", "junit-jupiter");
  }

  @Test
  void aFolderWithoutASolutionIsRefused() {
    project().file("src/test/java/DiceTest.java", TEST);
    assertThatThrownBy(() -> new ProjectImport(project().folder(), "Dice"))
        .hasMessageContaining("has no Java file in src/main/java/");
    assertThatThrownBy(() -> new ProjectImport(folder.resolve("none"), "Dice"))
        .hasMessageContaining("is not a folder");
  }
}
