package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** The arithmetic and bit operators. Integers and decimals stay exact; the rest are doubles. */
record Arithmetic(WarningListener warnings) {
  /** How many more decimals a quotient shows than its dividend. */
  static final int QUOTIENT_DIGITS = 4;

  private static final int WORD = 9;

  Scalar unary(Operator operator, Scalar operand) {
    if (operator == Operator.BIT_NOT) {
      return bits(operand).map(Type.UNSIGNED, value -> Numbers.unsigned(~(Long) value));
    }
    Scalar number = numeric(operand);
    Type type = number.type();
    if (type.family() == TypeFamily.DOUBLE) {
      return number.map(real(type.scale()), value -> -(Double) value);
    }
    boolean beyondSigned =
        number.constant() && type.unsigned() && number.value() instanceof BigDecimal;
    if (type.family() == TypeFamily.DECIMAL || beyondSigned) {
      return number.map(
          Type.decimal(type.wholeDigits() + type.scale(), type.scale()),
          value -> decimal(value).negate());
    }
    Type result = Type.integer(type.length() + 1);
    return number.map(result, value -> ranged(decimal(value).negate(), result));
  }

  Scalar binary(Operator operator, Scalar typedLeft, Scalar typedRight) {
    LongBinaryOperator onBits = onBits(operator);
    if (onBits != null) {
      return bits(typedLeft)
          .combine(
              bits(typedRight),
              Type.UNSIGNED,
              (a, b) -> Numbers.unsigned(onBits.applyAsLong((Long) a, (Long) b)));
    }
    Scalar left = numeric(typedLeft);
    Scalar right = numeric(typedRight);
    Type a = left.type();
    Type b = right.type();
    if (operator == Operator.DIV) {
      Type type = Type.BIGINT.withUnsigned(a.unsigned() || b.unsigned());
      return left.combine(
          right,
          type,
          (x, y) ->
              isZero(y) ? null : ranged(decimal(x).divide(decimal(y), 0, RoundingMode.DOWN), type));
    }
    if (!a.isExact() || !b.isExact()) {
      return reals(operator, left, right);
    }
    boolean whole = a.family() == TypeFamily.INTEGER && b.family() == TypeFamily.INTEGER;
    return whole && operator != Operator.DIVIDE
        ? integers(operator, left, right)
        : left.combine(right, decimalType(operator, a, b), (x, y) -> exact(operator, x, y));
  }

  Scalar numeric(Scalar operand) {
    return operand.as(operand.type().numeric(), warnings);
  }

  /** The operand as 64 bits, in a Long. */
  Scalar bits(Scalar operand) {
    return operand.map(
        Type.BIGINT,
        value ->
            value instanceof Long
                ? value
                : (Object)
                    Numbers.toWhole(value, operand.type(), warnings)
                        .min(Type.UNSIGNED.maximum())
                        .max(Type.BIGINT.minimum())
                        .longValue());
  }

  /** Divides as MySQL does: to a multiple of nine decimals, which is more than it shows. */
  static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    int a = Math.max(0, dividend.scale());
    int b = Math.max(0, divisor.scale());
    int scale = Math.max(wholeWords(a) + wholeWords(b), wholeWords(a + b + QUOTIENT_DIGITS));
    return dividend.divide(divisor, Math.min(scale, 8 * WORD), RoundingMode.DOWN);
  }

  static BigDecimal decimal(Object number) {
    return Numbers.toDecimal(number, Type.DOUBLE, WarningListener.IGNORE);
  }

  static Type real(int scale) {
    return scale >= Type.FLOATING ? Type.DOUBLE : Type.of(DataType.DOUBLE, 17 + scale, scale);
  }

  static Double finite(double result) {
    if (!Double.isFinite(result)) {
      throw outOfRange("DOUBLE");
    }
    return result;
  }

  /** A whole number as a BIGINT of the type's sign, or MySQL's error. */
  static Object ranged(BigDecimal whole, Type type) {
    int bits = whole.toBigInteger().bitLength();
    if (type.unsigned() ? whole.signum() < 0 || bits > 64 : bits > 63) {
      throw type.unsigned() && whole.signum() < 0
          ? SqlError.invalid(
              1690,
              "The result is below zero, which an UNSIGNED value cannot be."
                  + " Use CAST(... AS SIGNED) on the unsigned operand.")
          : outOfRange("BIGINT");
    }
    return Numbers.integer(whole);
  }

  private Scalar integers(Operator operator, Scalar left, Scalar right) {
    Type a = left.type();
    Type b = right.type();
    boolean unsigned = a.unsigned() || (b.unsigned() && operator != Operator.MOD);
    Type type = Type.integer(decimalType(operator, a, b).length() + 1).withUnsigned(unsigned);
    return left.combine(
        right,
        type,
        (x, y) -> {
          if (x instanceof Long i
              && y instanceof Long j
              && i == i.intValue()
              && j == j.intValue()
              && j != 0) {
            long result =
                switch (operator) {
                  case PLUS -> i + j;
                  case MINUS -> i - j;
                  case TIMES -> i * j;
                  default -> i % j;
                };
            if (result >= 0 || !unsigned) {
              return result;
            }
          }
          BigDecimal result = exact(operator, x, y);
          return result == null ? null : ranged(result, type);
        });
  }

  private @Nullable BigDecimal exact(Operator operator, Object left, Object right) {
    BigDecimal a = decimal(left);
    BigDecimal b = decimal(right);
    BigDecimal result =
        switch (operator) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> a.multiply(b);
          case DIVIDE -> isZero(b) ? null : divide(a, b);
          default -> isZero(b) ? null : a.remainder(b).setScale(Math.max(a.scale(), b.scale()));
        };
    if (result != null && result.precision() - result.scale() > WORD * WORD) {
      throw outOfRange("DECIMAL");
    }
    return result != null && result.scale() > 8 * WORD
        ? result.setScale(8 * WORD, RoundingMode.DOWN)
        : result;
  }

  private static Type decimalType(Operator operator, Type a, Type b) {
    int scale =
        switch (operator) {
          case TIMES -> a.scale() + b.scale();
          case DIVIDE -> a.scale() + QUOTIENT_DIGITS;
          default -> Math.max(a.scale(), b.scale());
        };
    int whole =
        switch (operator) {
          case TIMES -> a.wholeDigits() + b.wholeDigits();
          case DIVIDE -> a.wholeDigits() + b.scale();
          case MOD -> Math.max(a.wholeDigits(), b.wholeDigits());
          default -> Math.max(a.wholeDigits(), b.wholeDigits()) + 1;
        };
    return Type.decimal(whole + scale, scale);
  }

  private Scalar reals(Operator operator, Scalar left, Scalar right) {
    int scale = Math.max(left.type().scale(), right.type().scale());
    return left.combine(
        right,
        real(operator == Operator.DIVIDE ? scale + QUOTIENT_DIGITS : scale),
        (x, y) -> {
          double a = ((Number) x).doubleValue();
          double b = ((Number) y).doubleValue();
          return switch (operator) {
            case PLUS -> finite(a + b);
            case MINUS -> finite(a - b);
            case TIMES -> finite(a * b);
            case DIVIDE -> isZero(y) ? null : finite(a / b);
            default -> isZero(y) ? null : finite(a % b);
          };
        });
  }

  private boolean isZero(Object divisor) {
    boolean zero =
        divisor instanceof BigDecimal decimal
            ? decimal.signum() == 0
            : ((Number) divisor).doubleValue() == 0;
    if (zero) {
      warnings.warn(1365, "Division by zero. NULLIF(divisor, 0) makes the result NULL instead.");
    }
    return zero;
  }

  private static @Nullable LongBinaryOperator onBits(Operator operator) {
    return switch (operator) {
      case BIT_AND -> (a, b) -> a & b;
      case BIT_OR -> (a, b) -> a | b;
      case BIT_XOR -> (a, b) -> a ^ b;
      case SHIFT_LEFT -> (a, b) -> b < 0 || b > 63 ? 0 : a << b;
      case SHIFT_RIGHT -> (a, b) -> b < 0 || b > 63 ? 0 : a >>> b;
      default -> null;
    };
  }

  private static int wholeWords(int digits) {
    return (digits + WORD - 1) / WORD * WORD;
  }

  private static SqlError outOfRange(String type) {
    return SqlError.invalid(1690, "The result is too large for " + type + ".");
  }
}
