package org.lectern.grader.kind.sql.clue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.Engine;
import org.lectern.grader.runtime.database.RowExpression;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.QueryBody;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.SetOperation;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Values;

/** Answers questions about an expression that need no knowledge of its tables. */
public final class ExpressionFacts {
  private ExpressionFacts() {}

  /** Whether the value is a number of rows or a rank. */
  static boolean counts(Expression expression) {
    return Set.of("COUNT", "RANK", "DENSE_RANK", "ROW_NUMBER").contains(function(expression));
  }

  /** The name of the function, aggregate or window function that is called, or nothing. */
  public static String function(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call.name();
    }
    if (expression instanceof Expression.Aggregate aggregate) {
      return aggregate.name();
    }
    return expression instanceof Expression.WindowCall call ? call.name() : "";
  }

  /** The parts that give an expression its value, without the conditions that choose among them. */
  static List<Expression> operands(Expression expression) {
    List<Expression> operands = new ArrayList<>();
    if (expression instanceof Expression.Case choice) {
      choice.branches().forEach(branch -> operands.add(branch.result()));
      if (choice.otherwise() != null) {
        operands.add(choice.otherwise());
      }
    } else if (!(expression instanceof Expression.Binary binary
        && binary.operator().compareTo(Operator.GREATER_OR_EQUAL) <= 0)) {
      for (Node child : expression.children()) {
        if (child instanceof Expression operand) {
          operands.add(operand);
        }
      }
    }
    return operands;
  }

  /** What each branch of a query selects at one position. */
  static List<Expression> selected(QueryBody body, int position) {
    if (body instanceof Query query) {
      return selected(query.body(), position);
    }
    if (body instanceof SetOperation operation) {
      List<Expression> both = new ArrayList<>(selected(operation.left(), position));
      both.addAll(selected(operation.right(), position));
      return both;
    }
    List<Select.Item> items = ((Select) body).items();
    return position < items.size() ? List.of(items.get(position).expression()) : List.of();
  }

  /** What a key of GROUP BY stands for, which may be an item that it names by place or alias. */
  public static Expression grouped(Select select, OrderKey key) {
    for (int i = 0; i < select.items().size(); i++) {
      Select.Item item = select.items().get(i);
      String text = key.expression().span().text();
      if (text.equals(String.valueOf(i + 1)) || text.equalsIgnoreCase(item.alias())) {
        return item.expression();
      }
    }
    return key.expression();
  }

  /** The text of an expression that reads no data, or null for any other, and for NULL. */
  static @Nullable String constant(Engine engine, Expression expression) {
    if (expression instanceof Expression.Literal literal
        && (literal.kind() == Expression.Literal.Kind.STRING
            || literal.kind() == Expression.Literal.Kind.INTEGER)) {
      return literal.text().length() > 300 ? null : literal.text();
    }
    if (expression instanceof Expression.Interval || !isSimple(expression, 0)) {
      return null;
    }
    try {
      RowExpression compiled = engine.compile(expression, null);
      String text = Values.print(compiled.evaluate(new Object[0]), compiled.type());
      return text == null || text.length() > 300 ? null : text;
    } catch (SqlError refused) {
      return null;
    }
  }

  private static boolean isSimple(Node node, int depth) {
    boolean computes =
        node instanceof Expression.Literal
            || node instanceof Expression.Unary
            || node instanceof Expression.Binary
            || node instanceof Expression.Call
            || node instanceof Expression.Interval
            || node instanceof Expression.Cast
            || node instanceof TypeName;
    return computes
        && depth < 6
        && node.children().stream().allMatch(child -> isSimple(child, depth + 1));
  }
}
