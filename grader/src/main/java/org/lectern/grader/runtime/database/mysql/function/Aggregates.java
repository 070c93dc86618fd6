package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.CommonType;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.ValueComparison;
import org.lectern.grader.runtime.database.value.Values;

/** Compiles the aggregate functions. All but COUNT(*) skip NULLs. */
public record Aggregates(SessionEnvironment environment) {
  /** The names of all aggregates. */
  public static final List<String> NAMES =
      List.of(
          "AVG",
          "BIT_AND",
          "BIT_OR",
          "BIT_XOR",
          "COUNT",
          "GROUP_CONCAT",
          "JSON_ARRAYAGG",
          "JSON_OBJECTAGG",
          "MAX",
          "MIN",
          "STD",
          "STDDEV",
          "STDDEV_POP",
          "STDDEV_SAMP",
          "SUM",
          "VARIANCE",
          "VAR_POP",
          "VAR_SAMP");

  /** Compiles a call of any aggregate but GROUP_CONCAT. COUNT(*) has no arguments. */
  public Aggregation compile(String name, boolean distinct, List<Scalar> arguments) {
    if (name.startsWith("JSON_")) {
      if (arguments.size() != (name.equals("JSON_ARRAYAGG") ? 1 : 2)) {
        throw SqlError.invalid(1064, "JSON_OBJECTAGG() takes a key and a value.");
      }
      return JsonBuilding.aggregate(new CompiledArguments(arguments, environment));
    }
    boolean counts = name.equals("COUNT");
    if (arguments.size() != 1 && !(counts && (distinct || arguments.isEmpty()))) {
      throw SqlError.invalid(
          1064, name + "() takes one argument, but it was given " + arguments.size() + ".");
    }
    Aggregation all = counts ? count(arguments) : ofOne(name, arguments.get(0));
    return distinct ? distinct(all, arguments) : all;
  }

  /** Compiles GROUP_CONCAT. Without a LIMIT, the offset is 0 and the count is huge. */
  public Aggregation groupConcat(
      boolean distinct,
      List<Scalar> arguments,
      List<Scalar> orderKeys,
      List<Boolean> descending,
      @Nullable String separator,
      long offset,
      long count) {
    Scalar text = FunctionLibrary.ALL.call("CONCAT", arguments, environment);
    String between = separator == null ? "," : separator;
    Aggregation all =
        new GroupConcat(text, orderKeys, descending, between, offset, count)
            .aggregation(environment);
    return distinct ? distinct(all, arguments) : all;
  }

  /** The JSON for one value of an aggregate's array or object. */
  public Scalar jsonCell(Expression argument, Scalar value) {
    return JsonBuilding.cell(
        JsonArguments.withTruth(argument, value), environment.has(ServerDifference.JSON_TYPE));
  }

  private Aggregation ofOne(String name, Scalar argument) {
    Arithmetic arithmetic = new Arithmetic(environment);
    return switch (name) {
      case "MIN", "MAX" -> extreme(argument, name.equals("MAX") ? 1 : -1);
      case "SUM", "AVG" -> sum(arithmetic.numeric(argument), name.equals("AVG"));
      case "BIT_AND" -> bits(arithmetic.bits(argument), -1, (a, b) -> a & b);
      case "BIT_OR" -> bits(arithmetic.bits(argument), 0, (a, b) -> a | b);
      case "BIT_XOR" -> bits(arithmetic.bits(argument), 0, (a, b) -> a ^ b);
      default -> {
        Scalar real = argument.as(Type.DOUBLE, environment);
        yield new Aggregation(
            environment.real(argument.type().numeric().scale() + Arithmetic.QUOTIENT_DIGITS),
            () -> new Variance(real, name.endsWith("_SAMP"), name.startsWith("STD")));
      }
    };
  }

  private static Aggregation count(List<Scalar> arguments) {
    return new Aggregation(
        Type.BIGINT,
        () ->
            new Aggregation.Accumulator() {
              private long count;

              @Override
              public void add(@Nullable Object[] row) {
                for (Scalar argument : arguments) {
                  if (argument.evaluate(row) == null) {
                    return;
                  }
                }
                count++;
              }

              @Override
              public Object result() {
                return count;
              }
            });
  }

  private static Aggregation extreme(Scalar argument, int sign) {
    Type type = CommonType.of(argument.type(), Type.NULL);
    ValueComparison order = ValueComparison.of(type, type);
    return folding(
        argument,
        type,
        (best, next) -> sign * order.compare(next, best) > 0 ? next : best,
        (best, count) -> best,
        null);
  }

  private static Aggregation sum(Scalar number, boolean average) {
    Type from = number.type();
    int more = average ? Arithmetic.QUOTIENT_DIGITS : 0;
    if (!from.isExact()) {
      return folding(
          number,
          Arithmetic.real(from.scale() + more),
          (a, b) -> Arithmetic.finite((Double) a + (Double) b),
          (sum, count) -> average ? (Object) ((Double) sum / count) : sum,
          null);
    }
    Type type =
        Type.decimal(
            from.wholeDigits() + from.scale() + (average ? more : 22), from.scale() + more);
    return folding(
        number.as(type),
        type,
        (a, b) -> ((BigDecimal) a).add((BigDecimal) b),
        (sum, count) ->
            average ? Arithmetic.divide((BigDecimal) sum, BigDecimal.valueOf(count)) : sum,
        null);
  }

  private static Aggregation bits(Scalar bits, long ofNone, LongBinaryOperator combine) {
    return folding(
        bits,
        Type.UNSIGNED,
        (a, b) -> combine.applyAsLong((Long) a, (Long) b),
        (all, count) -> Numbers.unsigned((Long) all),
        Numbers.unsigned(ofNone));
  }

  /** Combines the values one by one. {@code finish} gets the result and the count of values. */
  private static Aggregation folding(
      Scalar argument,
      Type type,
      BinaryOperator<Object> combine,
      BiFunction<Object, Long, Object> finish,
      @Nullable Object ofNone) {
    return new Aggregation(
        type,
        () ->
            new Aggregation.Accumulator() {
              private @Nullable Object soFar;
              private long count;

              @Override
              public void add(@Nullable Object[] row) {
                Object value = argument.evaluate(row);
                if (value != null) {
                  soFar = soFar == null ? value : combine.apply(soFar, value);
                  count++;
                }
              }

              @Override
              public @Nullable Object result() {
                return soFar == null ? ofNone : finish.apply(soFar, count);
              }
            });
  }

  private static Aggregation distinct(Aggregation all, List<Scalar> arguments) {
    return new Aggregation(
        all.type(),
        () ->
            new Aggregation.Accumulator() {
              private final Aggregation.Accumulator inner = all.start().get();
              private final Set<List<Object>> seen = new HashSet<>();

              @Override
              public void add(@Nullable Object[] row) {
                List<Object> key = new ArrayList<>(arguments.size());
                for (Scalar argument : arguments) {
                  Object value = argument.evaluate(row);
                  if (value == null) {
                    return;
                  }
                  key.add(Values.key(value, argument.type()));
                }
                if (seen.add(key)) {
                  inner.add(row);
                }
              }

              @Override
              public @Nullable Object result() {
                return inner.result();
              }
            });
  }
}
