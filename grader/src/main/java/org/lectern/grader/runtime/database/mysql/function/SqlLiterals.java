package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.HexFormat;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.syntax.Expression.Literal;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Gives each literal its value and type. */
public final class SqlLiterals {
  private static final BigDecimal LARGEST_INTEGER = Type.UNSIGNED.maximum();

  private SqlLiterals() {}

  public static Scalar compile(Literal literal) {
    String text = literal.text();
    return switch (literal.kind()) {
      case NULL -> Scalar.NULL;
      case BOOLEAN, INTEGER, DECIMAL -> exact(text);
      case DOUBLE -> real(text);
      case STRING -> Scalar.of(text, Type.varchar(text.codePointCount(0, text.length())));
      case HEX -> bytes(HexFormat.of().parseHex(text.length() % 2 == 0 ? text : "0" + text));
      case BIT -> bits(text);
      case DATE, TIME, TIMESTAMP -> temporal(literal);
    };
  }

  private static Scalar exact(String text) {
    if (text.length() > 82) {
      return real(text);
    }
    BigDecimal number = new BigDecimal(text);
    if (text.indexOf('.') >= 0 || number.compareTo(LARGEST_INTEGER) > 0) {
      int precision = Math.max(number.precision(), number.scale() + 1);
      return Scalar.of(number, Type.decimal(precision, number.scale()));
    }
    Object value = Numbers.integer(number);
    return Scalar.of(value, value instanceof Long ? Type.integer(text.length()) : Type.UNSIGNED);
  }

  private static Scalar real(String text) {
    double real = Double.parseDouble(text);
    if (Double.isInfinite(real)) {
      throw SqlError.invalid(1367, Values.quoted(text) + " is too large for any number type.");
    }
    return Scalar.of(real, Type.DOUBLE);
  }

  private static Scalar bits(String text) {
    byte[] bytes = new byte[(text.length() + 7) / 8];
    for (int bit = 0; bit < text.length(); bit++) {
      if (text.charAt(text.length() - 1 - bit) == '1') {
        bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << (bit % 8));
      }
    }
    return bytes(bytes);
  }

  private static Scalar bytes(byte[] bytes) {
    return Scalar.of(bytes, Type.of(DataType.HEX, bytes.length, 0));
  }

  private static Scalar temporal(Literal literal) {
    Type shape = Temporals.shapeOf(literal.text());
    DataType wanted =
        switch (literal.kind()) {
          case DATE -> DataType.DATE;
          case TIME -> DataType.TIME;
          default -> DataType.DATETIME;
        };
    WarningListener refuse =
        (number, message) -> {
          throw SqlError.invalid(1525, message);
        };
    if (shape.base() != wanted) {
      refuse.warn(1525, Values.quoted(literal.text()) + " is not a real " + wanted + ".");
    }
    return Scalar.of(Values.convert(literal.text(), Type.TEXT, shape, refuse), shape);
  }
}
