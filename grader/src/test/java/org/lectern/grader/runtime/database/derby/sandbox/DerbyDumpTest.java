package org.lectern.grader.runtime.database.derby.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.runtime.database.derby.sandbox.PrivateDatabaseTest.run;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lectern.grader.runtime.database.error.SqlError;

@Tag("slow")
class DerbyDumpTest {
  private static final String EVERYTHING =
      """
      CREATE TABLE owner (id INT GENERATED ALWAYS AS IDENTITY (START WITH 5, INCREMENT BY 2) PRIMARY KEY,
        "a""b" VARCHAR(20) NOT NULL DEFAULT 'it''s' UNIQUE, boss INT REFERENCES owner ON DELETE SET NULL);
      CREATE TABLE kinds (n DECIMAL(20, 12) CHECK (n <> 1) INITIALLY DEFERRED, d DOUBLE, r REAL, b BOOLEAN,
        c CHAR(3), t CLOB, l LONG VARCHAR, bits VARCHAR(4) FOR BIT DATA, photo BLOB, day DATE, at_ TIME,
        made TIMESTAMP DEFAULT CURRENT_TIMESTAMP, twice GENERATED ALWAYS AS (d * 2));
      CREATE INDEX by_day ON kinds (day DESC, c);
      CREATE SCHEMA other; SET SCHEMA other;
      CREATE SEQUENCE ticket AS INT START WITH 3 MAXVALUE 9 CYCLE;
      CREATE SEQUENCE spent START WITH 1 MAXVALUE 1 MINVALUE 0; VALUES NEXT VALUE FOR spent;
      CREATE TABLE log (line VARCHAR(40), n INT);
      CREATE VIEW z AS SELECT line FROM log; CREATE VIEW a (said) AS SELECT * FROM z;
      CREATE TRIGGER app.renamed AFTER UPDATE OF "a""b" ON app.owner REFERENCING OLD AS o NEW AS n
        FOR EACH ROW WHEN (o.id > 5) INSERT INTO log VALUES (o."a""b" || ';', NEXT VALUE FOR ticket);
      CREATE TRIGGER counted AFTER INSERT ON app.owner REFERENCING NEW TABLE AS n
        INSERT INTO log SELECT 'added', COUNT(*) FROM n;
      SET SCHEMA app; CREATE SYNONYM lines FOR other.a;
      INSERT INTO owner ("a""b", boss) VALUES ('x', 7), (DEFAULT, NULL), ('gone', 5);
      DELETE FROM owner WHERE id = 9; VALUES NEXT VALUE FOR other.ticket;
      INSERT INTO kinds VALUES (0.000000000001, -1.5E-300, 0.1, TRUE, 'a', 'b;
      c', 'long', X'00ff', CAST(X'0102' AS BLOB), '0001-01-01', '23:59:59', '2024-03-31 01:02:03.123456789', DEFAULT);
      INSERT INTO kinds (n) VALUES NULL
      """;

  private static final List<String> PROBES =
      List.of(
          "INSERT INTO owner (\"a\"\"b\") VALUES 'new'; SELECT id FROM owner",
          "UPDATE owner SET \"a\"\"b\" = \"a\"\"b\" || '!'; SELECT * FROM lines; SELECT n FROM other.log",
          "DELETE FROM owner WHERE id = 7; SELECT boss FROM owner",
          "INSERT INTO owner (id) VALUES 1",
          "INSERT INTO owner (\"a\"\"b\", boss) VALUES ('y', 99)",
          "INSERT INTO kinds (n) VALUES 1",
          "VALUES NEXT VALUE FOR other.spent",
          "SELECT twice FROM kinds; SELECT made FROM kinds; SELECT r FROM kinds");

  private static List<Object> behaviour(PrivateDatabase database) {
    List<Object> seen = new ArrayList<>();
    for (String probe : PROBES) {
      try {
        seen.add(run(database, probe));
      } catch (SqlError error) {
        seen.add(error.sqlState());
      }
    }
    return seen;
  }

  @Test
  void aDumpMakesTheSameDatabaseHereAndAsPlainStatements() {
    try (PrivateDatabase first = PrivateDatabase.take();
        PrivateDatabase loaded = PrivateDatabase.take();
        PrivateDatabase plain = PrivateDatabase.take()) {
      run(first, EVERYTHING);
      String dump = DerbyDump.of(first);
      DerbyDump.load(loaded, dump);
      run(plain, dump);

      assertThat(DerbyDump.of(loaded).lines()).containsExactlyElementsOf(dump.lines().toList());
      assertThat(DerbyDump.of(plain).lines()).containsExactlyElementsOf(dump.lines().toList());
      assertThat(behaviour(loaded))
          .isEqualTo(behaviour(first))
          .contains(List.of("5", "7", "11"), "42Z23", "23503", "23514", "2200H");
    }
  }

  @Test
  void aLoadRefusesWhatDerbyRefusesAsWritten() {
    try (PrivateDatabase database = PrivateDatabase.take()) {
      assertThatThrownBy(
              () ->
                  DerbyDump.load(
                      database, "CREATE TABLE t (a INT); INSERT INTO t VALUES (1), ('2')"))
          .isInstanceOf(SqlError.class);
      assertThat(run(database, "SELECT a FROM t")).isEmpty();
    }
  }
}
