package org.lectern.grader.kind.sql;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lectern.grader.kind.sql.Ferries.assertRight;
import static org.lectern.grader.kind.sql.Ferries.assertWrong;
import static org.lectern.grader.kind.sql.Ferries.exercise;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.grader.kind.Judge;

class SubtleAnswersTest {
  private static final String MAY =
      "SELECT boat_id FROM trips WHERE day BETWEEN '2023-05-01' AND '2023-05-31'";

  @Test
  void anyExpressionOnAColumnCanBeForbidden() {
    Judge judge = exercise(MAY, "forbid", "function on day");
    assertRight(judge, MAY.replace("'2023-05-31'", "LAST_DAY('2023-05-01')"));
    for (String wrapped :
        List.of(
            MAY.replace("day", "DATE(trips.`DAY`)"),
            MAY.replace("day", "day + INTERVAL 0 DAY"),
            MAY.replace("day", "CAST(day AS CHAR)"),
            MAY.replace("day", "IF(day") + ", 1, 0)",
            "SELECT boat_id FROM trips WHERE day REGEXP '^2023-05'",
            "WITH t (b, d) AS (SELECT boat_id, day FROM trips)"
                + " SELECT b FROM t WHERE LEFT(d, 7) = '2023-05'")) {
      assertWrong(judge, wrapped, "an index on day cannot help");
    }
  }

  @Test
  void aForbiddenColumnMustExist() {
    assertThatThrownBy(() -> exercise(MAY, "forbid", "function on dya").grade(MAY))
        .hasMessageContaining("no table has a column \"dya\"");
  }

  @Test
  void turningAutocommitOffOpensATransaction() {
    String first = "UPDATE trips SET fare = 1;";
    String second = "UPDATE boats SET seats = 9;";
    Judge judge = exercise("BEGIN;" + first + second + "COMMIT", "require", "transaction");
    assertRight(judge, "SET autocommit = 0;" + first + second + "COMMIT");
    assertRight(judge, "SET @@session.autocommit = OFF;" + first + second + "SET autocommit = 1");
    assertRight(judge, "SET autocommit = FALSE; COMMIT;" + first + second + "COMMIT");
    assertWrong(judge, "SET autocommit = 0;" + first + "COMMIT;" + second + "COMMIT", "halfway");
    assertWrong(judge, "SET autocommit = 0;" + first + "SET autocommit = 1;" + second, "halfway");
    assertWrong(judge, "SET autocommit = 1;" + first + second + "COMMIT", "a transaction");
  }

  @Test
  void groupsThatTieOnlyAfterRoundingAreTried() {
    String rates =
        "SELECT drive, ROUND(AVG(seats)) AS mean FROM boats GROUP BY drive ORDER BY %s, drive";
    assertWrong(exercise(rates.formatted("mean")), rates.formatted("AVG(seats)"), "order");
  }
}
