package org.lectern.grader.kind.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** The expected values are Chromium's: the web application's browser tests hold it to them too. */
class EverydayCodeTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/org/lectern/grader/kind/javascript");

  @ParameterizedTest
  @ValueSource(
      strings = {"language", "tree", "attributes", "events", "forms", "requests", "widgets"})
  void runsAsInChromium(String topic) throws IOException {
    Verdict verdict =
        Task.tested(read("gives.js") + read("everyday/" + topic + ".js"))
            .with("page.html", read("page.html"))
            .with("replies.json", read("replies.json"))
            .grade(read("answer.js"));
    assertThat(verdict.tests()).as(verdict.feedback()).isNotEmpty().allMatch(TestResult::passed);
  }

  private static String read(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name));
  }
}
