package org.lectern.grader.runtime.database.mysql.query;

import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.value.Values;

/** Where an expression stands, which decides what it may use. */
enum Clause {
  SELECT("the select list"),
  ON("ON"),
  WHERE("WHERE"),
  GROUP_BY("GROUP BY"),
  HAVING("HAVING"),
  ORDER_BY("ORDER BY"),
  AGGREGATE("an aggregate"),
  WINDOW("a window function"),
  OTHER("this place");

  private final String words;

  Clause(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  boolean allowsAggregates() {
    return this == SELECT || this == HAVING || this == ORDER_BY || this == WINDOW;
  }

  boolean allowsWindows() {
    return this == SELECT || this == ORDER_BY;
  }

  SqlError refuseAggregate(Span span) {
    String advice =
        switch (this) {
          case WHERE ->
              " WHERE tests each row before there are groups. Use HAVING to test a group, or put the aggregate in a subquery.";
          case AGGREGATE -> " Compute the inner one in a subquery in FROM.";
          default -> "";
        };
    return SqlError.invalid(
            1111,
            "An aggregate such as %s cannot be used in %s.%s"
                .formatted(Values.quoted(span.text()), words, advice))
        .at(span);
  }

  SqlError refuseWindow(Span span) {
    int number = this == AGGREGATE ? 4074 : this == WINDOW ? 4016 : 4015;
    return SqlError.invalid(
            number,
            "A window function cannot be used in "
                + words
                + ". Compute it in a subquery in FROM, and use its name outside.")
        .at(span);
  }
}
