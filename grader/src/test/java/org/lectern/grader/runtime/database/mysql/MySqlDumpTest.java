package org.lectern.grader.runtime.database.mysql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** The resource {@code dump.sql} is what mariadb-dump 10.11 wrote, without its comments. */
class MySqlDumpTest {
  @Test
  void aDumpLoadsWithItsRowsViewsCountersAndKeys() throws IOException {
    MySqlSession session = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
    try (InputStream dump = requireNonNull(MySqlDumpTest.class.getResourceAsStream("dump.sql"))) {
      session.run(new String(dump.readAllBytes(), UTF_8));
    }

    assertThat(Transcript.of(session, "SELECT name, pair FROM offer"))
        .containsExactly("name | pair", "O'Hara & Søn | 39.80");
    assertThat(Transcript.of(session, "SELECT HEX(logo) AS logo FROM maker WHERE id = 1"))
        .containsExactly("logo", "610062");
    assertThat(
            Transcript.of(
                session,
                "INSERT INTO maker VALUES (0, 'New', NULL, NULL); SELECT LAST_INSERT_ID() AS id"))
        .containsExactly("id", "8");
    assertThat(Transcript.of(session, "INSERT INTO item (maker_id) VALUES (99)"))
        .containsExactly("ERROR 1452");
  }
}
