package org.lectern.grader.kind.sql.definition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/**
 * The values at the edges of a type, as SQL: the last that it holds and the first that it does not.
 */
final class TypeLimits {
  private static final int LONGEST_TEXT = 70_000;

  private TypeLimits() {}

  static List<String> of(Dialect dialect, Type type) {
    List<String> literals = new ArrayList<>();
    if (type.hasMembers()) {
      type.members().forEach(member -> literals.add(dialect.literal(member, Type.TEXT)));
      literals.add("'other'");
      if (type.base() == DataType.SET && type.members().size() > 1) {
        // An ENUM holds only one member at a time.
        literals.add(dialect.literal(String.join(",", type.members().subList(0, 2)), Type.TEXT));
      }
    } else if (type.isString()) {
      int length =
          Math.min(
              type.base().capacity() > 0 ? type.base().capacity() : type.length(), LONGEST_TEXT);
      literals.addAll(
          List.of(dialect.filler(length, type), dialect.filler(length + 1, type), "''"));
    } else if (type.isNumber()) {
      literals.addAll(List.of("0", "1", "-1"));
      edges(type).forEach(edge -> literals.add(edge.toPlainString()));
    } else if (type.family() == TypeFamily.DATE_TIME) {
      literals.addAll(List.of("'1960-01-01'", "'2050-01-01'"));
    }
    return literals;
  }

  private static List<BigDecimal> edges(Type type) {
    if (type.base() == DataType.YEAR) {
      return Stream.of(1900, 1901, 2155, 2156).map(BigDecimal::valueOf).toList();
    }
    if (type.family() == TypeFamily.INTEGER) {
      return List.of(
          type.maximum(),
          type.maximum().add(BigDecimal.ONE),
          type.minimum(),
          type.minimum().subtract(BigDecimal.ONE));
    }
    if (type.family() == TypeFamily.DOUBLE) {
      return List.of(new BigDecimal("1234567.891"));
    }
    BigDecimal tooLarge = BigDecimal.TEN.pow(type.wholeDigits());
    BigDecimal step = BigDecimal.ONE.movePointLeft(type.scale());
    return List.of(tooLarge.subtract(step), tooLarge, BigDecimal.ONE.add(step));
  }

  /** One of these values in words. */
  static String describe(String literal) {
    if (literal.matches("'x{2,}'")) {
      return literal.length() - 2 + " characters long";
    }
    return literal.replaceFirst("^REPEAT\\('x', (\\d+)\\)$", "$1 characters long");
  }
}
