package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Call;
import org.lectern.grader.runtime.database.syntax.Expression.Cast;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Default;
import org.lectern.grader.runtime.database.syntax.Expression.InsertedValue;
import org.lectern.grader.runtime.database.syntax.Expression.Interval;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Match;
import org.lectern.grader.runtime.database.syntax.Expression.Row;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TypeName;

/** Parses function calls, including those that have a grammar of their own. */
final class CallParser {
  /** These may be written without parentheses. */
  private static final Set<String> BARE =
      Keywords.words(
          """
          CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_USER LOCALTIME LOCALTIMESTAMP UTC_DATE
          UTC_TIME UTC_TIMESTAMP""");

  private static final Set<String> RESERVED_NAMES =
      Keywords.words(
          """
          CHAR CONVERT CUME_DIST DATABASE DEFAULT DENSE_RANK FIRST_VALUE GROUPING IF INSERT JSON_TABLE
          LAG LAST_VALUE LEAD LEFT MATCH MOD NTH_VALUE NTILE PERCENT_RANK RANK REPEAT REPLACE RIGHT ROW
          ROW_NUMBER SCHEMA VALUES""");

  /** With a space before the parenthesis, MySQL does not take these for its own functions. */
  private static final Set<String> UNSPACED =
      Keywords.words(
          """
          ADDDATE BIT_AND BIT_OR BIT_XOR CAST COUNT CURDATE CURTIME DATE_ADD DATE_SUB EXTRACT
          GROUP_CONCAT MAX MID MIN NOW POSITION STD STDDEV STDDEV_POP STDDEV_SAMP SUBDATE SUBSTR
          SUBSTRING SUM TRIM VARIANCE VAR_POP VAR_SAMP""");

  private final TokenCursor in;
  private final ExpressionParser expressions;
  private final int start;

  CallParser(TokenCursor in, ExpressionParser expressions) {
    this.in = in;
    this.expressions = expressions;
    this.start = in.start();
  }

  static boolean startsCall(TokenCursor in) {
    SqlToken name = in.peek();
    return BARE.contains(name.key())
        || (in.peek(1).is("(") && (name.isName() || RESERVED_NAMES.contains(name.key())));
  }

  Expression call() {
    SqlToken word = in.next();
    String name = word.text().toUpperCase(Locale.ROOT);
    if (!in.at("(")) {
      return new Call(in.from(start), name, List.of());
    }
    if (in.start() > word.end() && UNSPACED.contains(name) && !isOnlyInvisible(word.end())) {
      boolean parses = !in.peek(1).is("*") && !in.peek(1).is("DISTINCT");
      throw SyntaxAdvice.refuse(
          parses ? 1630 : 1064,
          in.span(word),
          "Remove the space between " + word.text() + " and its bracket. MySQL allows none there.");
    }
    if (AggregateParser.reads(name)) {
      return new AggregateParser(in, expressions).call(start, name);
    }
    if (name.equals("PERCENTILE_CONT") || name.equals("PERCENTILE_DISC")) {
      throw SqlError.unsupported(name).at(in.span(word));
    }
    in.expect("(");
    return switch (name) {
      case "CAST" -> cast();
      case "CONVERT" -> convert();
      case "MATCH" -> match();
      case "JSON_VALUE" -> new JsonSyntaxParser(in).value(start);
      case "DEFAULT", "VALUES", "VALUE" -> columnValue(name);
      default -> ordinary(name);
    };
  }

  private boolean isOnlyInvisible(int from) {
    return in.here()
        .source()
        .substring(from, in.start())
        .chars()
        .allMatch(c -> WhitespaceSkipper.isInvisible((char) c));
  }

  private Expression ordinary(String name) {
    List<Expression> arguments = arguments(name);
    String charset = name.equals("CHAR") && in.take("USING") ? charset() : null;
    in.expect(")");
    Span span = in.from(start);
    requireArity(span, name, arguments.size());
    if (name.equals("ROW")) {
      return new Row(span, arguments);
    }
    Call call = new Call(span, name.equals("POSITION") ? "LOCATE" : name, arguments);
    return charset == null ? call : new Cast(span, call, TypeParser.plain(span, "CHAR", charset));
  }

  private List<Expression> arguments(String name) {
    List<Expression> arguments = new ArrayList<>();
    switch (name) {
      case "TRIM" -> arguments.addAll(trim());
      case "EXTRACT" -> {
        arguments.add(keyword(in.here(), OperandParser.unit(in)));
        in.expect("FROM");
        arguments.add(expressions.expression());
      }
      case "TIMESTAMPDIFF", "TIMESTAMPADD", "GET_FORMAT" -> {
        Span span = in.here();
        boolean format = name.equals("GET_FORMAT");
        arguments.add(
            keyword(
                span,
                format
                    ? in.oneOf("DATE", "TIME", "DATETIME", "TIMESTAMP")
                    : OperandParser.unit(in)));
        in.expect(",");
        arguments.addAll(expressions.expressions());
      }
      case "POSITION" -> {
        arguments.add(expressions.arithmetic());
        in.expect("IN");
        arguments.add(expressions.expression());
      }
      default -> {
        if (!in.at(")")) {
          arguments.addAll(expressions.expressions());
        }
      }
    }
    if (arguments.size() == 1
        && (name.startsWith("SUBSTR") || name.equals("MID"))
        && in.take("FROM")) {
      arguments.add(expressions.expression());
      if (in.take("FOR")) {
        arguments.add(expressions.expression());
      }
    }
    if ((name.equals("DATE_ADD") || name.equals("DATE_SUB"))
        && !(arguments.size() == 2 && arguments.get(1) instanceof Interval)) {
      throw SyntaxAdvice.syntax(
          in.here(),
          name + " takes a date and an interval, as in " + name + "(d, INTERVAL 1 DAY).");
    }
    return arguments;
  }

  private List<Expression> trim() {
    Span place = in.here();
    boolean sided = in.takeAny("LEADING", "TRAILING", "BOTH");
    Expression side = keyword(place, sided ? in.peek(-1).key() : "BOTH");
    Expression first = sided && in.at("FROM") ? keyword(place, " ") : expressions.expression();
    if (!sided && !in.at("FROM")) {
      return List.of(first);
    }
    in.expect("FROM");
    return List.of(expressions.expression(), side, first);
  }

  /** For these functions the number of arguments is part of MySQL's grammar. */
  private static void requireArity(Span span, String name, int count) {
    String wanted =
        switch (name) {
          case "DATE", "TIME", "YEAR", "MONTH", "DAY", "HOUR", "MINUTE", "SECOND", "ASCII" ->
              count == 1 ? "" : "one argument";
          case "LEFT", "RIGHT", "MOD", "REPEAT", "TRUNCATE", "ADDDATE", "SUBDATE", "GET_FORMAT" ->
              count == 2 ? "" : "two arguments";
          case "IF", "REPLACE", "TIMESTAMPDIFF", "TIMESTAMPADD" ->
              count == 3 ? "" : "three arguments";
          case "INSERT" -> count == 4 ? "" : "four arguments";
          case "SUBSTRING", "SUBSTR", "MID" ->
              count == 2 || count == 3 ? "" : "two or three arguments";
          case "ROW" -> count >= 2 ? "" : "two arguments or more";
          default -> "";
        };
    if (!wanted.isEmpty()) {
      throw SyntaxAdvice.syntax(
          span, name + " takes " + wanted + ", but here it has " + count + ".");
    }
  }

  private static Expression keyword(Span span, String word) {
    return new Literal(span, Literal.Kind.STRING, word);
  }

  private Expression cast() {
    Expression operand = expressions.expression();
    in.expect("AS");
    TypeName type = new TypeParser(in).castType();
    // ARRAY is for an index on the values in a JSON array.
    return finishCast(
        operand, in.take("ARRAY") ? TypeParser.plain(type.span(), "JSON", null) : type);
  }

  private Expression convert() {
    Expression operand = expressions.expression();
    if (in.take("USING")) {
      String charset = charset();
      return finishCast(
          operand,
          TypeParser.plain(in.here(), charset.equals("binary") ? "BINARY" : "CHAR", charset));
    }
    in.expect(",");
    return finishCast(operand, new TypeParser(in).castType());
  }

  private String charset() {
    return in.word("a character set").toLowerCase(Locale.ROOT);
  }

  private Expression finishCast(Expression operand, TypeName type) {
    in.expect(")");
    return new Cast(in.from(start), operand, type);
  }

  private Expression columnValue(String name) {
    ColumnName column = OperandParser.column(in);
    in.expect(")");
    return name.equals("DEFAULT")
        ? new Default(in.from(start), column)
        : new InsertedValue(in.from(start), column);
  }

  private Expression match() {
    List<ColumnName> columns = in.list(() -> OperandParser.column(in));
    in.expect(")", "AGAINST", "(");
    in.enter();
    Expression search = in.leave(expressions.arithmetic());
    boolean booleanMode = in.take("IN", "BOOLEAN", "MODE");
    if (!booleanMode && in.take("IN")) {
      in.expect("NATURAL", "LANGUAGE", "MODE");
    }
    boolean expands = !booleanMode && in.take("WITH", "QUERY", "EXPANSION");
    in.expect(")");
    return new Match(in.from(start), columns, search, booleanMode, expands);
  }
}
