package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Query;

class MySqlSessionTest {
  private final MySqlSession session = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");

  @BeforeEach
  void loadSample() throws IOException {
    session.run(CaseFile.sample());
  }

  private StatementResult result(String sql) {
    return session.run(sql).get(0);
  }

  private TableDefinition table(String name) {
    return session.catalog().table("sample", name).orElseThrow();
  }

  @Test
  void aPreparedQueryRunsOnWhateverRowsTheTablesHold() {
    Supplier<StatementResult> query =
        session.prepare(
            (Query)
                session
                    .engine()
                    .dialect()
                    .statement(
                        "WITH t AS (SELECT * FROM team) SELECT name FROM t WHERE id < (SELECT MAX(id) FROM t)"));
    assertThat(query.get().printed()).containsExactly(List.of("Otters"), List.of("Herons"));
    session.replaceRows(
        table("team"),
        List.of(
            new Object[] {8L, "b", null},
            new Object[] {7L, "a", null},
            new Object[] {9L, "c", null}));
    assertThat(query.get().printed()).containsExactly(List.of("b"), List.of("a"));
  }

  @Test
  void copiesDoNotSeeEachOthersChanges() {
    try (MySqlSession first = session.storedCopy();
        MySqlSession second = first.storedCopy()) {
      MySqlSession third = first.copy();
      first.run("DELETE FROM team WHERE id = 1");
      second.run("DROP TABLE team");
      third.run("INSERT INTO team VALUES (4, 'Voles', NULL)");
      assertThat(Stream.of(first, third, session).map(each -> each.rows(table("team")).size()))
          .containsExactly(2, 4, 3);
    }
  }

  @Test
  void derbyKeepsEveryKindOfValueAndLongRows() {
    String script =
        "CREATE TABLE v (a BIGINT UNSIGNED, b DOUBLE, c DECIMAL(9,3), d DATETIME(3), e TIME, f BLOB, g MEDIUMTEXT); INSERT INTO v VALUES (18446744073709551615, -1.5e-9, -0.125, '1999-12-31 23:59:59.5', '-100:00:01', 0x00ff, REPEAT('\u00e9\ud83d\ude00', 20000))";
    session.run(script);
    try (MySqlSession stored = session.storedCopy()) {
      assertThat(stored.rows(table("v")).get(0)).isEqualTo(session.rows(table("v")).get(0));
    }
  }

  @Test
  void indexesFollowLaterWrites() {
    try (MySqlSession stored =
        MySqlSession.inMemory(ServerVariant.MARIADB, "sample").storedCopy()) {
      stored.run(
          "CREATE TABLE n (i INT PRIMARY KEY, s CHAR(5), KEY (s)); INSERT INTO n WITH RECURSIVE c AS (SELECT 1 i UNION ALL SELECT i + 1 FROM c WHERE i < 200) SELECT i, CONCAT('v', i) FROM c");
      for (MySqlSession each : List.of(stored.copy(), stored)) {
        assertThat(Transcript.of(each, "SELECT i FROM n WHERE s = 'V7'")).containsExactly("i", "7");
        each.run(
            "UPDATE n SET s = 'v7 ' WHERE i = 3; DELETE FROM n WHERE i = 7; INSERT INTO n VALUES (-1, 'V7')");
        assertThat(Transcript.of(each, "SELECT i FROM n WHERE s = 'V7'"))
            .containsExactly("i", "-1", "3");
      }
    }
  }

  @Test
  void rowsThatTieOnTheOrderShareAGroup() {
    assertThat(result("SELECT name FROM player ORDER BY goals DESC").tieGroups())
        .containsExactly(0, 0, 1, 2, 3);
    assertThat(
            result("SELECT * FROM (SELECT name FROM player ORDER BY goals LIMIT 2) t").tieGroups())
        .isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | SELECT name FROM player ORDER BY goals DESC LIMIT 1
      true  | SELECT name FROM player ORDER BY goals DESC LIMIT 1, 4
      false | SELECT goals FROM player ORDER BY goals DESC LIMIT 1
      false | SELECT name FROM player ORDER BY goals DESC LIMIT 2
      true  | SELECT (SELECT name FROM player LIMIT 1)
      false | SELECT EXISTS (SELECT name FROM player LIMIT 1)
      true  | SELECT name, ROW_NUMBER() OVER (ORDER BY goals) FROM player
      false | SELECT name, RANK() OVER (ORDER BY goals), ROW_NUMBER() OVER (ORDER BY id) FROM player
      true  | SELECT GROUP_CONCAT(name ORDER BY goals) FROM player
      false | SELECT GROUP_CONCAT(goals ORDER BY goals), GROUP_CONCAT(DISTINCT name) FROM player
      true  | SELECT name FROM player ORDER BY RAND()
      """)
  void saysWhenMySqlCouldHaveGivenOtherRows(boolean tied, String sql) {
    assertThat(result(sql).tied()).isEqualTo(tied);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SELECT * FROM player WHERE id = 2                               | const  | PRIMARY  | 1
      SELECT * FROM player WHERE goals = 7                            | ref    | by_goals | 2
      SELECT * FROM player WHERE goals BETWEEN 2 AND 9                | range  | by_goals | 3
      SELECT * FROM player WHERE name LIKE 'c%'                       | range  | by_name  | 1
      SELECT * FROM player WHERE name LIKE '%o'                       | ALL    |          | 5
      SELECT * FROM player WHERE goals + 0 = 7                        | ALL    |          | 5
      SELECT * FROM player WHERE fee = 8                              | ALL    |          | 5
      SELECT * FROM player p JOIN team t ON t.id = p.team_id          | eq_ref | PRIMARY  | 1
      DELETE FROM player WHERE goals < 3                              | range  | by_goals | 2
      """)
  void explainTellsWhetherAnIndexFindsTheRows(String sql, String type, String key, String rows) {
    session.run("CREATE INDEX by_goals ON player (goals); CREATE INDEX by_name ON player (name)");
    List<List<String>> plan = result("EXPLAIN " + sql).printed();
    List<String> last = plan.get(plan.size() - 1);
    assertThat(Arrays.asList(last.get(3), last.get(5), last.get(8)))
        .containsExactly(type, key, rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SELECT nmae FROM player                                 | Did you mean name?
      SELECT id FROM team WHERE city = Leeds                  | put it in quotes: 'Leeds'
      SELECT goals * 2 AS twice FROM player WHERE twice > 1   | Repeat its expression
      SELECT id FROM team HAVING city = 'York'                | use WHERE
      SELECT RANK() OVER (ORDER BY id) r FROM team WHERE r = 1 | use the name outside
      SELECT team.id FROM team t                              | renames team to t
      SELECT t.goals FROM team t, player p                    | Did you mean p.goals?
      SELECT id FROM team, player                             | team.id or player.id
      SELECT id FROM player WHERE COUNT(*) > 1                | Use HAVING
      """)
  void saysWhyANameOrAnAggregateIsRefused(String sql, String advice) {
    assertThatThrownBy(() -> session.run(sql)).hasMessageContaining(advice);
  }

  @Test
  void aRunawayJoinMeetsTheBudgetAndTheSessionGoesOn() {
    session.setBudget(50_000);
    SqlError error =
        catchThrowableOfType(
            SqlError.class,
            () ->
                session.run(
                    "SELECT COUNT(*) FROM player a, player b, player c, player d, player e, player f, player g"));
    assertThat(error.kind()).isEqualTo(SqlError.Kind.LIMIT);
    assertThat(result("SELECT COUNT(*) FROM player a, player b").printed())
        .containsExactly(List.of("25"));
  }
}
