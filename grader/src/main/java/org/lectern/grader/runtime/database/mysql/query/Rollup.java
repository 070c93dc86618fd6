package org.lectern.grader.runtime.database.mysql.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Expression.Call;
import org.lectern.grader.runtime.database.syntax.Expression.ColumnName;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.syntax.Expression.Star;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.value.Type;

/** Makes a grouping key NULL in the rows that {@code WITH ROLLUP} adds up over it. */
final class Rollup {
  private final FromScope scope;
  private final int slot;
  private final List<Expression> keys = new ArrayList<>();

  Rollup(Select select, FromScope scope, SlotLayout layout) {
    this.scope = scope;
    this.slot = select.rollup() ? layout.take(1) : -1;
    if (select.rollup()) {
      for (OrderKey key : select.groupBy()) {
        keys.add(meaning(key.expression(), select));
      }
    }
  }

  /** Where a row of totals says how many keys it keeps, or -1 without ROLLUP. */
  int slot() {
    return slot;
  }

  Scalar nullIfRolledUp(Expression expression, Scalar scalar) {
    int key = indexOf(expression);
    return key < 0
        ? scalar
        : Scalar.varying(scalar.type(), row -> isRolledUp(row, key) ? null : scalar.evaluate(row));
  }

  /** GROUPING(a, b), which has a bit set for each key that is rolled up. */
  Scalar grouping(Call call) {
    int[] asked = call.arguments().stream().mapToInt(this::indexOf).toArray();
    if (asked.length == 0 || Arrays.stream(asked).anyMatch(key -> key < 0)) {
      throw SqlError.invalid(1111, "GROUPING takes keys of a GROUP BY ... WITH ROLLUP.");
    }
    return Scalar.varying(
        Type.BIGINT,
        row -> {
          long bits = 0;
          for (int key : asked) {
            bits = 2 * bits + (isRolledUp(row, key) ? 1 : 0);
          }
          return bits;
        });
  }

  private boolean isRolledUp(@Nullable Object[] row, int key) {
    return slot < row.length && row[slot] instanceof Integer kept && kept <= key;
  }

  private int indexOf(Expression expression) {
    for (int i = 0; i < keys.size(); i++) {
      if (isSame(keys.get(i), expression)) {
        return i;
      }
    }
    return -1;
  }

  private boolean isSame(Expression key, Expression other) {
    if (key instanceof ColumnName a && other instanceof ColumnName b) {
      return !scope.matches(a).isEmpty() && scope.matches(a).equals(scope.matches(b));
    }
    return key == other
        || (!(key instanceof Literal) && spelling(key).equalsIgnoreCase(spelling(other)));
  }

  private static String spelling(Expression expression) {
    return expression.span().text().replaceAll("[\\s`]", "");
  }

  /** The item of the select list that a position or an alias stands for. */
  private Expression meaning(Expression key, Select select) {
    List<Expression> selected = new ArrayList<>();
    for (Select.Item item : select.items()) {
      if (item.expression() instanceof Star star) {
        scope.expand(star).forEach(field -> selected.add(SelectList.nameOf(field, star)));
      } else if (key instanceof ColumnName name
          && scope.matches(name).size() != 1
          && name.name().equalsIgnoreCase(SelectList.heading(item))) {
        return item.expression();
      } else {
        selected.add(item.expression());
      }
    }
    int position = SelectList.position(key, selected.size(), Clause.GROUP_BY);
    return position < 0 ? key : selected.get(position);
  }
}
