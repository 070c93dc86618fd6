package org.lectern.grader.runtime.database.mysql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.runtime.database.mysql.function.Aggregates;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;

/** Whatever value meets a function, an operator or a column, the outcome is rows or an error. */
class OddArgumentsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 10);
  private static final List<String> VALUES =
      List.of(
          "NULL",
          "0",
          "-1",
          "3",
          "2.5",
          "1/3",
          "1e308",
          "-1e-300",
          "9223372036854775807",
          "-9223372036854775808",
          "18446744073709551615",
          "99999999999999999999999999.9",
          "''",
          "'%Y %j %W'",
          "'é😀'",
          "'12abc'",
          "'0000-00-00'",
          "'2024-02-31'",
          "'9999-12-31 23:59:59.9'",
          "DATE '2024-02-29'",
          "TIME '-838:59:59'",
          "NOW(3)",
          "0xFF00",
          "X''",
          "'2024-00-10' + INTERVAL 1 DAY",
          "STR_TO_DATE('31 2', '%d %m')");
  private static final List<String> TYPES =
      List.of(
          "TINYINT",
          "BIGINT UNSIGNED",
          "DECIMAL(5,2)",
          "FLOAT",
          "DOUBLE(4,1)",
          "BIT(64)",
          "YEAR",
          "CHAR(2)",
          "TINYTEXT",
          "BINARY(2)",
          "ENUM('a')",
          "SET('a')",
          "DATE",
          "TIME(2)",
          "TIMESTAMP");

  private final Random random = new Random(1);
  private final MySqlSession session = MySqlSession.inMemory(ServerVariant.MARIADB, "sample");
  private final List<String> crashes = new ArrayList<>();

  @Test
  void noFunctionCrashes() {
    Stream.concat(ScalarCompiler.functionNames().stream(), Aggregates.NAMES.stream())
        .forEach(
            name -> {
              for (int count = 1; count <= 3; count++) {
                attempt(
                    "SELECT "
                        + name
                        + Stream.generate(() -> "?")
                            .limit(count)
                            .collect(Collectors.joining(", ", "(", ")")));
              }
            });
    assertThat(crashes).isEmpty();
  }

  @Test
  void noOperatorCrashes() {
    for (String operator : "+ - * / DIV % & << = < <=> LIKE REGEXP XOR".split(" ")) {
      attempt("SELECT ? " + operator + " ?");
    }
    for (String unit : "SECOND MONTH WEEK DAY_MICROSECOND YEAR_MONTH".split(" ")) {
      attempt("SELECT ? - INTERVAL ? " + unit + ", EXTRACT(" + unit + " FROM ?)");
    }
    for (String type :
        "SIGNED UNSIGNED DECIMAL(3,1) FLOAT CHAR(1) BINARY DATE TIME DATETIME(2)".split(" ")) {
      attempt("SELECT CAST(? AS " + type + ")");
    }
    attempt("SELECT -?, ? BETWEEN ? AND ?, ? IN (?, ?)");
    attempt("SELECT ? UNION SELECT ? ORDER BY 1");
    assertThat(crashes).isEmpty();
  }

  @Test
  void noColumnCrashes() {
    for (String type : TYPES) {
      session.run("CREATE OR REPLACE TABLE t (a " + type + ", UNIQUE (a))");
      attempt("INSERT IGNORE INTO t VALUES (?); SELECT a, a + 1, a < ? FROM t ORDER BY a");
      attempt(
          "CREATE OR REPLACE TABLE u (a "
              + type
              + " DEFAULT (?)) SELECT ? AS b; SHOW CREATE TABLE u; ALTER TABLE u MODIFY b "
              + type);
    }
    assertThat(crashes).isEmpty();
  }

  private void attempt(String template) {
    for (int round = 0; round < ROUNDS; round++) {
      String sql = template;
      while (sql.contains("?")) {
        sql = sql.replaceFirst("\\?", "(" + VALUES.get(random.nextInt(VALUES.size())) + ")");
      }
      try {
        Transcript.of(session, sql);
      } catch (RuntimeException crash) {
        crashes.add(sql + ": " + crash);
        return;
      }
    }
  }
}
