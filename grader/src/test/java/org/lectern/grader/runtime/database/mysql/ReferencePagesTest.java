package org.lectern.grader.runtime.database.mysql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lectern.grader.runtime.database.mysql.function.Aggregates;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** Holds the course's reference pages to what is implemented. */
class ReferencePagesTest {
  private static final Path PAGES = Path.of("../lessons/reference");
  private static final Pattern ROW = Pattern.compile("\\| `(\\w+\\(.*\\))` \\| (.*) \\| (.*) \\|");
  private static final Pattern NAME = Pattern.compile("`([A-Z_0-9]+)`");
  private static final String WINDOWS = "Window functions";

  /** A row of the list of functions. What it gives is exact if it is in backticks. */
  record Entry(String section, String example, String gives, String description) {
    Stream<String> names() {
      int also = description.indexOf("Also ");
      return Stream.concat(
          Stream.of(example.substring(0, example.indexOf('('))),
          NAME.matcher(also < 0 ? "" : description.substring(also))
              .results()
              .map(name -> name.group(1)));
    }

    String query() {
      return "SELECT "
          + example
          + switch (section) {
            case "Aggregates" -> from("copies", 1, 1, 2, 6, 1, 1, 3);
            case WINDOWS ->
                (example.startsWith("MEDIAN") ? " OVER ()" : " OVER (ORDER BY x)")
                    + from("x", 10, 20, 20, 30);
            default -> "";
          };
    }

    private static String from(String column, Integer... values) {
      return Stream.of(values)
          .map(value -> "SELECT " + value + " AS " + column)
          .collect(joining(" UNION ALL ", " FROM (", ") t"));
    }
  }

  static List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    String section = "";
    for (String line : Files.readAllLines(PAGES.resolve("mysql-functions.md"))) {
      Matcher row = ROW.matcher(line);
      if (line.startsWith("## ")) {
        section = line.substring(3);
      } else if (row.matches()) {
        entries.add(new Entry(section, row.group(1), row.group(2), row.group(3)));
      }
    }
    return entries;
  }

  @Test
  void everyFunctionAndAggregateIsListedOnce() throws IOException {
    List<String> implemented = new ArrayList<>(ScalarCompiler.functionNames());
    implemented.addAll(Aggregates.NAMES);
    assertThat(
            entries().stream()
                .filter(entry -> !entry.section().equals(WINDOWS))
                .flatMap(Entry::names))
        .containsExactlyInAnyOrderElementsOf(implemented);
  }

  @ParameterizedTest
  @MethodSource("entries")
  void eachExampleRunsAndGivesWhatIsPrinted(Entry entry) {
    ServerVariant variant =
        entry.description().matches(".*(MariaDB only|MySQL 8 has dropped it).*")
            ? ServerVariant.MARIADB
            : ServerVariant.MYSQL;
    List<String> printed = Transcript.of(MySqlSession.inMemory(variant, "sample"), entry.query());
    assertThat(printed).as("a heading and a value").hasSizeGreaterThan(1);
    if (entry.gives().startsWith("`")) {
      assertThat("`" + String.join(", ", printed.subList(1, printed.size())) + "`")
          .isEqualTo(entry.gives());
    }
  }

  @Test
  void noListedStopwordCanBeFoundThoughOtherWordsCan() throws IOException {
    String page = Files.readString(PAGES.resolve("stopwords.md"));
    String listed = page.split("```text", -1)[1].split("```", -1)[0].strip();
    MySqlSession session = MySqlSession.inMemory(ServerVariant.MYSQL, "sample");
    session.run("CREATE TABLE t (words TEXT, FULLTEXT (words))");
    session.run("INSERT INTO t VALUES ('" + listed + " and')");
    String search = "SELECT COUNT(*) AS n FROM t WHERE MATCH(words) AGAINST('%s')";
    assertThat(Transcript.of(session, search.formatted(listed))).containsExactly("n", "0");
    assertThat(Transcript.of(session, search.formatted("and"))).containsExactly("n", "1");
  }
}
