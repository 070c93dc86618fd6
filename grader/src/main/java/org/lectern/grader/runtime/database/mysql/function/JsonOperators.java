package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;

/** Compiles the expressions on JSON whose meaning depends on how their operands were written. */
record JsonOperators(SessionEnvironment environment, Function<Expression, Scalar> operand) {
  /** Null for a node that is not one of them. */
  @Nullable Scalar compile(Expression node) {
    if (node instanceof Expression.Cast cast && cast.type().name().equals("JSON")) {
      return JsonBuilding.cast(value(cast.operand()), environment);
    } else if (node instanceof Expression.MemberOf test) {
      return JsonSearching.memberOf(
          new CompiledArguments(
              List.of(value(test.value()), operand.apply(test.array())), environment));
    } else if (node instanceof Expression.JsonValue call) {
      return JsonColumnReader.value(operand.apply(call.document()), call.result(), environment);
    }
    return null;
  }

  /** An operand that may go into a document. */
  Scalar value(Expression node) {
    return JsonArguments.withTruth(node, operand.apply(node));
  }

  /**
   * One side of a comparison. MariaDB takes the quotes off what JSON_EXTRACT gives, if the other
   * side is a text.
   */
  static Scalar compared(Expression node, Scalar side, Type other) {
    if (other.base() == DataType.JSON) {
      return JsonArguments.withTruth(node, side);
    }
    boolean unquoted =
        side.type().base() == DataType.JSON_TEXT
            && other.isString()
            && !other.isJson()
            && node instanceof Expression.Call call
            && call.name().equals("JSON_EXTRACT");
    return unquoted
        ? side.map(
            Type.TEXT.withCollation(side.type().collation()),
            json -> JsonText.unquote((String) json))
        : side;
  }
}
