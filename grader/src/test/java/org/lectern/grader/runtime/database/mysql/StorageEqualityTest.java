package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** Holds Derby and the heap equal. The properties "seed" and "rounds" widen the search. */
class StorageEqualityTest {
  private static final String CHILD =
      "CREATE TABLE child (id INT AUTO_INCREMENT PRIMARY KEY, many_id INT, s VARCHAR(8) UNIQUE,"
          + " FOREIGN KEY (many_id) REFERENCES many (id) ON DELETE CASCADE ON UPDATE CASCADE);"
          + " INSERT INTO child (many_id) SELECT id FROM many WHERE id % 2 = 0";

  /** Each @ becomes a table, and each # a number. */
  private static final List<String> CHANGES =
      List.of(
          "INSERT INTO @ VALUES (1#, #, #.25, 'v#', '2024-02-29')",
          "INSERT INTO @ (id, s) VALUES (2#, 'new'), (#, 'clash')",
          "INSERT IGNORE INTO @ SELECT id + #, n, d, s, t FROM many",
          "REPLACE INTO @ (id, n) VALUES (#, #)",
          "INSERT INTO @ (id) VALUES (#) ON DUPLICATE KEY UPDATE n = #",
          "UPDATE @ SET n = n + 1, s = UPPER(s) WHERE id > #",
          "UPDATE @ SET id = id + 1# WHERE n < 3",
          "UPDATE @ SET s = REPEAT('x', id % 10)",
          "DELETE FROM @ WHERE id BETWEEN # AND 20",
          "DELETE FROM @ ORDER BY n, id LIMIT 3",
          "INSERT INTO child (many_id, s) VALUES (#, 'c#')",
          "START TRANSACTION",
          "START TRANSACTION; SAVEPOINT here",
          "ROLLBACK TO here",
          "ROLLBACK",
          "COMMIT",
          "CREATE TABLE made ENGINE = MyISAM AS SELECT * FROM many WHERE id > #",
          "DROP TABLE made",
          "TRUNCATE TABLE @",
          "CREATE INDEX by_# ON @ (s, n)",
          "ALTER TABLE @ MODIFY d DECIMAL(30,10)");

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void bothGiveTheSameRowsErrorsAndStepsAfterAnyChanges() {
    RandomQueries queries = new RandomQueries(random.nextLong());
    MySqlSession loaded = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
    loaded.run(queries.data() + CHILD);
    MySqlSession sample = loaded.copy();
    List<String> atFirst = contents(sample);
    Set<String> errors = new HashSet<>();
    for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
      try (MySqlSession heap = sample.copy();
          MySqlSession derby = sample.storedCopy()) {
        assertThat(contents(derby)).isEqualTo(atFirst);
        for (int step = 0; step < 30; step++) {
          String sql =
              step % 5 == 4 ? queries.query() : filled(CHANGES.get(random.nextInt(CHANGES.size())));
          List<String> printed = Transcript.of(heap, sql);
          assertThat(Transcript.of(derby, sql)).as(sql).isEqualTo(printed);
          assertThat(derby.spent()).as(sql).isEqualTo(heap.spent());
          assertThat(contents(derby)).as(sql).isEqualTo(contents(heap));
          printed.stream().filter(line -> line.startsWith("ERROR")).forEach(errors::add);
          assertIndexFindsWhatAScanFinds(derby);
        }
      }
    }
    assertThat(errors).contains("ERROR 1062", "ERROR 1406");
  }

  private void assertIndexFindsWhatAScanFinds(MySqlSession session) {
    List<String> conditions =
        List.of(
            "n = 2",
            "id BETWEEN # AND 1#",
            "s IN ('ab', 'NEW', 'v#')",
            "d < 1",
            "id > # AND id <= 70");
    String condition = filled(conditions.get(random.nextInt(conditions.size())));
    String query = "SELECT * FROM many WHERE ";
    assertThat(Transcript.of(session, query + condition))
        .as(condition)
        .isEqualTo(Transcript.of(session, query + "(" + condition + ") IS TRUE"));
  }

  private String filled(String template) {
    String sql =
        template.replace("@", List.of("many", "many", "some_rows", "made").get(random.nextInt(4)));
    while (sql.contains("#")) {
      sql = sql.replaceFirst("#", Integer.toString(random.nextInt(40)));
    }
    return sql;
  }

  private static List<String> contents(MySqlSession session) {
    return session.catalog().tables().stream()
        .flatMap(table -> Transcript.of(session, "SELECT * FROM " + table.name()).stream())
        .toList();
  }
}
