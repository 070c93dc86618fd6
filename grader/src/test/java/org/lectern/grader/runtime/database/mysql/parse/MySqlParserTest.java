package org.lectern.grader.runtime.database.mysql.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.MySqlEngine;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Statement;

class MySqlParserTest {
  private static SqlError refusal(String sql) {
    SqlError error =
        catchThrowableOfType(SqlError.class, () -> MySqlEngine.MARIADB.dialect().parse(sql));
    assertThat(error).as(sql).isNotNull();
    return error;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      SELECT a, FROM t                         |  9 | Remove the comma before FROM
      CREATE TABLE t (a INT,)                  | 22 | Remove the comma before )
      SELECT a FROM t WHERE a == 1             | 25 | Write = instead
      SELECT a FROM t WHERE a => 1             | 25 | Write >= instead
      SELECT a FROM t WHERE a > 1 AND < 5      | 33 | name the column again
      SELECT a FROM t WHERE a = 1, b = 2       | 28 | joined with AND or OR
      SELECT a FROM t WHERE a = 'x             | 27 | never closed
      SELECT 'O'Hara' FROM t                   |  8 | apostrophe
      SELECT * FORM t                          | 10 | Did you mean FROM?
      SELECT a FORM t                          | 10 | Did you mean FROM?
      SELEC a FROM t                           |  1 | Did you mean SELECT?
      SELECT a FROM t WHER a = 1               | 17 | Did you mean WHERE?
      SELECT a FROM t GROUPBY a                | 17 | Did you mean GROUP BY?
      SELECT a FROM t ORDER a                  | 23 | expected BY
      SELECT a FROM t GROUP BY a WHERE a = 1   | 28 | WHERE must come before GROUP
      SELECT a FROM t WHERE a WHERE b          | 25 | only one WHERE
      SELECT a FROM t SELECT b FROM t          | 17 | semicolon
      SELECT a FROM t WHERE a IN SELECT 1      | 28 | brackets of its own
      SELECT 1 IN (a FROM t WHERE a > 8)       | 14 | Add SELECT before a.
      SELECT 1 NOT IN (DISTINCT a FROM t)      | 18 | Add SELECT before DISTINCT.
      SELECT EXISTS (* FROM t)                 | 16 | Add SELECT before *.
      SELECT EXISTS (FROM t)                   | 16 | Add SELECT and its columns before FROM.
      SELECT 1 > (AVG(a) FROM t)               | 13 | Add SELECT before AVG.
      SELECT 1 > ANY (a FROM t)                | 17 | Add SELECT before a.
      SELECT 1 > ALL (a FROM t)                | 17 | Add SELECT before a.
      SELECT * FROM (a, COUNT(*) n FROM t) u   | 16 | Add SELECT before a.
      SELECT * FROM u JOIN ((a + 1) b FROM t) v | 23 | Add SELECT before (.
      WITH w AS (a FROM t) SELECT * FROM w     | 12 | Add SELECT before a.
      SELECT 1 IN (a FROM t UNION SELECT 2)    | 14 | Add SELECT before a.
      UPDATE t SET a = (MAX(b) FROM u)         | 19 | Add SELECT before MAX.
      SELECT 1 IN (SELCT a FROM t)             | 14 | Did you mean SELECT?
      a, b FROM t                              |  1 | Add SELECT before a.
      DELTE FROM t                             |  1 | Did you mean DELETE?
      SELECT 1 UNION a FROM t                  | 16 | starts with SELECT
      CREATE VIEW v AS a FROM t                | 18 | starts with SELECT
      INSERT INTO t (a) a FROM u               | 19 | Add SELECT before a.
      SELECT 1 IN (selected FROM t)            | 14 | Add SELECT before selected.
      SELECT (a + b FROM t                     | 15 | a comma or )
      SELECT EXTRACT(YEAR FROM a b)            | 28 | expected )
      SELECT (1 + 2                            | 14 | never closed
      SELECT 1 + 2)                            | 13 | no ( to match
      SELECT TOP 5 a FROM t                    |  8 | LIMIT
      SELECT * FROM a FULL OUTER JOIN b ON 1   | 22 | UNION of the two
      SELECT a FROM t WHERE a IS 5             | 28 | use = or <>
      SELECT COUNT (a) FROM t                  |  8 | Remove the space
      CREATE TABLE t (`key` INT, order INT)    | 28 | backticks: `order`
      CREATE TABLE t (a VARCHAR)               | 19 | needs a length
      CREATE TABLE t (a VARCAHR(3))            | 19 | Did you mean VARCHAR?
      CREATE TABLE t (a INT PRIMARY KEY (a))   | 23 | comma is missing
      CREATE TABLE t (a INT b INT)             | 23 | a comma or )
      DELETE * FROM t                          |  8 | Write DELETE FROM
      SELECT \u2018a\u2019                               |  8 | curly quote
      SELECT 1 \u2212 2                             | 10 | Unicode minus
      SELECT 1 INTO OUTFILE 'x'                | 15 | not allowed
      """)
  void namesTheSlipAndItsPlace(String sql, int column, String advice) {
    SqlError error = refusal(sql);
    assertThat(error.kind()).isEqualTo(SqlError.Kind.INVALID);
    assertThat(error.describe()).contains("line 1, column " + column + ":", advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      DELETE FROM t RETURNING a                                   | RETURNING
      CREATE TABLE t (p INET6)                                    | INET6
      SHOW PROCESSLIST                                            | SHOW PROCESSLIST
      """)
  void namesValidMySqlThatItCannotRun(String sql, String construct) {
    assertThat(refusal(sql).kind()).isEqualTo(SqlError.Kind.UNSUPPORTED);
    assertThat(refusal(sql).sentence()).contains(construct);
  }

  @Test
  void countsLinesFromTheStartOfTheScript() {
    assertThat(refusal("SELECT 1;\r\n\n  SELECT 2 +;").describe()).contains("line 3, column 13");
  }

  @Test
  void readsAStatementBeforeLookingAtTheNext() {
    MySqlParser parser = new MySqlParser("SELECT 1; SELECT 'open", ServerVariant.MARIADB);
    assertThat(parser.next().span().text()).isEqualTo("SELECT 1");
    assertThatThrownBy(parser::next).isInstanceOf(SqlError.class);
  }

  @Test
  void dropsPastedMarksOutsideLiteralsOnly() {
    Statement query =
        MySqlEngine.MARIADB
            .dialect()
            .statement("\ufeffSEL\u200bECT\u00a0na\u200eme, 'a\u00a0\u200b\u2019'");
    assertThat(query.find(Expression.ColumnName.class).get(0).name()).isEqualTo("name");
    assertThat(query.find(Expression.Literal.class).get(0).text()).isEqualTo("a\u00a0\u200b\u2019");
  }

  @Test
  void numbersParametersWithinEachStatement() {
    List<Statement> script =
        MySqlEngine.MARIADB.dialect().parse("SELECT ?, ? LIMIT ?; DELETE FROM t WHERE a = ?");
    assertThat(script.get(0).find(Expression.Parameter.class))
        .extracting(Expression.Parameter::index)
        .containsExactly(0, 1, 2);
    assertThat(script.get(1).find(Expression.Parameter.class).get(0).index()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "NOT ",
        "- ",
        "1 + ",
        "CASE WHEN ",
        "ABS(",
        "@a := ",
        "1 BETWEEN 0 AND ",
        "1 UNION SELECT ",
        "INTERVAL "
      })
  void refusesDeepNestingAsALimit(String repeated) {
    assertThat(refusal("SELECT " + repeated.repeat(20_000) + "1").kind())
        .isEqualTo(SqlError.Kind.LIMIT);
  }
}
