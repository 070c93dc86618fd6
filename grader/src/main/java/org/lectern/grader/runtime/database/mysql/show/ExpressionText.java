package org.lectern.grader.runtime.database.mysql.show;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.Values;

/** Writes a CHECK, a default or a generated column as the server does in SHOW CREATE TABLE. */
record ExpressionText(TableDefinition table, ServerVariant variant) {
  private static final int NOT = 4;
  private static final int BETWEEN = 5;
  private static final int COMPARISON = 6;
  private static final int ATOM = 20;

  String of(Expression node) {
    if (!isMySql()) {
      return plain(node);
    }
    if (node instanceof Literal literal) {
      return literal.kind() == Literal.Kind.STRING
          ? "_utf8mb4" + plain(node)
          : literal.kind() == Literal.Kind.BOOLEAN
              ? node.span().text().toLowerCase(Locale.ROOT)
              : plain(node);
    } else if (node instanceof Expression.Unary unary) {
      return unary.operator() == Operator.NOT
          ? "(not(" + of(unary.operand()) + "))"
          : unary.operator().symbol() + "(" + of(unary.operand()) + ")";
    } else if (node instanceof Expression.Like like && like.negated() && like.escape() == null) {
      return "(not((" + of(like.operand()) + " like " + of(like.pattern()) + ")))";
    } else if (node instanceof Expression.Regexp test && !test.negated()) {
      return "regexp_like" + list(List.of(test.operand(), test.pattern()));
    }
    // MySQL puts each operation in brackets.
    return node instanceof ColumnName
            || node instanceof Expression.Call
            || node instanceof Expression.Interval
        ? plain(node)
        : "(" + plain(node) + ")";
  }

  private boolean isMySql() {
    return variant.has(ServerDifference.MYSQL_SHOW_FORMAT);
  }

  private String plain(Expression node) {
    if (node instanceof Literal literal) {
      return switch (literal.kind()) {
        case STRING -> "'" + literal.text().replace("\\", "\\\\").replace("'", "\\'") + "'";
        case NULL -> "NULL";
        case BOOLEAN -> literal.text();
        default -> node.span().text();
      };
    }
    if (node instanceof ColumnName name) {
      return Values.identifier(table.column(name.name()).name());
    }
    if (node instanceof Expression.Binary binary) {
      int level = level(node);
      boolean chain =
          isMySql()
              && level <= 3
              && binary.left() instanceof Expression.Binary first
              && first.operator() == binary.operator();
      return (chain ? plain(binary.left()) : operand(binary.left(), level))
          + " "
          + symbol(binary.operator())
          + " "
          + operand(binary.right(), level <= 3 ? level : level + 1);
    }
    if (node instanceof Expression.Unary unary) {
      return (unary.operator() == Operator.NOT ? "!" : unary.operator().symbol())
          + operand(unary.operand(), ATOM);
    }
    if (node instanceof Expression.Call call
        && call.name().matches("TRIM|EXTRACT|TIMESTAMP(DIFF|ADD)|GET_FORMAT")
        && call.arguments().size() > 1) {
      // Their keywords are texts in the tree, and would not be read back as such.
      return node.span().text();
    }
    if (node instanceof Expression.Call call) {
      return mainName(call.name().toLowerCase(Locale.ROOT)) + list(call.arguments());
    }
    if (node instanceof Expression.Interval step) {
      return "interval " + of(step.amount()) + " " + step.unit().toLowerCase(Locale.ROOT);
    }
    return predicate(node);
  }

  private String predicate(Expression node) {
    if (node instanceof Expression.IsNull test) {
      return operand(test.operand(), COMPARISON) + (test.negated() ? " is not null" : " is null");
    }
    if (node instanceof Expression.Between test) {
      return operand(test.operand(), COMPARISON + 1)
          + (test.negated() ? " not" : "")
          + " between "
          + operand(test.low(), COMPARISON)
          + " and "
          + operand(test.high(), COMPARISON);
    }
    if (node instanceof Expression.InList test) {
      return operand(test.operand(), COMPARISON + 1)
          + (test.negated() ? " not in " : " in ")
          + list(test.values());
    }
    if (node instanceof Expression.Like test && test.escape() == null) {
      return operand(test.operand(), COMPARISON + 1)
          + (test.negated() ? "  not like " : " like ")
          + of(test.pattern());
    }
    if (node instanceof Expression.Regexp test && !test.negated()) {
      return operand(test.operand(), COMPARISON + 1) + " regexp " + of(test.pattern());
    }
    return node.span().text();
  }

  private String list(List<Expression> values) {
    return values.stream().map(this::of).collect(Collectors.joining(",", "(", ")"));
  }

  private String operand(Expression node, int least) {
    return !isMySql() && level(node) < least ? "(" + of(node) + ")" : of(node);
  }

  private String mainName(String function) {
    if (isMySql() && function.matches("now|upper|lower|length")) {
      return function;
    }
    return switch (function) {
      case "now", "localtime", "localtimestamp" -> "current_timestamp";
      case "current_date" -> "curdate";
      case "current_time" -> "curtime";
      case "upper" -> "ucase";
      case "lower" -> "lcase";
      case "length" -> "octet_length";
      case "substring" -> "substr";
      case "character_length" -> "char_length";
      default -> function;
    };
  }

  private String symbol(Operator operator) {
    return operator == Operator.MOD && !isMySql()
        ? "MOD"
        : operator == Operator.DIV ? "DIV" : operator.symbol().toLowerCase(Locale.ROOT);
  }

  /** The precedence of a node: higher binds more tightly. */
  private static int level(Expression node) {
    if (node instanceof Expression.Binary binary) {
      return switch (binary.operator()) {
        case OR -> 1;
        case XOR -> 2;
        case AND -> NOT - 1;
        case BIT_OR -> 7;
        case BIT_AND -> 8;
        case SHIFT_LEFT, SHIFT_RIGHT -> 9;
        case PLUS, MINUS -> 10;
        case TIMES, DIVIDE, DIV, MOD -> 11;
        case BIT_XOR -> 12;
        default -> COMPARISON;
      };
    }
    boolean test =
        node instanceof Expression.IsNull
            || node instanceof Expression.InList
            || node instanceof Expression.Like
            || node instanceof Expression.Regexp;
    return node instanceof Expression.Between ? BETWEEN : test ? COMPARISON : ATOM;
  }
}
