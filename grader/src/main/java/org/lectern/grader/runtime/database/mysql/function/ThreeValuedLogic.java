package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Three-valued logic. */
final class ThreeValuedLogic {
  private ThreeValuedLogic() {}

  static Scalar not(Scalar operand) {
    return operand.map(Type.BOOLEAN, value -> Values.of(!Values.isTrue(value, operand.type())));
  }

  static Scalar all(List<Scalar> operands) {
    return decidedBy(false, operands);
  }

  static Scalar any(List<Scalar> operands) {
    return decidedBy(true, operands);
  }

  static Scalar xor(Scalar left, Scalar right) {
    return left.combine(
        right,
        Type.BOOLEAN,
        (a, b) -> Values.of(Values.isTrue(a, left.type()) != Values.isTrue(b, right.type())));
  }

  static Scalar isNull(Scalar operand, boolean negated) {
    return new Scalar(
        Type.BOOLEAN,
        operand.constant(),
        row -> Values.of((operand.evaluate(row) == null) != negated));
  }

  static Scalar is(Scalar operand, boolean truth) {
    Scalar test = truth ? operand : not(operand);
    return new Scalar(Type.BOOLEAN, operand.constant(), row -> Values.of(test.isTrue(row)));
  }

  /** Stops at the first operand that has the deciding truth. */
  private static Scalar decidedBy(boolean deciding, List<Scalar> operands) {
    Scalar[] all = operands.toArray(Scalar[]::new);
    return Scalar.from(
        operands,
        Type.BOOLEAN,
        row -> {
          Long otherwise = Values.of(!deciding);
          for (Scalar operand : all) {
            Object value = operand.evaluate(row);
            if (value == null) {
              otherwise = null;
            } else if (Values.isTrue(value, operand.type()) == deciding) {
              return Values.of(deciding);
            }
          }
          return otherwise;
        });
  }
}
