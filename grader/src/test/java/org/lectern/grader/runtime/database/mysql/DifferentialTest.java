package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** Compares Lectern with real servers. The properties "seed" and "queries" widen the search. */
@Tag("slow")
class DifferentialTest {
  private static final String FRESH =
      "DROP DATABASE IF EXISTS sample; CREATE DATABASE sample; USE sample;";

  @ParameterizedTest
  @EnumSource
  void generatedQueriesGiveTheRowsThatTheServerGives(ServerVariant variant) throws Exception {
    RealServer server = RealServer.of(variant);
    RandomQueries random = new RandomQueries(Long.getLong("seed", 1));
    String data = random.data();
    List<String> queries =
        Stream.generate(random::query).limit(Long.getLong("queries", 600)).toList();
    server.run(List.of(FRESH + data));
    List<List<String>> expected =
        server.run(queries.stream().map(query -> "USE sample; " + query).toList());
    assertThat(expected.stream().filter(lines -> lines.size() > 1))
        .hasSizeGreaterThan(queries.size() / 2);
    SoftAssertions softly = new SoftAssertions();
    try (MySqlSession session = MySqlSession.inMemory(variant, "sample").storedCopy()) {
      session.run(data);
      for (int i = 0; i < queries.size(); i++) {
        if (expected.get(i).size() <= WorkBudget.MOST_RESULT_ROWS) {
          softly
              .assertThat(
                  differences(
                      expected.get(i),
                      Transcript.of(session, queries.get(i)),
                      variant == ServerVariant.MYSQL && queries.get(i).contains("IF(")))
              .as("%s", queries.get(i))
              .isEmpty();
        }
      }
    }
    softly.assertAll();
  }

  /**
   * How many more times the server has each line. MariaDB prints some remainders of zero as -0.00.
   * MySQL may print the result of IF with fewer zeros after the point.
   */
  private static Map<String, Integer> differences(
      List<String> real, List<String> lectern, boolean anyZeros) {
    UnaryOperator<String> plain =
        line ->
            anyZeros ? line.replaceAll("(\\.\\d*?)0+\\b", "$1").replaceAll("\\.(?!\\d)", "") : line;
    Map<String, Integer> counts = new TreeMap<>();
    real.forEach(
        line -> counts.merge(plain.apply(line.replaceAll("-(0\\.0+)\\b", "$1")), 1, Integer::sum));
    lectern.forEach(line -> counts.merge(plain.apply(line), -1, Integer::sum));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  @ParameterizedTest
  @EnumSource
  void theCaseFilesSayWhatTheServerPrints(ServerVariant variant) throws Exception {
    RealServer server = RealServer.of(variant);
    SoftAssertions softly = new SoftAssertions();
    for (CaseFile.Case each : CaseFile.of(variant)) {
      if (each.holdsOnServer()) {
        List<String> scripts = new ArrayList<>(List.of(FRESH + CaseFile.sample()));
        each.steps().forEach(step -> scripts.add(step.sql()));
        List<List<String>> printed = server.run(scripts);
        for (int i = 1; i < scripts.size(); i++) {
          softly
              .assertThat(printed.get(i))
              .as("%s", scripts.get(i))
              .isEqualTo(each.steps().get(i - 1).printed());
        }
      }
    }
    softly.assertAll();
  }
}
