package org.lectern.grader.kind.sql.data;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Values;
import org.lectern.grader.text.Spelling;

/** Evaluates expressions that need no query: constants, and conditions on one row. */
public final class RowExpressions {
  private RowExpressions() {}

  static Scalar compile(Expression expression, TableDefinition table) {
    return compile(expression, table, new ScalarCompiler(new SessionEnvironment()));
  }

  private static Scalar compile(
      Expression expression, @Nullable TableDefinition table, ScalarCompiler scalars) {
    if (table != null && expression instanceof Expression.ColumnName name) {
      int position = table.position(name.name());
      if (position < 0) {
        String hint = Spelling.suggestion(name.name(), table.columnNames());
        throw SqlError.invalid(1054, table.name() + " has no column " + name.name() + "." + hint);
      }
      return Scalar.column(position, table.columns().get(position).type());
    }
    return scalars.compile(expression, operand -> compile(operand, table, scalars));
  }

  /** The text of an expression that reads no data, or null for any other, and for NULL. */
  public static @Nullable String constant(Expression expression) {
    if (expression instanceof Expression.Literal literal
        && (literal.kind() == Expression.Literal.Kind.STRING
            || literal.kind() == Expression.Literal.Kind.INTEGER)) {
      return literal.text().length() > 300 ? null : literal.text();
    }
    if (expression instanceof Expression.Interval || !isSimple(expression, 0)) {
      return null;
    }
    try {
      Scalar scalar = compile(expression, null, new ScalarCompiler(new SessionEnvironment()));
      String text = Values.print(scalar.value(), scalar.type());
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
