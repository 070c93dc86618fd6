package org.lectern.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class VariantCommandsTest {
  private static final String ANSWER = "SELECT id FROM trees WHERE height > 20";

  @TempDir Path course;

  private void write(String heights) throws IOException {
    Path exercise = Files.createDirectories(course.resolve("exercises/tall"));
    Files.writeString(
        exercise.resolve("exercise.md"),
        "---\ntitle: Tall\nkind: sql\nvariants: {height: " + heights + "}\n---\nOver {{height}}.");
    Files.writeString(
        exercise.resolve("schema.sql"), "CREATE TABLE trees (id INT PRIMARY KEY, height INT);");
    Files.writeString(exercise.resolve("data.sql"), "INSERT INTO trees VALUES (1, 5), (2, 50);");
    Files.writeString(
        exercise.resolve("solution.sql"), "SELECT id FROM trees WHERE height > {{height}}");
  }

  @Test
  void aSeedChoosesTheVariantAndTheSearchTellsThemApart() throws IOException {
    write("[10, 20]");
    String line = "{\"exercise\": \"tall\", \"answer\": \"" + ANSWER + "\"%s}";
    Path batch =
        Files.write(
            course.resolve("batch.jsonl"),
            Stream.of("", ", \"seed\": 1", ", \"seed\": 2", ", \"seed\": 1.5")
                .map(line::formatted)
                .toList());
    Path answer = Files.writeString(course.resolve("answer.sql"), ANSWER);

    assertThat(Invocation.of("grade", "--course", course, "--batch", batch).out().lines())
        .map(reply -> JsonParser.parseString(reply).getAsJsonObject().get("status").getAsString())
        .containsExactly("incorrect", "correct", "incorrect", "error");
    assertThat(Invocation.of("grade", "--course", course, "--seed", 1, "tall", answer).exitCode())
        .isZero();
  }

  @Test
  void checkNamesABrokenVariantAndTwoWithTheSameAnswer() throws IOException {
    write("[10, 20, 10.5, tall]");
    Invocation check = Invocation.of("check", "--course", course);

    assertThat(check.out() + check.err())
        .contains("with height = tall: ", "(height = 10) and (height = 10.5) have the same answer")
        .doesNotContain("height = 20");
    assertThat(check.exitCode()).isEqualTo(1);
  }
}
