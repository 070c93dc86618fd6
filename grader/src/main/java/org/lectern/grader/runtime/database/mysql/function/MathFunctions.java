package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;

/** The numeric functions that do not round. */
final class MathFunctions {
  private MathFunctions() {}

  static void addTo(FunctionLibrary library) {
    library.special("ABS", 1, 1, MathFunctions::absolute);
    library.special(
        "MOD", 2, 2, a -> new Arithmetic(a.environment()).binary(Operator.MOD, a.get(0), a.get(1)));
    library.add("SIGN", "r", Type.INT, v -> (long) Math.signum(v.real(0)));
    library.add("PI", "", Type.of(DataType.DOUBLE, 8, 6), v -> Math.PI);
    library.add(
        "POW POWER", "rr", Type.DOUBLE, v -> Arithmetic.finite(Math.pow(v.real(0), v.real(1))));
    library.add(
        "ATAN ATAN2",
        "r?r",
        Type.DOUBLE,
        v -> v.count() == 1 ? Math.atan(v.real(0)) : Math.atan2(v.real(0), v.real(1)));
    library.special("LOG", 1, 2, a -> logarithm(a, Math::log));
    library.special("LN", 1, 1, a -> logarithm(a, Math::log));
    library.special("LOG2", 1, 1, a -> logarithm(a, x -> Math.log(x) / Math.log(2)));
    library.special("LOG10", 1, 1, a -> logarithm(a, Math::log10));
    real(library, "SQRT", Math::sqrt);
    real(library, "EXP", Math::exp);
    real(library, "SIN", Math::sin);
    real(library, "COS", Math::cos);
    real(library, "TAN", Math::tan);
    real(library, "COT", x -> 1 / Math.tan(x));
    real(library, "ASIN", Math::asin);
    real(library, "ACOS", Math::acos);
    real(library, "DEGREES", x -> x * (180 / Math.PI));
    real(library, "RADIANS", x -> x * (Math.PI / 180));
    library.special("RAND", 0, 1, MathFunctions::random);
  }

  /** Outside its domain a function is NULL. */
  private static void real(FunctionLibrary library, String name, DoubleUnaryOperator function) {
    library.add(
        name,
        "r",
        Type.DOUBLE,
        values -> {
          double result = function.applyAsDouble(values.real(0));
          return Double.isNaN(result) ? null : Arithmetic.finite(result);
        });
  }

  /** With two arguments, the first is the base. */
  private static Scalar logarithm(CompiledArguments arguments, DoubleUnaryOperator log) {
    return FunctionLibrary.compile(
        arguments,
        "r",
        Type.DOUBLE,
        values -> {
          double divisor = values.count() == 1 ? 1 : log.applyAsDouble(values.real(0));
          double result = log.applyAsDouble(values.real(values.count() - 1)) / divisor;
          if (Double.isFinite(result) && Double.isFinite(divisor)) {
            return result;
          }
          arguments
              .environment()
              .warn(
                  arguments.environment().variant().errorNumber(1365, 3020),
                  "A logarithm needs a number above zero.");
          return null;
        });
  }

  private static Scalar absolute(CompiledArguments arguments) {
    Scalar number = new Arithmetic(arguments.environment()).numeric(arguments.get(0));
    Type type = number.type();
    return switch (type.family()) {
      case DOUBLE -> number.map(Arithmetic.real(type.scale()), value -> Math.abs((Double) value));
      case DECIMAL -> number.map(type.withUnsigned(false), value -> ((BigDecimal) value).abs());
      default ->
          number.map(
              Type.integer(type.length()).withUnsigned(type.unsigned()),
              value -> Arithmetic.ranged(Arithmetic.decimal(value).abs(), type));
    };
  }

  private static Scalar random(CompiledArguments arguments) {
    SessionEnvironment environment = arguments.environment();
    if (arguments.count() == 0) {
      return Scalar.varying(Type.DOUBLE, row -> environment.random());
    }
    if (arguments.get(0).constant()) {
      long seed = arguments.constant(0, 0);
      Object call = new Object();
      return Scalar.varying(Type.DOUBLE, row -> environment.random(call, seed));
    }
    Scalar seed = arguments.integer(0);
    return Scalar.varying(
        Type.DOUBLE,
        row -> new RandomSequence(seed.evaluate(row) instanceof Long n ? n : 0).next());
  }
}
