package org.lectern.grader.runtime.database.mysql.parse;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Between;
import org.lectern.grader.runtime.database.syntax.Expression.Binary;
import org.lectern.grader.runtime.database.syntax.Expression.Call;
import org.lectern.grader.runtime.database.syntax.Expression.Cast;
import org.lectern.grader.runtime.database.syntax.Expression.Collate;
import org.lectern.grader.runtime.database.syntax.Expression.Default;
import org.lectern.grader.runtime.database.syntax.Expression.InList;
import org.lectern.grader.runtime.database.syntax.Expression.InQuery;
import org.lectern.grader.runtime.database.syntax.Expression.IsNull;
import org.lectern.grader.runtime.database.syntax.Expression.IsTruth;
import org.lectern.grader.runtime.database.syntax.Expression.Like;
import org.lectern.grader.runtime.database.syntax.Expression.Quantified;
import org.lectern.grader.runtime.database.syntax.Expression.Regexp;
import org.lectern.grader.runtime.database.syntax.Expression.Unary;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;

/** Parses operators, with MySQL's precedence. */
record ExpressionParser(TokenCursor in) {
  private static final int NOT_LEVEL = 4;
  private static final int COMPARISON_LEVEL = 5;
  private static final int BIT_OR_LEVEL = 6;
  private static final Set<String> PREDICATES = Keywords.words("IN BETWEEN LIKE REGEXP RLIKE");

  Expression expression() {
    in.enter();
    return in.leave(logic(1));
  }

  List<Expression> expressions() {
    return in.list(this::expression);
  }

  Expression bracketed() {
    in.expect("(");
    Expression inner = expression();
    in.expect(")");
    return inner;
  }

  /** A value to store, which may be the word DEFAULT. */
  Expression valueOrDefault() {
    if (in.at("DEFAULT") && !in.peek(1).is("(")) {
      return new Default(in.span(in.next()), null);
    }
    return expression();
  }

  List<OrderKey> orderKeys() {
    return in.list(
        () -> {
          int start = in.start();
          Expression key = expression();
          boolean descending = !in.take("ASC") && in.take("DESC");
          return new OrderKey(in.from(start), key, descending);
        });
  }

  /** The keys of an ORDER BY, if one comes next. */
  List<OrderKey> orderBy() {
    if (!in.take("ORDER")) {
      return List.of();
    }
    in.expect("BY");
    return orderKeys();
  }

  /** The condition after this keyword, if the keyword comes next. */
  @Nullable Expression after(String keyword) {
    return in.take(keyword) ? expression() : null;
  }

  private Expression logic(int least) {
    int start = in.start();
    Expression left = negation();
    for (Operator operator = operator();
        operator != null && level(operator) >= least && level(operator) < NOT_LEVEL;
        operator = operator()) {
      in.next();
      Expression right = logic(level(operator) + 1);
      left = new Binary(in.from(start), operator, left, right);
    }
    return left;
  }

  private Expression negation() {
    int start = in.start();
    if (!in.takeAny("NOT")) {
      return comparison();
    }
    in.enter();
    Expression operand = in.leave(negation());
    return new Unary(in.from(start), Operator.NOT, operand);
  }

  private Expression comparison() {
    int start = in.start();
    Expression left = predicate();
    while (true) {
      Operator operator = operator();
      if (in.takeAny("IS")) {
        left = test(start, left);
      } else if (operator == null || !operator.isComparison()) {
        return left;
      } else {
        in.next();
        left = compared(start, left, operator);
      }
    }
  }

  private Expression compared(int start, Expression left, Operator operator) {
    boolean quantifier = in.at("ALL") || in.at("ANY", "(") || in.at("SOME", "(");
    if (quantifier && operator != Operator.NULL_SAFE_EQUAL) {
      boolean all = in.next().is("ALL");
      Query query = new QueryParser(in).bracketed();
      return new Quantified(in.from(start), left, operator, all, query);
    }
    Expression right = predicate();
    return new Binary(in.from(start), operator, left, right);
  }

  private Expression test(int start, Expression operand) {
    boolean negated = in.take("NOT");
    if (in.takeAny("NULL", "UNKNOWN")) {
      return new IsNull(in.from(start), operand, negated);
    } else if (in.takeAny("TRUE", "FALSE")) {
      return new IsTruth(in.from(start), operand, negated, in.peek(-1).is("TRUE"));
    }
    throw SyntaxAdvice.syntax(
        in.here(), "IS goes with NULL, TRUE or FALSE. To compare two values, use = or <>.");
  }

  private Expression predicate() {
    int start = in.start();
    Expression left = arithmetic();
    while (true) {
      boolean negated = in.at("NOT");
      String word = in.peek(negated ? 1 : 0).key();
      if (in.take("SOUNDS", "LIKE")) {
        Expression right = soundex(arithmetic());
        left = new Binary(in.from(start), Operator.EQUAL, soundex(left), right);
      } else if (in.take("MEMBER", "OF")) {
        Expression array = bracketed();
        left = new Expression.MemberOf(in.from(start), left, array);
      } else if (PREDICATES.contains(word)) {
        in.takeAny("NOT");
        in.next();
        left = predicate(start, left, negated, word);
      } else {
        return left;
      }
    }
  }

  private Expression predicate(int start, Expression left, boolean negated, String word) {
    if (word.equals("IN")) {
      if (in.atBracketedQuery()) {
        Query query = new QueryParser(in).bracketed();
        return new InQuery(in.from(start), left, negated, query);
      }
      List<Expression> values = in.bracketed(this::expression);
      return new InList(in.from(start), left, negated, values);
    }
    Expression right = arithmetic();
    if (word.equals("BETWEEN")) {
      in.expect("AND");
      in.enter();
      Expression high = in.leave(predicate());
      return new Between(in.from(start), left, negated, right, high);
    } else if (word.equals("LIKE")) {
      Expression escape = in.take("ESCAPE") ? arithmetic() : null;
      return new Like(in.from(start), left, negated, right, escape);
    }
    return new Regexp(in.from(start), left, negated, right);
  }

  private static Expression soundex(Expression text) {
    return new Call(text.span(), "SOUNDEX", List.of(text));
  }

  /** An expression without comparisons or logic. */
  Expression arithmetic() {
    return arithmetic(BIT_OR_LEVEL);
  }

  private Expression arithmetic(int least) {
    int start = in.start();
    Expression left = unary();
    for (Operator operator = operator();
        operator != null && level(operator) >= least;
        operator = operator()) {
      in.next();
      Expression right = arithmetic(level(operator) + 1);
      left = new Binary(in.from(start), operator, left, right);
    }
    return left;
  }

  Expression unary() {
    int start = in.start();
    if (!in.takeAny("-", "+", "~", "!", "BINARY")) {
      return collated();
    }
    String sign = in.peek(-1).key();
    in.enter();
    Expression operand = in.leave(unary());
    Span span = in.from(start);
    return switch (sign) {
      case "-" -> new Unary(span, Operator.NEGATE, operand);
      case "~" -> new Unary(span, Operator.BIT_NOT, operand);
      case "!" -> new Unary(span, Operator.NOT, operand);
      case "BINARY" -> new Cast(span, operand, TypeParser.plain(span, "BINARY", null));
      default -> operand;
    };
  }

  private Expression collated() {
    int start = in.start();
    Expression operand = new OperandParser(in, this).operand();
    if (in.at("->") || in.at("->>")) {
      operand = new JsonSyntaxParser(in).arrow(start, operand);
    }
    while (in.takeAny("COLLATE")) {
      String collation = in.word("a collation").toLowerCase(Locale.ROOT);
      operand = new Collate(in.from(start), operand, collation);
    }
    return operand;
  }

  private @Nullable Operator operator() {
    return switch (in.peek().key()) {
      case "OR", "||" -> Operator.OR;
      case "XOR" -> Operator.XOR;
      case "AND", "&&" -> Operator.AND;
      case "=" -> Operator.EQUAL;
      case "<=>" -> Operator.NULL_SAFE_EQUAL;
      case "<>", "!=" -> Operator.NOT_EQUAL;
      case "<" -> Operator.LESS;
      case "<=" -> Operator.LESS_OR_EQUAL;
      case ">" -> Operator.GREATER;
      case ">=" -> Operator.GREATER_OR_EQUAL;
      case "|" -> Operator.BIT_OR;
      case "&" -> Operator.BIT_AND;
      case "<<" -> Operator.SHIFT_LEFT;
      case ">>" -> Operator.SHIFT_RIGHT;
      case "+" -> Operator.PLUS;
      case "-" -> Operator.MINUS;
      case "*" -> Operator.TIMES;
      case "/" -> Operator.DIVIDE;
      case "DIV" -> Operator.DIV;
      case "%", "MOD" -> Operator.MOD;
      case "^" -> Operator.BIT_XOR;
      default -> null;
    };
  }

  private static int level(Operator operator) {
    return switch (operator) {
      case OR -> 1;
      case XOR -> 2;
      case AND -> 3;
      case BIT_OR -> BIT_OR_LEVEL;
      case BIT_AND -> 7;
      case SHIFT_LEFT, SHIFT_RIGHT -> 8;
      case PLUS, MINUS -> 9;
      case TIMES, DIVIDE, DIV, MOD -> 10;
      case BIT_XOR -> 11;
      default -> COMPARISON_LEVEL;
    };
  }
}
