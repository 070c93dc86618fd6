package org.lectern.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarCommandTest {
  private static final String GCD =
      "long gcd(long a, long b) {\n while (b != 0) { long r = a % b; a = b; b = r; }\n return Math.abs(a); }\n";
  private static final String COUNT =
      "SELECT soil, COUNT(*) FROM bed WHERE width > 2 GROUP BY soil HAVING COUNT(*) > 1 ORDER BY 2 DESC";

  @TempDir Path home;
  private final StringWriter err = new StringWriter();

  private void write(String path, String text) throws IOException {
    Files.createDirectories(home.resolve(path).getParent());
    Files.writeString(home.resolve(path), text);
  }

  private String similar(int code, String... options) {
    StringWriter out = new StringWriter();
    String[] args =
        Stream.concat(
                Stream.of("similar", home + "/class", "--course", home + "/course"),
                Stream.of(options))
            .toArray(String[]::new);
    assertThat(
            RootCommand.execute(
                RootCommand.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(err)),
                args))
        .as("%s", err)
        .isEqualTo(code);
    return out.toString();
  }

  @Test
  void itRanksLearnersLeavesOutStartersAndNamesWhatItCannotRead() throws IOException {
    write("course/exercises/beds/exercise.md", "---\ntitle: Beds\nkind: sql\n---\nCount.\n");
    write("course/exercises/beds/solution.sql", "SELECT 1");
    write("course/exercises/beds/starter.sql", COUNT);
    write("class/ana/Main.java", GCD);
    write("class/ben/beds.sql", COUNT);
    write("class/cy/beds.sql", COUNT);
    write("class/cy/Binary.java", "\0");
    write(
        "class/zoe/src/Mine.java",
        "// mine\n" + GCD.replace("gcd", "divisor").replaceAll("\\bb\\b", "y"));

    assertThat(JsonParser.parseString(similar(0, "--format", "json")))
        .isEqualTo(
            JsonParser.parseString(
                """
            [{"a": "ana", "b": "zoe", "score": 1, "task": "Java", "other_tasks": {},
              "a_lines": {"Main.java": [1, 2, 3]}, "b_lines": {"src/Mine.java": [2, 3, 4]}}]"""));
    assertThat(err.toString()).contains("Not compared: cy/Binary.java: this is not plain text");
    assertThat(similar(0))
        .startsWith("100%  ana and zoe: Java")
        .containsPattern("= long gcd.*\\| +// mine");
    assertThat(similar(0, "--starter", home + "/class/ana")).startsWith("No two answers");
    similar(2, "--pair", "ana", "eve");
    assertThat(err.toString()).contains("has no folder eve");
  }
}
