package org.lectern.grader.runtime.database.mysql.parse;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Parameter;
import org.lectern.grader.runtime.database.syntax.Expression.Star;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Window;

/** Parses queries: WITH, SELECT, set operations, ORDER BY and LIMIT. */
final class QueryParser {
  private static final Set<String> SELECT_OPTIONS =
      Keywords.words(
          """
          ALL DISTINCT DISTINCTROW HIGH_PRIORITY STRAIGHT_JOIN SQL_SMALL_RESULT SQL_BIG_RESULT
          SQL_BUFFER_RESULT SQL_CACHE SQL_NO_CACHE SQL_CALC_FOUND_ROWS""");

  private final TokenCursor in;
  private final ExpressionParser expressions;
  private List<Expression> into = List.of();
  private boolean outermost;

  QueryParser(TokenCursor in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
  }

  /** A query that stands alone, and so may have INTO. */
  Query statement() {
    outermost = true;
    return query();
  }

  Query bracketed() {
    in.expect("(");
    Query query = new QueryParser(in).query();
    in.expect(")");
    return query;
  }

  Query query() {
    in.enter();
    int start = in.start();
    boolean hasWith = in.take("WITH");
    boolean recursive = hasWith && in.take("RECURSIVE");
    List<Query.CommonTable> with = hasWith ? in.list(this::commonTable) : List.of();

    QueryBody body = union();
    List<OrderKey> orderBy = expressions.orderBy();
    Query.Limit limit = limit();
    into();
    locking();
    into();
    if (body instanceof Query inner
        && with.isEmpty()
        && orderBy.isEmpty()
        && limit == null
        && into.isEmpty()) {
      return in.leave(inner);
    }
    return in.leave(new Query(in.from(start), with, recursive, body, orderBy, limit, into));
  }

  Query.CommonTable commonTable() {
    int start = in.start();
    String name = in.name("a name for the query");
    List<String> columns = in.at("(") ? in.columnNames() : List.of();
    in.expect("AS");
    Query query = bracketed();
    return new Query.CommonTable(in.from(start), name, columns, query);
  }

  private QueryBody union() {
    int start = in.start();
    QueryBody left = intersection();
    while (in.takeAny("UNION", "EXCEPT")) {
      SetOperation.Kind kind = SetOperation.Kind.valueOf(in.peek(-1).key());
      boolean all = !in.take("DISTINCT") && in.take("ALL");
      QueryBody right = intersection();
      left = new SetOperation(in.from(start), kind, all, left, right);
    }
    return left;
  }

  private QueryBody intersection() {
    int start = in.start();
    QueryBody left = operand();
    while (in.take("INTERSECT")) {
      boolean all = !in.take("DISTINCT") && in.take("ALL");
      QueryBody right = operand();
      left = new SetOperation(in.from(start), SetOperation.Kind.INTERSECT, all, left, right);
    }
    return left;
  }

  private QueryBody operand() {
    if (in.at("VALUES") || in.at("TABLE")) {
      return new ShortQueryParser(in).query();
    }
    return in.at("(") ? bracketed() : select();
  }

  private Select select() {
    int start = in.start();
    in.expect("SELECT");
    Set<String> options = new HashSet<>();
    while (SELECT_OPTIONS.contains(in.peek().key())) {
      options.add(in.next().key());
      if (in.peek(-1).is("SQL_CACHE")) {
        in.onlyMariaDb("SQL_CACHE", "Leave it out.");
      }
    }
    boolean distinct = options.contains("DISTINCT") || options.contains("DISTINCTROW");
    if (distinct && options.contains("ALL")) {
      throw SyntaxAdvice.refuse(1221, in.from(start), "Use either ALL or DISTINCT, not both.");
    }
    List<Select.Item> items = in.list(this::item);
    into();
    TableSource from = in.take("FROM") && !in.take("DUAL") ? new FromParser(in).sources() : null;
    Expression where = expressions.after("WHERE");
    List<OrderKey> groupBy = List.of();
    boolean rollup = false;
    if (in.take("GROUP")) {
      in.expect("BY");
      rollup = in.take("ROLLUP", "(");
      groupBy = expressions.orderKeys();
      if (rollup) {
        in.expect(")");
      }
    }
    rollup |= !groupBy.isEmpty() && in.take("WITH", "ROLLUP");
    Expression having = expressions.after("HAVING");
    List<Select.NamedWindow> windows = in.take("WINDOW") ? in.list(this::window) : List.of();
    return new Select(
        in.from(start),
        distinct,
        options.contains("SQL_CALC_FOUND_ROWS"),
        items,
        from,
        where,
        groupBy,
        rollup,
        having,
        windows);
  }

  private Select.Item item() {
    int start = in.start();
    if (in.at("*") && in.peek(-1).is(",")) {
      throw SyntaxAdvice.syntax(
          in.here(),
          "A bare * must come first in the list. Move it there, or name its table, as in t.*.");
    }
    if (in.peek(1).is(".") && in.peek(3).is(".") && in.peek(4).is("*")) {
      in.name("a database's name");
      in.next();
    }
    if (in.at("*") || (in.peek(1).is(".") && in.peek(2).is("*"))) {
      String table = in.at("*") ? null : in.name("a table's name");
      in.take(".");
      in.next();
      return new Select.Item(in.from(start), new Star(in.from(start), table), null);
    }
    Expression expression = expressions.expression();
    Span span = in.from(start);
    boolean announced = in.take("AS");
    if (in.at(SqlToken.Type.STRING)
        || (announced ? in.peek().isName() : FromParser.atBareAlias(in))) {
      return new Select.Item(span, expression, in.next().text());
    } else if (announced) {
      throw in.expected("a name for the column");
    }
    return new Select.Item(span, expression, null);
  }

  private Select.NamedWindow window() {
    int start = in.start();
    String name = in.name("a name for the window");
    in.expect("AS");
    Window window = new AggregateParser(in, expressions).window();
    return new Select.NamedWindow(in.from(start), name, window);
  }

  /** A LIMIT, or the standard's OFFSET and FETCH, if one comes next. */
  Query.@Nullable Limit limit() {
    int start = in.start();
    if (in.take("LIMIT")) {
      Expression first = count();
      if (in.take(",")) {
        Expression count = count();
        return new Query.Limit(in.from(start), count, first, false);
      }
      Expression offset = in.take("OFFSET") ? count() : null;
      return new Query.Limit(in.from(start), first, offset, false);
    }
    Expression offset = in.take("OFFSET") ? count() : null;
    if (offset != null) {
      in.oneOf("ROW", "ROWS");
    }
    if (!in.take("FETCH")) {
      return offset == null
          ? null
          : new Query.Limit(in.from(start), number(Long.MAX_VALUE), offset, false);
    }
    in.oneOf("FIRST", "NEXT");
    Expression count = in.at("ROW") || in.at("ROWS") ? number(1) : count();
    in.oneOf("ROW", "ROWS");
    boolean withTies = in.take("WITH", "TIES");
    if (!withTies) {
      in.expect("ONLY");
    }
    return new Query.Limit(in.from(start), count, offset, withTies);
  }

  private Expression number(long value) {
    return new Literal(in.here(), Literal.Kind.INTEGER, Long.toString(value));
  }

  Expression count() {
    if (in.at("?")) {
      return new Parameter(in.span(in.next()), in.nextParameter());
    } else if (in.at(SqlToken.Type.INTEGER) && new BigInteger(in.peek().text()).bitLength() <= 64) {
      return new Literal(in.here(), Literal.Kind.INTEGER, in.next().text());
    } else if (in.peek().isName() && in.scope() != null) {
      return OperandParser.target(in);
    } else if (in.peek().isName()) {
      throw SyntaxAdvice.refuse(1327, in.here(), "LIMIT takes a plain whole number, not a name.");
    }
    throw in.expected("a plain whole number");
  }

  private void into() {
    if (!outermost || !into.isEmpty() || !in.take("INTO")) {
      return;
    }
    if (in.at("OUTFILE") || in.at("DUMPFILE")) {
      throw SyntaxAdvice.noFiles(in.here(), "INTO " + in.peek().key());
    }
    into = in.list(() -> OperandParser.target(in));
  }

  /** Skips a locking clause. No other session shares the data, so it has no effect. */
  private void locking() {
    if (in.take("FOR", "UPDATE")
        || in.take("FOR", "SHARE")
        || in.take("LOCK", "IN", "SHARE", "MODE")) {
      if (in.take("OF")) {
        in.list(in::tableName);
      }
      if (!in.take("NOWAIT")) {
        in.take("SKIP", "LOCKED");
      }
    }
  }
}
