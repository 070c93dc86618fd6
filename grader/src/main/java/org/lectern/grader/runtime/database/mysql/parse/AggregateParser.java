package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.function.Aggregates;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Aggregate;
import org.lectern.grader.runtime.database.syntax.Expression.Interval;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Parameter;
import org.lectern.grader.runtime.database.syntax.Expression.WindowCall;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Window;

/** Parses aggregates, window functions and windows. */
record AggregateParser(TokenCursor in, ExpressionParser expressions) {
  private static final Set<String> TAKE_DISTINCT =
      Keywords.words("AVG COUNT GROUP_CONCAT MAX MIN SUM");
  private static final Set<String> WINDOW_FUNCTIONS =
      Keywords.words(
          """
          CUME_DIST DENSE_RANK FIRST_VALUE LAG LAST_VALUE LEAD MEDIAN NTH_VALUE NTILE PERCENT_RANK
          RANK ROW_NUMBER""");

  static boolean reads(String name) {
    return Aggregates.NAMES.contains(name) || WINDOW_FUNCTIONS.contains(name);
  }

  /** Parses a call from its opening parenthesis. */
  Expression call(int start, String name) {
    in.expect("(");
    return Aggregates.NAMES.contains(name) ? aggregate(start, name) : windowFunction(start, name);
  }

  private Expression aggregate(int start, String name) {
    // MariaDB builds this array as it does GROUP_CONCAT, with the same options.
    boolean array = name.equals("JSON_ARRAYAGG") && !in.has(ServerDifference.JSON_TYPE);
    boolean distinct =
        (array || TAKE_DISTINCT.contains(name)) && in.takeAny("DISTINCT", "DISTINCTROW");
    boolean concat = name.equals("GROUP_CONCAT");
    if (!distinct) {
      in.take("ALL");
    }
    List<Expression> arguments;
    if (name.equals("COUNT") && !distinct && in.take("*")) {
      arguments = List.of();
    } else if (concat || name.equals("JSON_OBJECTAGG") || (distinct && name.equals("COUNT"))) {
      arguments = expressions.expressions();
    } else {
      arguments = List.of(expressions.expression());
      if (in.at(",")) {
        throw SyntaxAdvice.syntax(
            in.here(), name + " takes one argument, and works down its rows.");
      }
    }
    List<OrderKey> orderBy = concat || array ? expressions.orderBy() : List.of();
    String separator = concat && in.take("SEPARATOR") ? in.string() : null;
    Query.Limit limit = concat || array ? new QueryParser(in).limit() : null;
    in.expect(")");
    if (!in.at("OVER")) {
      return new Aggregate(in.from(start), name, distinct, arguments, orderBy, separator, limit);
    }
    if (concat || (distinct && !name.startsWith("M"))) {
      throw SyntaxAdvice.refuse(
          1235,
          in.from(start),
          "MySQL does not allow " + (concat ? name : "DISTINCT") + " with OVER.");
    }
    return over(start, name, arguments);
  }

  private Expression windowFunction(int start, String name) {
    List<Expression> arguments = in.at(")") ? List.of() : expressions.expressions();
    in.expect(")");
    if (name.equals("MEDIAN") && in.has(ServerDifference.NO_MARIADB_EXTENSIONS) && !in.at("OVER")) {
      return new Expression.Call(in.from(start), name, arguments);
    }
    int count = arguments.size();
    boolean fits =
        switch (name) {
          case "LAG", "LEAD" -> count >= 1 && count <= 3;
          case "NTH_VALUE" -> count == 2;
          case "FIRST_VALUE", "LAST_VALUE", "NTILE", "MEDIAN" -> count == 1;
          default -> count == 0;
        };
    if (!fits) {
      throw SyntaxAdvice.syntax(
          in.from(start),
          name + " does not take " + count + (count == 1 ? " argument." : " arguments."));
    }
    if (in.take("FROM", "LAST") || in.take("IGNORE", "NULLS")) {
      throw SyntaxAdvice.refuse(
          in.variant().errorNumber(1064, 1235),
          in.from(start),
          "MySQL does not allow "
              + in.peek(-2).key()
              + " "
              + in.peek(-1).key()
              + " after "
              + name
              + "().");
    }
    in.take("FROM", "FIRST");
    in.take("RESPECT", "NULLS");
    return over(start, name, arguments);
  }

  private Expression over(int start, String name, List<Expression> arguments) {
    in.expect("OVER");
    Window window =
        in.at("(")
            ? window()
            : new Window(in.here(), in.name("a window in brackets"), List.of(), List.of(), null);
    return new WindowCall(in.from(start), name, arguments, window);
  }

  Window window() {
    int start = in.start();
    in.expect("(");
    String base = in.peek().isName() ? in.next().text() : null;
    List<Expression> partitionBy = List.of();
    if (in.take("PARTITION")) {
      in.expect("BY");
      partitionBy = expressions.orderKeys().stream().map(OrderKey::expression).toList();
    }
    List<OrderKey> orderBy = expressions.orderBy();
    Window.Frame frame = in.at("ROWS") || in.at("RANGE") ? frame() : null;
    in.expect(")");
    return new Window(in.from(start), base, partitionBy, orderBy, frame);
  }

  private Window.Frame frame() {
    int start = in.start();
    boolean rows = in.next().is("ROWS");
    boolean between = in.take("BETWEEN");
    Window.Bound first = bound();
    Window.Bound last = new Window.Bound(first.span(), Window.Edge.CURRENT_ROW, null);
    if (between) {
      in.expect("AND");
      last = bound();
    }
    if (first.edge().compareTo(last.edge()) > 0
        || first.edge() == Window.Edge.UNBOUNDED_FOLLOWING
        || last.edge() == Window.Edge.UNBOUNDED_PRECEDING) {
      throw SyntaxAdvice.refuse(4014, in.from(start), "This frame ends before it starts.");
    }
    return new Window.Frame(in.from(start), rows, first, last);
  }

  private Window.Bound bound() {
    int start = in.start();
    if (in.take("CURRENT")) {
      in.expect("ROW");
      return new Window.Bound(in.from(start), Window.Edge.CURRENT_ROW, null);
    }
    Expression offset = in.take("UNBOUNDED") ? null : new OperandParser(in, expressions).operand();
    if (offset != null
        && !(offset instanceof Literal
            || offset instanceof Interval
            || offset instanceof Parameter)) {
      throw SyntaxAdvice.syntax(
          offset.span(), "A frame's bound is a number, UNBOUNDED or CURRENT ROW.");
    }
    String side = in.oneOf("PRECEDING", "FOLLOWING");
    return new Window.Bound(
        in.from(start), Window.Edge.valueOf(offset == null ? "UNBOUNDED_" + side : side), offset);
  }
}
