package org.lectern.grader.kind.sql.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.DialectTraits;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.TableSource.JoinKind;
import org.lectern.grader.runtime.database.syntax.Write;

/** The one-step changes to a node, each of which a learner might make or leave out. */
public final class SqlEdits {
  private static final String COMPARISON = "<=>|<=|>=|<>|!=|[<>=]";
  private static final String JOIN = "\\b((INNER|CROSS|LEFT|RIGHT)\\s+)?(OUTER\\s+)?JOIN\\b";
  private static final String UNION = "\\bUNION(\\s+(ALL|DISTINCT))?\\b";

  private SqlEdits() {}

  /** Makes a comparison include its boundary, or exclude it. */
  public static Optional<SqlEdit> boundary(Expression.Binary binary) {
    return switch (binary.operator()) {
      case LESS -> operator(binary, "<=");
      case LESS_OR_EQUAL -> operator(binary, "<");
      case GREATER -> operator(binary, ">=");
      case GREATER_OR_EQUAL -> operator(binary, ">");
      default -> Optional.empty();
    };
  }

  static Optional<SqlEdit> opposite(Expression.Binary binary, DialectTraits traits) {
    return switch (binary.operator()) {
      case LESS, LESS_OR_EQUAL -> operator(binary, ">");
      case GREATER, GREATER_OR_EQUAL -> operator(binary, "<");
      case EQUAL -> operator(binary, "<>");
      case NOT_EQUAL -> operator(binary, "=");
      case PLUS -> operator(binary, "-");
      case MINUS, TIMES -> operator(binary, "+");
      case DIVIDE -> operator(binary, " " + traits.otherDivision() + " ");
      default -> connective(binary);
    };
  }

  /** Turns AND into OR, and OR into AND. */
  public static Optional<SqlEdit> connective(Expression.Binary binary) {
    return switch (binary.operator()) {
      case AND -> operator(binary, "OR");
      case OR -> operator(binary, "AND");
      default -> Optional.empty();
    };
  }

  private static Optional<SqlEdit> operator(Expression.Binary binary, String replacement) {
    String pattern =
        binary.operator().isComparison() ? COMPARISON : "\\bAND\\b|\\bOR\\b|&&|\\|\\||[-+*/]";
    return SqlEdit.replaceBetween(binary.left(), binary.right(), pattern, replacement);
  }

  /** Adds to a whole number. */
  public static Optional<SqlEdit> shift(Expression expression, int amount) {
    return expression instanceof Expression.Literal literal
            && literal.kind() == Expression.Literal.Kind.INTEGER
            && literal.text().length() < 10
        ? Optional.of(
            new SqlEdit(literal.span(), String.valueOf(Long.parseLong(literal.text()) + amount)))
        : Optional.empty();
  }

  /** Changes the kind of a join, by replacing its keywords. */
  public static Optional<SqlEdit> joinKind(TableSource.Join join, String keywords) {
    boolean conditional = join.on() != null || !join.using().isEmpty() || join.natural();
    return conditional && join.kind() != JoinKind.COMMA
        ? SqlEdit.replaceBetween(join.left(), join.right(), JOIN, keywords)
        : Optional.empty();
  }

  /** Adds DISTINCT or ALL where it is absent, and drops it where it is present. */
  public static Optional<SqlEdit> duplicates(Node node) {
    if ((node instanceof Select select && select.distinct())
        || (node instanceof Expression.Aggregate call
            && call.distinct()
            && !call.arguments().isEmpty())) {
      return SqlEdit.replace(node.span(), "\\bDISTINCT\\b", "");
    }
    if (node instanceof Select) {
      return SqlEdit.replace(node.span(), "\\bSELECT\\b", "SELECT DISTINCT");
    }
    if (node instanceof Expression.Aggregate call
        && call.name().equals("COUNT")
        && !call.arguments().isEmpty()) {
      return SqlEdit.replace(node.span(), "\\(", "(DISTINCT ");
    }
    if (node instanceof SetOperation union && union.kind() == SetOperation.Kind.UNION) {
      return SqlEdit.replaceBetween(
          union.left(), union.right(), UNION, union.all() ? "UNION" : "UNION ALL");
    }
    return Optional.empty();
  }

  /** Sorts by a key in the other direction. */
  public static SqlEdit direction(OrderKey key) {
    Span span = key.span();
    String other = key.descending() ? "ASC" : "DESC";
    Span suffix = new Span(span.source(), key.expression().span().end(), span.end());
    return SqlEdit.replace(suffix, "\\b(ASC|DESC)\\b", other)
        .orElse(SqlEdit.insert(span, span.end(), " " + other));
  }

  /** The conditions that AND joins, or the condition itself. */
  public static List<Expression> conjuncts(@Nullable Expression condition) {
    if (condition instanceof Expression.Binary binary && binary.operator() == Operator.AND) {
      return Stream.concat(conjuncts(binary.left()).stream(), conjuncts(binary.right()).stream())
          .toList();
    }
    return condition == null ? List.of() : List.of(condition);
  }

  /** The WHERE condition of a query or a write. */
  public static @Nullable Expression where(Node node) {
    if (node instanceof Select select) {
      return select.where();
    }
    if (node instanceof Write.Update update) {
      return update.where();
    }
    return node instanceof Write.Delete delete ? delete.where() : null;
  }
}
