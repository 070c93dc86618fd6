package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

class LargeTablesTest {
  private static final int SALES = 3000;
  private static MySqlSession sample;

  /** Each of 600 buyers has five sales, and each of 100 items has thirty. */
  @BeforeAll
  static void loadSample() {
    MySqlSession loaded = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
    loaded.run(
        "CREATE TABLE sale (id INT PRIMARY KEY, buyer INT, item INT, shop INT); CREATE TABLE buyer (id INT PRIMARY KEY, shop INT); CREATE TABLE item (id INT PRIMARY KEY, shop INT)");
    loaded.run(
        IntStream.range(0, SALES)
            .mapToObj(i -> "(%d, %d, %d, %d)".formatted(i, i % 600, i % 100, i % 2))
            .collect(Collectors.joining(",", "INSERT INTO sale VALUES ", "")));
    loaded.run(
        "INSERT INTO buyer SELECT DISTINCT buyer, shop FROM sale; INSERT INTO item SELECT DISTINCT item, shop FROM sale");
    sample = loaded.copy();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3000 | buyer b JOIN item i ON i.shop = b.shop JOIN item j ON j.shop = b.shop JOIN sale s ON s.buyer = b.id AND s.item = i.id AND s.item = j.id
      600  | buyer b WHERE 5 = (SELECT COUNT(*) FROM sale s JOIN sale t USING (id) WHERE t.buyer = b.id)
      600  | buyer b WHERE 5 = (SELECT COUNT(*) FROM sale s LEFT JOIN sale t USING (id) WHERE t.buyer = b.id)
      600  | buyer b WHERE 5 = (SELECT COUNT(*) FROM sale WHERE id IN (SELECT id FROM sale WHERE buyer = b.id))
      600  | buyer b WHERE 5 = (SELECT COUNT(*) FROM (SELECT DISTINCT id, buyer FROM sale) d WHERE d.buyer = b.id)
      600  | buyer b JOIN sale s ON s.id = (SELECT MAX(id) FROM sale WHERE buyer = b.id)
      2400 | sale WHERE (shop, id) NOT IN (SELECT shop, id FROM buyer)
      2400 | sale WHERE id > ALL (SELECT id FROM buyer)
      2    | sale s WHERE NOT EXISTS (SELECT 1 FROM sale t WHERE t.shop = s.shop AND t.id > s.id)
      5997 | sale s JOIN sale t ON t.id > s.id AND t.id <= s.id + 2
      1    | (SELECT SUM(id) OVER (ORDER BY id ROWS BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING) n FROM sale) t WHERE n = 2999 + 2998
      """)
  void theWorkGrowsWithTheRowsAndNotWithTheirPairs(String count, String from) {
    try (MySqlSession session = sample.storedCopy()) {
      assertThat(Transcript.of(session, "SELECT COUNT(*) AS n FROM " + from))
          .containsExactly("n", count);
      assertThat(session.spent()).isLessThan(100L * SALES);
    }
  }

  /** A large table anywhere in a statement has all its joins planned by their rows. */
  @Test
  void aPlanByTheRowsGivesWhatTheWrittenOrderGives() {
    RandomQueries random = new RandomQueries(Long.getLong("seed", 2));
    MySqlSession session = sample.copy();
    session.run(random.data());
    for (int i = 0; i < Integer.getInteger("queries", 300); i++) {
      String query = random.query();
      String large =
          "WITH unused AS (SELECT id FROM sale)"
              + (query.startsWith("WITH") ? "," + query.substring(4) : " " + query);
      assertThat(Transcript.of(session, large).stream().sorted().toList())
          .as(query)
          .isEqualTo(Transcript.of(session, query).stream().sorted().toList());
    }
  }

  @Test
  void theLimitsGrowWithTheSample() {
    String wide = "SELECT s.id FROM sale s, item i WHERE i.id < 19";
    MySqlSession session = sample.copy();
    assertThat(Transcript.of(session, wide)).containsExactly("LIMIT");
    session.run("CREATE TABLE filler (id INT)");
    session.replaceRows(
        session.catalog().table("sample", "filler").orElseThrow(),
        Collections.nCopies(30_000, new Object[] {1L}));
    session.reconnect();
    assertThat(session.copy().run(wide).get(0).rows()).hasSize(19 * SALES);
  }
}
