package org.lectern.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;

class BatchTest {
  @TempDir Path folder;

  private Invocation batch(String command, String lines) {
    new TestCourse(folder)
        .withSql()
        .bytes("batch", ("\uFEFF" + lines).getBytes(StandardCharsets.UTF_16LE));
    return Invocation.of(command, "--course", folder, "--batch", folder.resolve("batch"));
  }

  @Test
  void badLinesGetErrorsAndTheRestAreGradedInOrder() {
    Invocation run =
        batch(
            "grade",
            """
        {"id": "é", "exercise": "tall", "answer": "SELECT name FROM plants WHERE height > 100"}
        {"id": "cut off", "exer

        {"id": 3, "exercise": "tall"}
        {"id": 4, "exercise": "tal", "answer": "SELECT 1"}
        {"id": 5, "exercise": "tall", "answer": "SELECT name FROM plants"}
        """);
    assertThat(run.exitCode()).isZero();
    List<JsonObject> replies = run.jsonLines();
    assertThat(replies)
        .extracting(
            reply ->
                reply.get("id")
                    + " "
                    + reply.get("status").getAsString()
                    + " "
                    + reply.get("score").getAsInt())
        .containsExactly(
            "\"é\" correct 1", "null error 0", "3 error 0", "4 error 0", "5 incorrect 0");
    assertThat(replies.get(1).get("feedback").getAsString())
        .contains("batch:2: this is not valid JSON");
    assertThat(replies.get(2).get("feedback").getAsString())
        .contains("batch:4: \"answer\" is missing");
    assertThat(replies.get(4).get("counterexample").getAsString()).startsWith("INSERT INTO");
  }

  @Test
  void runGivesRowsOrMySqlsErrorNumberOnAFreshSample() {
    List<JsonObject> replies =
        batch(
                "run",
                """
        {"id": 1, "exercise": "tall", "answer": "DELETE FROM plants; SELECT nothing"}
        {"id": 2, "exercise": "tall", "answer": "SELECT COUNT(*) AS n, NULL FROM plants"}
        """)
            .jsonLines();
    assertThat(replies.get(0).get("error").getAsString()).contains("1054");
    assertThat(replies.get(1).get("results"))
        .hasToString("[{\"columns\":[\"n\",\"NULL\"],\"rows\":[[\"2\",null]]}]");
  }
}
