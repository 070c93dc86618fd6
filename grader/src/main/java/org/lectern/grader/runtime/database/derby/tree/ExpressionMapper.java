package org.lectern.grader.runtime.database.derby.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.sf.jsqlparser.expression.AnyComparisonExpression;
import net.sf.jsqlparser.expression.BinaryExpression;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.NotExpression;
import net.sf.jsqlparser.expression.NullValue;
import net.sf.jsqlparser.expression.SignedExpression;
import net.sf.jsqlparser.expression.StringValue;
import net.sf.jsqlparser.expression.WhenClause;
import net.sf.jsqlparser.expression.operators.relational.Between;
import net.sf.jsqlparser.expression.operators.relational.ExistsExpression;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.expression.operators.relational.IsNullExpression;
import net.sf.jsqlparser.expression.operators.relational.LikeExpression;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.AllColumns;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Window;

/** Maps JSqlParser's expressions to the shared tree. */
final class ExpressionMapper {
  private static final Set<String> AGGREGATES =
      Set.of(
          "COUNT", "SUM", "AVG", "MIN", "MAX", "STDDEV_POP", "STDDEV_SAMP", "VAR_POP", "VAR_SAMP");
  private static final String UNIT = "SQL_TSI_";

  private final TermCursor cursor;
  private final QueryMapper queries;

  ExpressionMapper(TermCursor cursor, QueryMapper queries) {
    this.cursor = cursor;
    this.queries = queries;
  }

  /** Maps the expression that follows a word, if there is one. */
  @Nullable Expression after(String word, @Nullable Object node) {
    if (node == null) {
      return null;
    }
    cursor.expect(word);
    return map(node);
  }

  /** Maps a list, such as a function's arguments. */
  List<Expression> all(@Nullable ExpressionList<?> list) {
    if (list instanceof ParenthesedExpressionList) {
      return List.of(map(list));
    }
    return list == null ? List.of() : cursor.each(list, this::map);
  }

  Expression map(Object node) {
    int start = cursor.position();
    if (node instanceof ParenthesedExpressionList<?> list) {
      List<Expression> values = inParentheses(list);
      return values.size() == 1 ? values.get(0) : new Expression.Row(cursor.since(start), values);
    } else if (node instanceof ParenthesedSelect select) {
      Query query = queries.inParentheses(select);
      return new Expression.Subquery(cursor.since(start), query);
    } else if (node instanceof LikeExpression like) {
      return likeOrIn(like);
    } else if (node instanceof BinaryExpression binary) {
      return binary(binary);
    } else if (node instanceof Function call) {
      return call(call);
    } else if (node instanceof CaseExpression choice) {
      return choice(choice);
    } else if (node instanceof Column) {
      return named(cursor.name());
    } else if (node instanceof LongValue
        || node instanceof StringValue
        || node instanceof NullValue) {
      return literal(cursor.take());
    } else if (node instanceof AllColumns) {
      Term star = cursor.take();
      return new Expression.Star(star.span(), star.qualifier(0));
    } else if (node instanceof SignedExpression signed) {
      boolean minus = cursor.take().is("-");
      Expression operand = map(signed.getExpression());
      return minus ? new Expression.Unary(cursor.since(start), Operator.NEGATE, operand) : operand;
    }
    return test(node);
  }

  private Expression test(Object node) {
    int start = cursor.position();
    if (node instanceof NotExpression not) {
      cursor.expect("NOT");
      Expression operand = map(not.getExpression());
      return new Expression.Unary(cursor.since(start), Operator.NOT, operand);
    } else if (node instanceof ExistsExpression exists) {
      cursor.expect("EXISTS");
      if (map(exists.getRightExpression()) instanceof Expression.Subquery subquery) {
        return new Expression.Exists(cursor.since(start), subquery.query());
      }
    } else if (node instanceof IsNullExpression test) {
      Expression operand = map(test.getLeftExpression());
      cursor.expect("IS");
      boolean negated = cursor.accept("NOT");
      cursor.expect("NULL");
      return new Expression.IsNull(cursor.since(start), operand, negated);
    } else if (node instanceof Between between) {
      Expression operand = map(between.getLeftExpression());
      boolean negated = cursor.accept("NOT");
      cursor.expect("BETWEEN");
      Expression low = map(between.getBetweenExpressionStart());
      cursor.expect("AND");
      Expression high = map(between.getBetweenExpressionEnd());
      return new Expression.Between(cursor.since(start), operand, negated, low, high);
    }
    throw new UnreadableSql();
  }

  private List<Expression> inParentheses(ParenthesedExpressionList<?> list) {
    cursor.expect("(");
    List<Expression> values = cursor.each(list, this::map);
    cursor.expect(")");
    return values;
  }

  private Expression likeOrIn(LikeExpression like) {
    int start = cursor.position();
    Expression operand = map(like.getLeftExpression());
    boolean negated = cursor.accept("NOT");
    if (cursor.accept("LIKE")) {
      Expression pattern = map(like.getRightExpression());
      Expression escape = cursor.accept("ESCAPE") ? literal(cursor.take()) : null;
      return new Expression.Like(cursor.since(start), operand, negated, pattern, escape);
    }
    cursor.expect("IN");
    Expression right = map(like.getRightExpression());
    if (right instanceof Expression.Subquery subquery) {
      return new Expression.InQuery(cursor.since(start), operand, negated, subquery.query());
    }
    List<Expression> values = right instanceof Expression.Row row ? row.values() : List.of(right);
    return new Expression.InList(cursor.since(start), operand, negated, values);
  }

  private Expression binary(BinaryExpression binary) {
    int start = cursor.position();
    Expression left = map(binary.getLeftExpression());
    String symbol = cursor.take().word();
    if (binary.getRightExpression() instanceof AnyComparisonExpression any) {
      boolean all = cursor.take().is("ALL");
      Query query = queries.inParentheses(any.getSelect());
      return new Expression.Quantified(cursor.since(start), left, operator(symbol), all, query);
    }
    Expression right = map(binary.getRightExpression());
    return symbol.equals("||")
        ? new Expression.Call(cursor.since(start), symbol, List.of(left, right))
        : new Expression.Binary(cursor.since(start), operator(symbol), left, right);
  }

  static Operator operator(String typed) {
    String symbol = typed.equals("!=") || typed.equals("^=") ? "<>" : typed;
    return Arrays.stream(Operator.values())
        .filter(operator -> operator.symbol().equals(symbol))
        .findFirst()
        .orElseThrow(UnreadableSql::new);
  }

  private Expression call(Function call) {
    int start = cursor.position();
    String name = cursor.name().name();
    cursor.expect("(");
    boolean distinct = cursor.accept("DISTINCT");
    List<Expression> arguments = all(call.getParameters());
    cursor.expect(")");
    Span span = cursor.since(start);
    if (AGGREGATES.contains(name)) {
      List<Expression> values =
          arguments.stream().filter(each -> !(each instanceof Expression.Star)).toList();
      return new Expression.Aggregate(span, name, distinct, values, List.of(), null, null);
    }
    if (name.equals("TIMESTAMPADD")
        && arguments.size() == 3
        && arguments.get(0) instanceof Literal unit) {
      Expression amount = arguments.get(1);
      arguments =
          List.of(new Expression.Interval(amount.span(), amount, unit.text()), arguments.get(2));
    }
    return new Expression.Call(span, name, arguments);
  }

  private Expression choice(CaseExpression choice) {
    int start = cursor.position();
    cursor.expect("CASE");
    Expression operand =
        choice.getSwitchExpression() == null ? null : map(choice.getSwitchExpression());
    List<Expression.When> branches = new ArrayList<>();
    for (WhenClause branch : choice.getWhenClauses()) {
      int from = cursor.position();
      cursor.expect("WHEN");
      Expression condition = map(branch.getWhenExpression());
      cursor.expect("THEN");
      Expression result = map(branch.getThenExpression());
      branches.add(new Expression.When(cursor.since(from), condition, result));
    }
    Expression otherwise = after("ELSE", choice.getElseExpression());
    cursor.expect("END");
    return new Expression.Case(cursor.since(start), operand, branches, otherwise);
  }

  /** The library takes every lone word for a column. */
  private static Expression named(Term term) {
    Span span = term.span();
    if (term.word().startsWith(UNIT)) {
      return new Literal(span, Literal.Kind.STRING, term.word().substring(UNIT.length()));
    }
    return switch (term.word()) {
      case "TRUE", "FALSE" -> new Literal(span, Literal.Kind.BOOLEAN, term.is("TRUE") ? "1" : "0");
      case "DEFAULT" -> new Expression.Default(span, null);
      case "CURRENT_DATE",
          "CURRENT_TIME",
          "CURRENT_TIMESTAMP",
          "CURRENT_USER",
          "SESSION_USER",
          "USER",
          "NEXT VALUE" ->
          new Expression.Call(span, term.word(), List.of());
      case "OVER" ->
          new Expression.WindowCall(
              span, "ROW_NUMBER", List.of(), new Window(span, null, List.of(), List.of(), null));
      default -> column(term);
    };
  }

  static Expression.ColumnName column(Term term) {
    return new Expression.ColumnName(
        term.span(), term.qualifier(2), term.qualifier(1), term.name());
  }

  static Literal literal(Term term) {
    String text = term.span().text();
    if (term.is("NULL")) {
      return new Literal(term.span(), Literal.Kind.NULL, "");
    } else if (!term.isConstant()) {
      throw new UnreadableSql();
    } else if (text.startsWith("'")) {
      return new Literal(term.span(), Literal.Kind.STRING, Term.unquoted(text));
    } else if (text.endsWith("'")) {
      return new Literal(term.span(), Literal.Kind.HEX, Term.unquoted(text.substring(1)));
    }
    Literal.Kind fraction = text.matches("[\\d.]+") ? Literal.Kind.DECIMAL : Literal.Kind.DOUBLE;
    return new Literal(term.span(), text.matches("\\d+") ? Literal.Kind.INTEGER : fraction, text);
  }
}
