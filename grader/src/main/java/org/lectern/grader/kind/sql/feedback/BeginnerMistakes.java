package org.lectern.grader.kind.sql.feedback;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.DialectTraits;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Write;

/** Finds habits from English or Java that are valid SQL, but mean something else there. */
public final class BeginnerMistakes {
  private BeginnerMistakes() {}

  /** The first such mistake in a wrong answer, unless the solution does the same. */
  public static Optional<SqlAdvice> in(SqlScript answer, SqlScript solution) {
    return first(solution).isPresent()
        ? Optional.empty()
        : first(answer).or(() -> missingComma(answer, solution));
  }

  /** {@code SELECT a b} is one column named b, where the solution selects a column b. */
  private static Optional<SqlAdvice> missingComma(SqlScript answer, SqlScript solution) {
    for (Node node : answer.nodes()) {
      if (node instanceof Select.Item item
          && item.expression() instanceof Expression.ColumnName
          && item.alias() != null
          && followsWithoutAs(item)
          && selects(solution, item.alias())
          && !selects(answer, item.alias())) {
        return SqlAdvice.at(
            "A comma is missing before %1$s. Without it, %1$s is only a new heading for %2$s."
                .formatted(item.alias(), SqlMutants.brief(item.span().text())),
            item.span());
      }
    }
    return Optional.empty();
  }

  private static boolean followsWithoutAs(Select.Item item) {
    return !item.span().source().substring(item.span().end()).matches("(?is)\\s*AS\\b.*");
  }

  private static boolean selects(SqlScript script, String column) {
    return script.nodes().stream()
        .anyMatch(
            node ->
                node instanceof Select.Item item
                    && item.expression() instanceof Expression.ColumnName name
                    && name.name().equalsIgnoreCase(column));
  }

  private static Optional<SqlAdvice> first(SqlScript script) {
    return script.nodes().stream()
        .flatMap(node -> Stream.ofNullable(mistake(node, script.traits())))
        .findFirst();
  }

  private static @Nullable SqlAdvice mistake(Node node, DialectTraits traits) {
    if (node instanceof Write.Assignment assignment
        && assignment.value() instanceof Expression.Binary and
        && and.operator() == Operator.AND
        && and.right() instanceof Expression.Binary second
        && second.operator() == Operator.EQUAL
        && second.left() instanceof Expression.ColumnName) {
      return new SqlAdvice(
          "In SET, put a comma between two assignments. With AND, all the rest becomes one condition, whose 1 or 0 goes into "
              + assignment.column().name()
              + ".",
          second.span());
    }
    if (!(node instanceof Expression.Binary binary)) {
      return null;
    }
    if (binary.operator() == Operator.PLUS && (isWords(binary.left()) || isWords(binary.right()))) {
      return new SqlAdvice(
          "In %s, + only adds numbers. %s joins texts."
              .formatted(traits.product(), traits.concatenation()),
          binary.span());
    }
    Expression alone =
        binary.operator() == Operator.OR ? SqlEdits.conjuncts(binary.right()).get(0) : null;
    if (alone instanceof Expression.Literal literal
        && literal.kind() != Expression.Literal.Kind.BOOLEAN
        && binary.left() instanceof Expression.Binary) {
      return new SqlAdvice(
          "Each side of OR must be a whole condition, and "
              + SqlMutants.brief(alone.span().text())
              + " alone is compared with nothing. Repeat the column, or use IN with a list.",
          alone.span());
    }
    return null;
  }

  private static boolean isWords(Expression expression) {
    return expression instanceof Expression.Literal literal
        && literal.kind() == Expression.Literal.Kind.STRING
        && !literal.text().matches("-?\\d.*");
  }
}
