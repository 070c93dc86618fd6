package org.lectern.grader.kind.shared.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;

/** A number. Its seed is a Long or a Double. */
record NumberShape(Class<?> type) implements ValueShape {
  /** The bound of each type; fractions stay where a float holds quarters exactly. */
  static final Map<Class<?>, Long> HIGHEST =
      Map.ofEntries(
          Map.entry(byte.class, (long) Byte.MAX_VALUE),
          Map.entry(short.class, (long) Short.MAX_VALUE),
          Map.entry(int.class, (long) Integer.MAX_VALUE),
          Map.entry(long.class, Long.MAX_VALUE),
          Map.entry(BigInteger.class, Long.MAX_VALUE),
          Map.entry(float.class, 100_000L),
          Map.entry(double.class, 1_000_000_000L),
          Map.entry(BigDecimal.class, 1_000_000_000L));

  boolean isWhole() {
    return type != float.class && type != double.class && type != BigDecimal.class;
  }

  @Override
  public Object generate(RandomChoices draw) {
    boolean whole = isWhole();
    long highest = HIGHEST.getOrDefault(type, 0L);
    double number = draw.number(-highest - 1, highest, whole);
    // Adding zero turns -0.0, which no task means, into 0.0.
    return whole ? (Object) (long) number : (Object) (number + 0.0);
  }

  @Override
  public List<Object> simplify(Object seed) {
    if (seed instanceof Double number) {
      return List.of(
          0.0,
          1.0,
          Math.abs(number),
          (double) number.longValue(),
          (double) (long) (number / 2),
          number - Math.signum(number));
    }
    long number = (Long) seed;
    List<Object> simpler = new ArrayList<>(List.of(0L, 1L, -1L, number / 10));
    if (number < 0 && -(number + 1) < HIGHEST.getOrDefault(type, 0L)) {
      simpler.add(-number);
    }
    for (long step = number / 2; step != 0; step /= 2) {
      simpler.add(number - step);
    }
    return simpler;
  }

  @Override
  public Object build(Object seed, ProgramInstance instance, Style style) {
    return convert((Number) seed);
  }

  @Override
  public String source(Object seed, Style style) {
    Object value = convert((Number) seed);
    return type.isPrimitive()
        ? JavaLiterals.of(value)
        : "new " + type.getSimpleName() + "(\"" + value + "\")";
  }

  private Object convert(Number seed) {
    return switch (type.getSimpleName()) {
      case "byte" -> seed.byteValue();
      case "short" -> seed.shortValue();
      case "int" -> seed.intValue();
      case "long" -> seed.longValue();
      case "float" -> seed.floatValue();
      case "double" -> seed.doubleValue();
      case "BigInteger" -> BigInteger.valueOf(seed.longValue());
      default -> BigDecimal.valueOf(seed.doubleValue());
    };
  }
}
