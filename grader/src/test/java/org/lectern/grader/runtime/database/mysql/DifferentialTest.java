package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.runtime.database.mysql.plan.WorkBudget;

/** Compares Lectern with a real MariaDB. The properties "seed" and "queries" widen the search. */
class DifferentialTest {
  private static final String FRESH =
      "DROP DATABASE IF EXISTS sample; CREATE DATABASE sample; USE sample;";

  private static MariaDb mariaDb;

  @BeforeAll
  static void startMariaDb(@TempDir Path home) throws Exception {
    if (!MariaDb.isInstalled()) {
      System.err.println("Skipping the comparison with MariaDB: mariadb-server is not installed.");
    }
    assumeTrue(MariaDb.isInstalled(), "mariadb-server is not installed");
    mariaDb = new MariaDb(home);
  }

  @AfterAll
  static void stopMariaDb() throws InterruptedException {
    if (mariaDb != null) {
      mariaDb.close();
    }
  }

  @Test
  void generatedQueriesGiveTheRowsThatMariaDbGives() throws Exception {
    RandomQueries random = new RandomQueries(Long.getLong("seed", 1));
    String data = random.data();
    List<String> queries =
        Stream.generate(random::query).limit(Long.getLong("queries", 600)).toList();
    mariaDb.run(List.of(FRESH + data));
    List<List<String>> expected =
        mariaDb.run(queries.stream().map(query -> "USE sample; " + query).toList());
    assertThat(expected.stream().filter(lines -> lines.size() > 1))
        .hasSizeGreaterThan(queries.size() / 2);
    SoftAssertions softly = new SoftAssertions();
    try (MySqlSession session = MySqlSession.inMemory("sample").storedCopy()) {
      session.run(data);
      for (int i = 0; i < queries.size(); i++) {
        if (expected.get(i).size() <= WorkBudget.MOST_RESULT_ROWS) {
          softly
              .assertThat(differences(expected.get(i), Transcript.of(session, queries.get(i))))
              .as(queries.get(i))
              .isEmpty();
        }
      }
    }
    softly.assertAll();
  }

  /** How many more times MariaDB has each line. It prints some remainders of zero as -0.00. */
  private static Map<String, Integer> differences(List<String> mariaDb, List<String> lectern) {
    Map<String, Integer> counts = new TreeMap<>();
    mariaDb.forEach(line -> counts.merge(line.replaceAll("-(0\\.0+)\\b", "$1"), 1, Integer::sum));
    lectern.forEach(line -> counts.merge(line, -1, Integer::sum));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  @Test
  void theCaseFilesSayWhatMariaDbPrints() throws Exception {
    SoftAssertions softly = new SoftAssertions();
    for (CaseFile.Case each : CaseFile.all()) {
      if (each.holdsOnMariaDb()) {
        List<String> scripts = new ArrayList<>(List.of(FRESH + CaseFile.sample()));
        each.steps().forEach(step -> scripts.add(step.sql()));
        List<List<String>> printed = mariaDb.run(scripts);
        for (int i = 1; i < scripts.size(); i++) {
          softly
              .assertThat(printed.get(i))
              .as(scripts.get(i))
              .isEqualTo(each.steps().get(i - 1).printed());
        }
      }
    }
    softly.assertAll();
  }
}
