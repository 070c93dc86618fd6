package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** ROUND and its relatives. Exact numbers round half away from zero, and doubles half to even. */
final class Rounding {
  private Rounding() {}

  static void addTo(FunctionLibrary library) {
    library.special("ROUND", 1, 2, a -> round(a, RoundingMode.HALF_UP));
    library.special("TRUNCATE", 2, 2, a -> round(a, RoundingMode.DOWN));
    library.special("FLOOR", 1, 1, a -> whole(a, RoundingMode.FLOOR));
    library.special("CEIL CEILING", 1, 1, a -> whole(a, RoundingMode.CEILING));
    library.special("FORMAT", 2, 3, Rounding::format);
  }

  private static Scalar round(CompiledArguments arguments, RoundingMode mode) {
    Type given = arguments.type(0);
    if (given.isTemporal()
        && given.base() != DataType.DATE
        && given.scale() == 0
        && arguments.count() == 1) {
      return arguments.get(0);
    }
    Scalar number = new Arithmetic(arguments.environment()).numeric(arguments.get(0));
    Scalar places = arguments.count() == 1 ? Scalar.of(0L, Type.INT) : arguments.integer(1);
    Type from = number.type();
    int most =
        arguments.environment().has(ServerDifference.NO_ADDED_DECIMALS)
            ? from.scale()
            : Type.FLOATING;
    int scale =
        places.constant()
            ? (int) Math.max(0, Math.min(most, arguments.constant(1, 0)))
            : from.scale();
    if (from.family() == TypeFamily.DOUBLE) {
      return number.combine(
          places, arguments.environment().real(scale), (x, n) -> round((Double) x, (Long) n, mode));
    }
    if (from.family() == TypeFamily.INTEGER) {
      return number.combine(
          places,
          Type.integer(from.length()).withUnsigned(from.unsigned()),
          (x, n) ->
              (Long) n >= 0
                  ? x
                  : Arithmetic.ranged(round(Arithmetic.decimal(x), (Long) n, mode), from));
    }
    int carry = mode == RoundingMode.HALF_UP && scale < from.scale() ? 1 : 0;
    return number.combine(
        places,
        Type.decimal(from.wholeDigits() + carry + scale, scale),
        (x, n) -> round((BigDecimal) x, Math.min((Long) n, scale), mode));
  }

  private static BigDecimal round(BigDecimal number, long places, RoundingMode mode) {
    int scale = (int) Math.max(-100, Math.min(38, places));
    return number.setScale(scale, mode).setScale(Math.max(0, scale));
  }

  private static double round(double number, long places, RoundingMode mode) {
    double unit = Math.pow(10, Math.abs((double) places));
    double shifted = places < 0 ? number / unit : number * unit;
    if (!Double.isFinite(shifted) || Double.isInfinite(unit)) {
      return places < 0 ? 0 : number;
    }
    double whole =
        mode == RoundingMode.HALF_UP
            ? Math.rint(shifted)
            : shifted < 0 ? Math.ceil(shifted) : Math.floor(shifted);
    return Arithmetic.finite(places < 0 ? whole * unit : whole / unit);
  }

  private static Scalar whole(CompiledArguments arguments, RoundingMode mode) {
    Scalar number = new Arithmetic(arguments.environment()).numeric(arguments.get(0));
    Type from = number.type();
    if (from.family() == TypeFamily.DOUBLE) {
      return number.map(
          arguments.environment().real(0),
          x -> mode == RoundingMode.FLOOR ? Math.floor((Double) x) : Math.ceil((Double) x));
    }
    if (from.family() == TypeFamily.INTEGER) {
      return number.as(Type.integer(from.length()).withUnsigned(from.unsigned()));
    }
    Scalar rounded =
        number.map(
            Type.decimal(from.wholeDigits() + 1, 0), x -> ((BigDecimal) x).setScale(0, mode));
    return from.wholeDigits() < 18 ? rounded.as(Type.integer(from.wholeDigits() + 2)) : rounded;
  }

  private static Scalar format(CompiledArguments arguments) {
    ServerLocale locale =
        ServerLocale.named(
            arguments.count() < 3 ? "en_US" : String.valueOf(arguments.constantText(2)));
    Scalar number = new Arithmetic(arguments.environment()).numeric(arguments.get(0));
    return number.combine(
        arguments.integer(1),
        Type.TEXT,
        (x, n) -> {
          int places = (int) Math.max(0, Math.min(38, (Long) n));
          Object rounded =
              x instanceof Double real ? (Object) round(real, places, RoundingMode.HALF_UP) : x;
          BigDecimal digits = round(Arithmetic.decimal(rounded), places, RoundingMode.HALF_UP);
          return locale.number(digits.setScale(places, RoundingMode.HALF_UP));
        });
  }
}
