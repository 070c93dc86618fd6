package org.lectern.grader.kind.sql.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.DatasetValue;
import org.lectern.grader.kind.sql.edit.SqlEdit;
import org.lectern.grader.kind.sql.edit.SqlEdits;
import org.lectern.grader.kind.sql.edit.SqlMutants;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.FailingDataset;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.Span;

/** The common mistakes that could explain a failing dataset, the most specific first. */
final class Repairs {
  private final SqlScript answer;
  private final SqlScript solution;
  private final FailingDataset failing;
  private final List<Repair> repairs = new ArrayList<>();

  private Repairs(SqlScript answer, SqlScript solution, FailingDataset failing) {
    this.answer = answer;
    this.solution = solution;
    this.failing = failing;
  }

  static List<Repair> of(
      SqlScript answer, SqlScript solution, FailingDataset failing, Set<Clue> clues) {
    Repairs all = new Repairs(answer, solution, failing);
    RowMismatch.Kind kind = failing.mismatches().get(0).kind();
    if (kind == RowMismatch.Kind.ROWS) {
      all.nulls();
      all.repairs.addAll(JoinRepairs.of(answer, solution, failing, clues));
      all.repairs.addAll(GroupRepairs.of(answer, solution, failing.data().schema()));
      all.boundaries();
      all.duplicates();
      all.connectives();
    }
    if (kind == RowMismatch.Kind.ROWS || kind == RowMismatch.Kind.ORDER) {
      all.directions(kind == RowMismatch.Kind.ORDER);
    }
    return all.repairs;
  }

  private void nulls() {
    for (Expression.Binary binary : answer.find(Expression.Binary.class)) {
      boolean equal = binary.operator() == Operator.EQUAL;
      if ((equal || binary.operator() == Operator.NOT_EQUAL)
          && (isNull(binary.right()) || isNull(binary.left()))) {
        String operand = text(isNull(binary.right()) ? binary.left() : binary.right());
        String test = equal ? " IS NULL" : " IS NOT NULL";
        add(
            "A comparison with NULL is never true, so %s finds nothing. Write %s%s."
                .formatted(brief(binary), SqlMutants.brief(operand), test),
            new SqlEdit(binary.span(), "(" + operand + ")" + test));
      }
    }
    if (failing.data().allRows().stream().flatMap(Arrays::stream).noneMatch(DatasetValue::isNull)) {
      return;
    }
    for (Expression.InQuery in : answer.find(Expression.InQuery.class)) {
      if (in.negated()) {
        notIn(in, in.operand());
      }
    }
    for (Expression.Unary not : answer.find(Expression.Unary.class)) {
      if (not.operator() == Operator.NOT && not.operand() instanceof Expression.InQuery in) {
        notIn(not, in.operand());
      }
    }
    for (Expression.Binary binary : answer.find(Expression.Binary.class)) {
      if (binary.operator() == Operator.NOT_EQUAL) {
        add(
            brief(binary)
                + " is not true when a value is NULL. Test for that case too, with IS NULL.",
            new SqlEdit(binary.span(), notFalse(binary)));
      }
    }
  }

  private void notIn(Expression condition, Expression operand) {
    String fixed = "(" + notFalse(condition) + " AND (" + text(operand) + ") IS NOT NULL)";
    add(
        "NOT IN finds nothing when its list holds a NULL. Try NOT EXISTS.",
        new SqlEdit(condition.span(), fixed));
  }

  /** IS NOT FALSE, in words that every dialect has. */
  private static String notFalse(Expression condition) {
    return "(CASE WHEN NOT (" + text(condition) + ") THEN 0 ELSE 1 END = 1)";
  }

  private void boundaries() {
    List<Repair> shifts = new ArrayList<>();
    for (Expression.Binary binary : answer.find(Expression.Binary.class)) {
      Optional<SqlEdit> edit = SqlEdits.boundary(binary);
      if (edit.isPresent()) {
        boolean strict =
            binary.operator() == Operator.LESS || binary.operator() == Operator.GREATER;
        String opening = "Check the boundary in " + brief(binary);
        add(
            opening
                + ": "
                + binary.operator().symbol()
                + (strict ? " leaves out" : " lets in")
                + " the case in which both sides are equal.",
            edit.get());
        boolean greater = binary.operator().compareTo(Operator.GREATER) >= 0;
        SqlEdits.shift(binary.right(), greater == strict ? 1 : -1)
            .ifPresent(
                shift -> shifts.add(new Repair(List.of(shift), opening + ": it is off by one.")));
      }
    }
    repairs.addAll(shifts);
    for (Expression.Between between : answer.find(Expression.Between.class)) {
      for (Expression end : List.of(between.high(), between.low())) {
        String without = between.negated() ? ") OR (" : ") AND NOT (";
        add(
            "Check the boundary in %s: BETWEEN includes %s itself."
                .formatted(brief(between), brief(end)),
            new SqlEdit(
                between.span(),
                "(("
                    + text(between)
                    + without
                    + text(between.operand())
                    + " = "
                    + text(end)
                    + "))"));
      }
    }
  }

  private void duplicates() {
    for (Node node : answer.nodes()) {
      SqlEdits.duplicates(node).ifPresent(edit -> add(duplicatesAdvice(node), edit));
    }
  }

  private static String duplicatesAdvice(Node node) {
    if (node instanceof SetOperation union) {
      return union.all()
          ? "UNION ALL keeps duplicate rows. UNION removes them."
          : "UNION removes duplicate rows, and here they count. UNION ALL keeps them.";
    }
    if (node instanceof Expression.Aggregate call) {
      return call.distinct()
          ? brief(call) + " skips duplicate values, and here each one counts. Leave out DISTINCT."
          : brief(call) + " counts duplicates too. COUNT(DISTINCT ...) counts each value once.";
    }
    return ((Select) node).distinct()
        ? "DISTINCT merges duplicate rows, and here each of them counts. Leave it out."
        : "The same row comes more than once. SELECT DISTINCT removes duplicates.";
  }

  private void connectives() {
    for (Expression.Binary binary : answer.find(Expression.Binary.class)) {
      if (binary.operator() == Operator.OR) {
        String advice =
            "AND binds more tightly than OR. Put brackets around the parts that OR joins.";
        if (binary.left() instanceof Expression.Binary and && and.operator() == Operator.AND) {
          bracket(and.right(), binary.right(), advice);
        }
        if (binary.right() instanceof Expression.Binary and && and.operator() == Operator.AND) {
          bracket(binary.left(), and.left(), advice);
        }
      }
    }
    for (Expression.Binary binary : answer.find(Expression.Binary.class)) {
      String advice =
          binary.operator() == Operator.OR
              ? "OR lets a row in when either condition holds. Must both hold?"
              : "AND lets a row in only when both conditions hold. Is one enough?";
      // Any missing row returns when a condition is loosened, so that alone proves nothing.
      boolean solutionHasIt =
          solution.find(Expression.Binary.class).stream()
              .anyMatch(
                  other ->
                      other.operator()
                          == (binary.operator() == Operator.OR ? Operator.AND : Operator.OR));
      SqlEdits.connective(binary)
          .filter(edit -> solutionHasIt)
          .ifPresent(edit -> add(advice, edit));
    }
  }

  private void bracket(Expression first, Expression last, String advice) {
    Span start = first.span();
    add(
        advice,
        SqlEdit.insert(start, start.start(), "("),
        SqlEdit.insert(start, last.span().end(), ")"));
  }

  private void directions(boolean ofResult) {
    for (Query query : answer.find(Query.class)) {
      for (OrderKey key :
          ofResult || query.limit() != null ? query.orderBy() : List.<OrderKey>of()) {
        add(
            "The order is reversed: ORDER BY "
                + brief(key)
                + " puts the "
                + (key.descending()
                    ? "largest first. Leave out DESC."
                    : "smallest first. Use DESC."),
            SqlEdits.direction(key));
      }
    }
  }

  private static boolean isNull(Expression expression) {
    return expression instanceof Expression.Literal literal
        && literal.kind() == Expression.Literal.Kind.NULL;
  }

  private static String text(Node node) {
    return node.span().text();
  }

  private static String brief(Node node) {
    return SqlMutants.brief(text(node));
  }

  private void add(String advice, SqlEdit... edits) {
    repairs.add(new Repair(List.of(edits), advice));
  }
}
