package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import java.util.function.IntPredicate;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.ValueComparison;
import org.lectern.grader.runtime.database.value.Values;

/** The comparison operators, BETWEEN and IN, on single values and on rows. */
record Comparisons(SessionEnvironment environment) {
  Scalar rows(Operator operator, List<Scalar> left, List<Scalar> right) {
    if (left.size() != right.size()) {
      throw SqlError.invalid(
          1241,
          "One side of the comparison has %s value(s) and the other %s. They must have the same number."
              .formatted(left.size(), right.size()));
    }
    if (left.size() == 1) {
      return values(operator, left.get(0), right.get(0));
    }
    Scalar first = left.get(0);
    Scalar other = right.get(0);
    Scalar rest = rows(operator, left.subList(1, left.size()), right.subList(1, right.size()));
    return switch (operator) {
      case EQUAL, NULL_SAFE_EQUAL ->
          ThreeValuedLogic.all(List.of(values(operator, first, other), rest));
      case NOT_EQUAL -> ThreeValuedLogic.any(List.of(values(operator, first, other), rest));
      default ->
          ControlFlow.choose(
              List.of(values(Operator.EQUAL, first, other)),
              List.of(rest, values(operator, first, other)));
    };
  }

  Scalar values(Operator operator, Scalar typedLeft, Scalar typedRight) {
    TypeFamily family = ValueComparison.of(typedLeft.type(), typedRight.type()).family();
    Scalar left =
        readOnce(emptyAsZero(unrounded(typedLeft), typedRight.type()), typedRight.type(), family);
    Scalar right =
        readOnce(emptyAsZero(unrounded(typedRight), typedLeft.type()), typedLeft.type(), family);
    ValueComparison comparison = ValueComparison.of(left.type(), right.type());
    if (operator == Operator.NULL_SAFE_EQUAL) {
      return Scalar.from(
          List.of(left, right),
          Type.BOOLEAN,
          row -> {
            Object a = left.evaluate(row);
            Object b = right.evaluate(row);
            return Values.of(
                a == null || b == null ? a == b : comparison.compare(a, b, environment) == 0);
          });
    }
    IntPredicate holds =
        switch (operator) {
          case EQUAL -> order -> order == 0;
          case NOT_EQUAL -> order -> order != 0;
          case LESS -> order -> order < 0;
          case LESS_OR_EQUAL -> order -> order <= 0;
          case GREATER -> order -> order > 0;
          default -> order -> order >= 0;
        };
    return left.combine(
        right,
        Type.BOOLEAN,
        (a, b) -> Values.of(holds.test(comparison.compare(a, b, environment))));
  }

  Scalar between(Scalar value, Scalar low, Scalar high) {
    Scalar subject = value;
    if (value.type().isString() && (low.type().isNumber() || high.type().isNumber())) {
      subject = value.as(Type.DOUBLE, environment);
    } else if (value.type().isString() && (low.type().isTemporal() || high.type().isTemporal())) {
      TypeFamily family = (low.type().isTemporal() ? low : high).type().family();
      subject =
          family == TypeFamily.TIME
              ? value.as(Type.time(6), environment)
              : bound(value, environment);
    }
    boolean dates = value.type().family() == TypeFamily.DATE_TIME;
    DateRules rules = new DateRules(environment);
    return ThreeValuedLogic.all(
        List.of(
            values(Operator.GREATER_OR_EQUAL, subject, dates ? rules.end(low) : low),
            values(Operator.LESS_OR_EQUAL, subject, dates ? rules.end(high) : high)));
  }

  /**
   * A decimal is compared at the scale of its type, so a larger scale keeps a quotient's digits.
   */
  private Scalar unrounded(Scalar side) {
    return side.type().family() == TypeFamily.DECIMAL
            && environment.has(ServerDifference.HIDDEN_DIGITS_COMPARED)
        ? side.as(Type.decimal(65, 38))
        : side;
  }

  /** A warning here would stop a write such as {@code UPDATE t SET n = NULL WHERE n = ''}. */
  private Scalar emptyAsZero(Scalar side, Type other) {
    Type type = side.type();
    return type.family() == TypeFamily.TEXT
            && !type.hasMembers()
            && !type.isJson()
            && (other.family() == TypeFamily.INTEGER || other.family() == TypeFamily.DOUBLE)
            && environment.has(ServerDifference.EMPTY_TEXT_IS_ZERO)
        ? side.map(type, text -> "".equals(text) ? "0" : text)
        : side;
  }

  Scalar in(List<Scalar> value, List<List<Scalar>> list) {
    return ThreeValuedLogic.any(
        list.stream().map(each -> rows(Operator.EQUAL, value, each)).toList());
  }

  /** Converts a constant to the date or year type of the other side, once instead of per row. */
  private static Scalar readOnce(Scalar side, Type other, TypeFamily family) {
    if (other.base() == DataType.YEAR
        && side.constant()
        && side.type().family() == TypeFamily.INTEGER) {
      return side.map(
          Type.BIGINT,
          value ->
              value instanceof Long year && year > 0 && year < 100
                  ? (Object) Temporals.fullYear(year)
                  : value);
    }
    if (family != TypeFamily.DATE_TIME || !side.constant() || side.type().isTemporal()) {
      return side;
    }
    try {
      return Scalar.of(bound(side, WarningListener.STRICT).value(), Type.dateTime(6));
    } catch (SqlError notADate) {
      return side;
    }
  }

  private static Scalar bound(Scalar side, WarningListener warnings) {
    return side.map(Type.dateTime(6), value -> Temporals.toBound(value, side.type(), warnings));
  }
}
