package org.lectern.grader.mysql.query;

import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Span;
import org.lectern.grader.mysql.value.Values;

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

  MySqlError refuseAggregate(Span span) {
    String advice =
        switch (this) {
          case WHERE ->
              " WHERE tests each row before there are groups. Use HAVING to test a group, or put the aggregate in a subquery.";
          case AGGREGATE -> " Compute the inner one in a subquery in FROM.";
          default -> "";
        };
    return MySqlError.invalid(
            1111,
            "An aggregate such as "
                + Values.quoted(span.text())
                + " cannot be used in "
                + words
                + "."
                + advice)
        .at(span);
  }

  MySqlError refuseWindow(Span span) {
    int number = this == AGGREGATE ? 4074 : this == WINDOW ? 4016 : 4015;
    return MySqlError.invalid(
            number,
            "A window function cannot be used in "
                + words
                + ". Compute it in a subquery in FROM, and use its name outside.")
        .at(span);
  }
}
