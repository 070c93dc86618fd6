package org.lectern.grader.runtime.database.derby.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Mention;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

class DerbyTreesTest {
  private static final String EVERYTHING =
      "SELECT DISTINCT t.*, CAST(a AS CHAR(2) FOR BIT DATA), TRIM(LEADING '\\' FROM \"b\"\"c\"), -.5E-3,"
          + " {fn TIMESTAMPADD(SQL_TSI_DAY, 1, CURRENT DATE)} final, NEXT VALUE FOR s.q, ROW_NUMBER() OVER ()"
          + " FROM t /* a /* nested */ comment */ NATURAL LEFT JOIN (VALUES (1, 2)) v (x, y)"
          + " WHERE a NOT IN (1, 2) AND b LIKE 'x!%' ESCAPE '!' AND c > ALL (SELECT MAX(d) FROM u)"
          + " ORDER BY a DESC NULLS LAST OFFSET 1 ROW FETCH NEXT 2 ROWS ONLY WITH UR";

  private static Statement read(String sql) {
    return DerbyTrees.statement(new Span(sql, 0, sql.length()));
  }

  private static List<String> texts(String sql, Class<? extends Node> type) {
    return read(sql).find(type).stream().map(node -> node.span().text()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EVERYTHING,
        "(SELECT a FROM t) UNION ALL VALUES 1 ORDER BY 1 FETCH FIRST ROW ONLY",
        "SELECT a FROM t GROUP BY ROLLUP (a) HAVING COUNT(DISTINCT b) BETWEEN 1 AND 2",
        "INSERT INTO t (a, b) VALUES (DEFAULT, X'0A'), (2, NULL)",
        "INSERT INTO t VALUES 1, 2",
        "UPDATE t AS x SET a = (SELECT 1 FROM u), b = (a + 1) * 2, c = (a > 1) WHERE NOT EXISTS (VALUES 1)",
        "MERGE INTO t USING u v ON t.a = v.a WHEN MATCHED AND v.b IS NULL THEN DELETE WHEN NOT MATCHED THEN INSERT VALUES (v.a)"
      })
  void readsDerbysOwnSpellings(String sql) {
    assertThat(texts(sql, Expression.Unread.class)).isEmpty();
    assertThat(read(sql).span().text()).isEqualTo(sql);
  }

  @Test
  void eachNodeHasItsOwnText() {
    assertThat(texts(EVERYTHING, Expression.InList.class)).containsExactly("a NOT IN (1, 2)");
    assertThat(texts("SELECT 1 FROM t WHERE (a + 1) * 2 >= b", Expression.Binary.class))
        .containsExactly("(a + 1) * 2 >= b", "(a + 1) * 2", "a + 1");
  }

  @Test
  void deepNestingFallsBackToTheWords() {
    String sql =
        "SELECT 1 FROM t, u WHERE "
            + "(".repeat(60)
            + "a IN (SELECT MAX(b) FROM v)"
            + ")".repeat(60);
    assertThat(read(sql).find(Mention.class))
        .map(Mention::construct)
        .contains("comma join", "in", "subquery", "max()")
        .doesNotContain("star", "outer join");
  }

  @Test
  void noPartOfAStatementIsRefused() {
    for (String sql :
        List.of(
            EVERYTHING,
            "CREATE TRIGGER g AFTER UPDATE ON t REFERENCING NEW AS n FOR EACH ROW WHEN (n.a > 1) INSERT INTO u VALUES (n.a)",
            "CREATE VIEW v (a) AS SELECT a FROM t ORDER BY a",
            "CREATE TABLE t (a INT CHECK (a > 0) REFERENCES u, CHECK (a < 9))",
            "MERGE INTO t USING u ON a = b WHEN MATCHED THEN UPDATE SET a = 1",
            "SELECT a INTO b FROM t FOR UPDATE OF a",
            "ROLLBACK TO SAVEPOINT s")) {
      String[] words = sql.replaceAll("[(),]", " $0 ").split(" +");
      for (int cut = 1; cut <= words.length; cut++) {
        String head = String.join(" ", List.of(words).subList(0, cut));
        String rest =
            String.join(" ", List.of(words).subList(Math.min(cut + 1, words.length), words.length));
        for (String broken : List.of(head, head + " " + rest)) {
          assertThat(read(broken.strip()).span().text()).isEqualTo(broken.strip());
          assertThat(SortClause.in(read(broken.strip()).span())).hasSizeLessThan(4);
        }
      }
    }
  }
}
