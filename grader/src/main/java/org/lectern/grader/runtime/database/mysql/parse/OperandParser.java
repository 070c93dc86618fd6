package org.lectern.grader.runtime.database.mysql.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Call;
import org.lectern.grader.runtime.database.syntax.Expression.Case;
import org.lectern.grader.runtime.database.syntax.Expression.Cast;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Exists;
import org.lectern.grader.runtime.database.syntax.Expression.Interval;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Parameter;
import org.lectern.grader.runtime.database.syntax.Expression.Row;
import org.lectern.grader.runtime.database.syntax.Expression.Subquery;
import org.lectern.grader.runtime.database.syntax.Expression.SystemVariable;
import org.lectern.grader.runtime.database.syntax.Expression.UserVariable;
import org.lectern.grader.runtime.database.syntax.Expression.VariableAssignment;
import org.lectern.grader.runtime.database.syntax.Expression.When;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.value.CharacterSet;

/** Parses operands: constants, names, variables, parentheses and {@code CASE}. */
record OperandParser(TokenCursor in, ExpressionParser expressions) {

  Expression operand() {
    return switch (in.peek().type()) {
      case STRING -> string();
      case INTEGER -> literal(Literal.Kind.INTEGER);
      case DECIMAL -> literal(Literal.Kind.DECIMAL);
      case DOUBLE -> literal(Literal.Kind.DOUBLE);
      case HEX -> literal(Literal.Kind.HEX);
      case BIT -> literal(Literal.Kind.BIT);
      case USER_VARIABLE -> userVariable();
      case SYMBOL, END -> symbol();
      case WORD, QUOTED_NAME -> word();
    };
  }

  private Literal literal(Literal.Kind kind) {
    return new Literal(in.here(), kind, in.next().text());
  }

  /** Strings side by side are one string. */
  private Literal string() {
    int start = in.start();
    StringBuilder text = new StringBuilder();
    while (in.at(SqlToken.Type.STRING)) {
      text.append(in.next().text());
    }
    return new Literal(in.from(start), Literal.Kind.STRING, text.toString());
  }

  private Expression userVariable() {
    int start = in.start();
    String name = in.next().text();
    if (in.take(":=")) {
      Expression value = expressions.expression();
      return new VariableAssignment(in.from(start), name, value);
    }
    return new UserVariable(in.from(start), name);
  }

  private Expression symbol() {
    int start = in.start();
    if (in.take("?")) {
      return new Parameter(in.from(start), in.nextParameter());
    } else if (in.take("@@")) {
      String name = systemVariable(in);
      return new SystemVariable(in.from(start), name);
    } else if (in.atBracketedQuery()) {
      Query query = new QueryParser(in).bracketed();
      return new Subquery(in.from(start), query);
    } else if (in.at("(")) {
      List<Expression> values = in.bracketed(expressions::expression);
      return values.size() == 1 ? values.get(0) : new Row(in.from(start), values);
    }
    throw in.at("{") ? in.unsupported("ODBC escapes in braces") : in.expected("a value");
  }

  /** The name after @@, without its scope. */
  static String systemVariable(TokenCursor in) {
    String name = in.word("a variable's name");
    return (in.take(".") ? in.word("a variable's name") : name).toLowerCase(Locale.ROOT);
  }

  private Expression word() {
    int start = in.start();
    String key = in.peek().key();
    SqlToken.Type following = in.peek(1).type();
    if (in.takeAny("NULL")) {
      return new Literal(in.from(start), Literal.Kind.NULL, "");
    } else if (in.takeAny("TRUE", "FALSE")) {
      return new Literal(in.from(start), Literal.Kind.BOOLEAN, key.equals("TRUE") ? "1" : "0");
    } else if (in.takeAny("CASE")) {
      return choice(start);
    } else if (in.takeAny("EXISTS")) {
      Query query = new QueryParser(in).bracketed();
      return new Exists(in.from(start), query);
    } else if (in.takeAny("INTERVAL")) {
      return interval(start);
    } else if (following == SqlToken.Type.STRING && in.takeAny("DATE", "TIME", "TIMESTAMP")) {
      String text = in.string();
      return new Literal(in.from(start), Literal.Kind.valueOf(key), text);
    } else if ((following == SqlToken.Type.STRING
            || following == SqlToken.Type.HEX
            || following == SqlToken.Type.BIT)
        && key.startsWith("_")
        && CharacterSet.exists(key.substring(1).toLowerCase(Locale.ROOT))) {
      in.next();
      Expression text = operand();
      String type = key.equals("_BINARY") ? "BINARY" : "CHAR";
      if (type.equals("CHAR") && in.at("COLLATE")) {
        return new Cast(
            in.from(start),
            text,
            TypeParser.plain(in.from(start), type, key.substring(1).toLowerCase(Locale.ROOT)));
      }
      return type.equals("CHAR") && following == SqlToken.Type.STRING
          ? text
          : new Cast(in.from(start), text, TypeParser.plain(in.from(start), type, null));
    } else if (CallParser.startsCall(in)) {
      return new CallParser(in, expressions).call();
    } else if (!in.peek().isName()) {
      throw in.expected("a value");
    }
    ColumnName name = column(in);
    if (in.at("(") && name.table() != null && name.database() == null) {
      List<Expression> arguments =
          in.take("(", ")") ? List.of() : in.bracketed(expressions::expression);
      return new Call(
          in.from(start), (name.table() + "." + name.name()).toUpperCase(Locale.ROOT), arguments);
    }
    ProgramScope scope = in.scope();
    return scope == null ? name : scope.resolve(name);
  }

  /** A variable that gets a value, as after INTO. */
  static Expression target(TokenCursor in) {
    ProgramScope scope = in.scope();
    if (in.at(SqlToken.Type.USER_VARIABLE)) {
      return new UserVariable(in.here(), in.next().text());
    } else if (scope != null && !in.peek(1).is(".")) {
      return scope.variable(in.here(), in.name("a variable's name"));
    }
    throw SyntaxAdvice.refuse(
        1327,
        in.here(),
        scope == null
            ? "INTO takes variables such as @total. To fill a table, use INSERT ... SELECT or CREATE TABLE ... SELECT."
            : "INTO takes only variables. To fill a column of NEW, write SET NEW.name = (SELECT ...).");
  }

  static ColumnName column(TokenCursor in) {
    int start = in.start();
    String database = null;
    String table = null;
    String name = in.name("a column's name");
    while (database == null && in.takeAny(".")) {
      database = table;
      table = name;
      name = in.name("a column's name");
    }
    return new ColumnName(in.from(start), database, table, name);
  }

  private Expression choice(int start) {
    Expression operand = in.at("WHEN") ? null : expressions.expression();
    List<When> branches = new ArrayList<>();
    do {
      int branch = in.start();
      in.expect("WHEN");
      Expression condition = expressions.expression();
      in.expect("THEN");
      Expression result = expressions.expression();
      branches.add(new When(in.from(branch), condition, result));
    } while (in.at("WHEN"));
    Expression otherwise = expressions.after("ELSE");
    in.expect("END");
    return new Case(in.from(start), operand, branches, otherwise);
  }

  private Expression interval(int start) {
    if (in.at("(") && holdsComma()) {
      List<Expression> arguments = in.bracketed(expressions::expression);
      return new Call(in.from(start), "INTERVAL", arguments);
    }
    Expression amount = expressions.expression();
    String unit = unit(in);
    return new Interval(in.from(start), amount, unit);
  }

  /** Tells the function {@code INTERVAL(a, b)} from {@code INTERVAL (a) DAY}. */
  private boolean holdsComma() {
    int depth = 1;
    for (int ahead = 1; depth > 0 && in.peek(ahead).type() != SqlToken.Type.END; ahead++) {
      SqlToken token = in.peek(ahead);
      if (depth == 1 && token.is(",")) {
        return true;
      }
      depth += token.depthChange();
    }
    return false;
  }

  static String unit(TokenCursor in) {
    String unit = in.peek().key().replace("SQL_TSI_", "");
    if (!Keywords.INTERVAL_UNITS.contains(unit)) {
      throw in.expected("a unit such as DAY, MONTH or YEAR (without an S)");
    }
    in.next();
    return unit;
  }
}
