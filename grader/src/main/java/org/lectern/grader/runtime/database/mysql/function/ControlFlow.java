package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.value.CommonType;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.ValueComparison;

/** CASE, IF, and the functions that pick one of their arguments. They evaluate lazily. */
final class ControlFlow {
  private ControlFlow() {}

  static void addTo(FunctionLibrary library) {
    library.special(
        "IF",
        3,
        3,
        a -> choose(a.all().subList(0, 1), branches(a.all().subList(1, 3), a.environment())));
    library.special(
        "NVL2",
        3,
        3,
        a -> choose(List.of(ThreeValuedLogic.isNull(a.get(0), true)), a.all().subList(1, 3)));
    library.special("COALESCE", 1, FunctionLibrary.ANY, ControlFlow::coalesce);
    library.special("IFNULL NVL", 2, 2, ControlFlow::coalesce);
    library.special("ISNULL", 1, 1, a -> ThreeValuedLogic.isNull(a.get(0), false));
    library.special("ANY_VALUE", 1, 1, a -> a.get(0));
    library.special(
        "NULLIF",
        2,
        2,
        a -> {
          Scalar equal =
              new Comparisons(a.environment()).values(Operator.EQUAL, a.get(0), a.get(1));
          return choose(List.of(equal), List.of(Scalar.NULL, a.get(0)));
        });
    library.special("GREATEST", 2, FunctionLibrary.ANY, a -> extreme(a, 1));
    library.special("LEAST", 2, FunctionLibrary.ANY, a -> extreme(a, -1));
    library.special("FIELD", 2, FunctionLibrary.ANY, ControlFlow::field);
    library.special("ELT", 2, FunctionLibrary.ANY, ControlFlow::element);
    library.special("INTERVAL", 2, FunctionLibrary.ANY, ControlFlow::interval);
  }

  /** The result of the first true condition. The extra, last result is the ELSE. */
  static Scalar choose(List<Scalar> conditions, List<Scalar> results) {
    Type type = commonType(results);
    List<Scalar> converted = all(results, type);
    return Scalar.from(
        Stream.concat(conditions.stream(), results.stream()).toList(),
        type,
        row -> {
          int branch = 0;
          while (branch < conditions.size() && !conditions.get(branch).isTrue(row)) {
            branch++;
          }
          return converted.get(branch).evaluate(row);
        });
  }

  /** The results of a choice, as the server types them before it finds their common type. */
  static List<Scalar> branches(List<Scalar> results, SessionEnvironment environment) {
    Type others = commonType(results.stream().filter(each -> !isWholeConstant(each)).toList());
    return others.base() == DataType.FLOAT
            && environment.has(ServerDifference.FLOAT_BESIDE_CONSTANT)
        ? all(results, others)
        : results;
  }

  private static boolean isWholeConstant(Scalar scalar) {
    return scalar.constant() && scalar.type().family() == TypeFamily.INTEGER;
  }

  private static Scalar coalesce(CompiledArguments arguments) {
    List<Scalar> branches = branches(arguments.all(), arguments.environment());
    Type type = commonType(branches);
    List<Scalar> candidates = all(branches, type);
    return Scalar.from(
        candidates,
        type,
        row -> {
          for (Scalar candidate : candidates) {
            Object value = candidate.evaluate(row);
            if (value != null) {
              return value;
            }
          }
          return null;
        });
  }

  private static Scalar extreme(CompiledArguments arguments, int sign) {
    List<Type> types = arguments.all().stream().map(Scalar::type).toList();
    Type common = CommonType.of(types);
    if (types.stream().anyMatch(Type::isTemporal)) {
      common = CommonType.of(types.stream().filter(Type::isTemporal).toList());
    } else if (common.isString()
        && types.stream().anyMatch(Type::isNumber)
        && !arguments.environment().has(ServerDifference.MIXED_EXTREMES_AS_TEXT)) {
      common = Type.DOUBLE;
    }
    ValueComparison comparison = ValueComparison.of(common, common);
    List<Scalar> candidates = all(arguments.all(), common);
    return Scalar.from(
        candidates,
        common,
        row -> {
          Object best = null;
          for (Scalar candidate : candidates) {
            Object value = candidate.evaluate(row);
            if (value == null) {
              return null;
            }
            best = best == null || sign * comparison.compare(value, best) > 0 ? value : best;
          }
          return best;
        });
  }

  private static Scalar field(CompiledArguments arguments) {
    boolean mixed =
        arguments.all().stream().anyMatch(each -> each.type().isNumber())
            && commonType(arguments.all()).isString();
    List<Scalar> all = mixed ? all(arguments.all(), Type.DOUBLE) : arguments.all();
    return firstPlace(Operator.EQUAL, all, 1, 0, arguments.environment());
  }

  private static Scalar interval(CompiledArguments arguments) {
    List<Scalar> all = all(arguments.all(), Type.DOUBLE);
    Scalar place = firstPlace(Operator.LESS, all, 0, all.size() - 1L, arguments.environment());
    return choose(
        List.of(ThreeValuedLogic.isNull(all.get(0), false)),
        List.of(Scalar.of(-1L, Type.INT), place));
  }

  /** The position of the first later argument for which "first operator argument" is true. */
  private static Scalar firstPlace(
      Operator operator,
      List<Scalar> all,
      long from,
      long otherwise,
      SessionEnvironment environment) {
    List<Scalar> tests = new ArrayList<>();
    List<Scalar> places = new ArrayList<>();
    for (Scalar other : all.subList(1, all.size())) {
      tests.add(new Comparisons(environment).values(operator, all.get(0), other));
      places.add(Scalar.of(from + places.size(), Type.INT));
    }
    places.add(Scalar.of(otherwise, Type.INT));
    return choose(tests, places);
  }

  private static Scalar element(CompiledArguments arguments) {
    Scalar place = arguments.integer(0);
    Type type =
        arguments.string(
            arguments.all().stream().skip(1).mapToInt(each -> each.type().width()).max().orElse(0));
    List<Scalar> all = all(arguments.all(), type);
    return Scalar.from(
        all,
        type,
        row ->
            place.evaluate(row) instanceof Long n && n >= 1 && n < all.size()
                ? all.get(n.intValue()).evaluate(row)
                : null);
  }

  private static Type commonType(List<Scalar> scalars) {
    return CommonType.of(scalars.stream().map(Scalar::type).toList());
  }

  private static List<Scalar> all(List<Scalar> scalars, Type type) {
    return scalars.stream().map(each -> each.as(type)).toList();
  }
}
