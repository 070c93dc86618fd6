package org.lectern.grader.kind.sql.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

  private SqlEdits() {}

  /** Lets in or shuts out the boundary of a comparison. */
  public static Optional<SqlEdit> boundary(Expression.Binary binary) {
    return switch (binary.operator()) {
      case LESS -> operator(binary, "<=");
      case LESS_OR_EQUAL -> operator(binary, "<");
      case GREATER -> operator(binary, ">=");
      case GREATER_OR_EQUAL -> operator(binary, ">");
      default -> Optional.empty();
    };
  }

  static Optional<SqlEdit> opposite(Expression.Binary binary) {
    return switch (binary.operator()) {
      case LESS, LESS_OR_EQUAL -> operator(binary, ">");
      case GREATER, GREATER_OR_EQUAL -> operator(binary, "<");
      case EQUAL -> operator(binary, "<>");
      case NOT_EQUAL -> operator(binary, "=");
      case PLUS -> operator(binary, "-");
      case MINUS, TIMES -> operator(binary, "+");
      case DIVIDE -> operator(binary, "DIV");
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
    return between(binary.left(), binary.right(), pattern)
        .map(place -> new SqlEdit(place, replacement.equals("DIV") ? " DIV " : replacement));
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

  /** Makes a join one of another kind, given as its keywords. */
  public static Optional<SqlEdit> joinKind(TableSource.Join join, String keywords) {
    boolean conditional = join.on() != null || !join.using().isEmpty() || join.natural();
    return conditional && join.kind() != JoinKind.COMMA
        ? between(join.left(), join.right(), JOIN).map(place -> new SqlEdit(place, keywords))
        : Optional.empty();
  }

  /** Adds DISTINCT or ALL where it is absent, and drops it where it is present. */
  public static Optional<SqlEdit> duplicates(Node node) {
    Span span = node.span();
    if (node instanceof Select select) {
      return SqlEdit.find(
              span, span.start(), span.end(), select.distinct() ? "\\bDISTINCT\\b" : "\\bSELECT\\b")
          .map(place -> new SqlEdit(place, select.distinct() ? "" : "SELECT DISTINCT"));
    }
    if (node instanceof Expression.Aggregate call && !call.arguments().isEmpty()) {
      if (call.distinct()) {
        return SqlEdit.find(span, span.start(), span.end(), "\\bDISTINCT\\b")
            .map(place -> new SqlEdit(place, ""));
      }
      return call.name().equals("COUNT")
          ? SqlEdit.find(span, span.start(), span.end(), "\\(")
              .map(place -> new SqlEdit(place, "(DISTINCT "))
          : Optional.empty();
    }
    if (node instanceof SetOperation union && union.kind() == SetOperation.Kind.UNION) {
      return between(union.left(), union.right(), "\\bUNION(\\s+(ALL|DISTINCT))?\\b")
          .map(place -> new SqlEdit(place, union.all() ? "UNION" : "UNION ALL"));
    }
    return Optional.empty();
  }

  /** Sorts by a key in the other direction. */
  public static SqlEdit direction(OrderKey key) {
    Span span = key.span();
    String other = key.descending() ? "ASC" : "DESC";
    return SqlEdit.find(span, key.expression().span().end(), span.end(), "\\b(ASC|DESC)\\b")
        .map(place -> new SqlEdit(place, other))
        .orElse(SqlEdit.insert(span, span.end(), " " + other));
  }

  private static Optional<Span> between(Node left, Node right, String pattern) {
    return SqlEdit.find(left.span(), left.span().end(), right.span().start(), pattern);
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
