package org.lectern.grader.runtime.database.mysql.function;

import java.math.BigDecimal;
import java.util.Arrays;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.TypeName;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** CAST, CONVERT and COLLATE. */
record Casts(SessionEnvironment environment) {
  Scalar cast(Scalar operand, TypeName target) {
    return switch (target.name()) {
      case "SIGNED", "INT", "UNSIGNED" -> integer(operand, target.name().equals("UNSIGNED"));
      case "CHAR", "VARCHAR" ->
          "binary".equalsIgnoreCase(target.charset())
              ? bytes(operand, target.length())
              : text(operand, target);
      case "BINARY" -> bytes(operand, target.length());
      case "DECIMAL", "DOUBLE", "FLOAT", "YEAR" -> {
        Type type = declared(target);
        if (target.name().equals("YEAR") && operand.type().isTemporal()) {
          yield operand.as(Type.DATETIME).map(type, moment -> (long) ((DateTime) moment).year());
        }
        ColumnCoercion coercion = new ColumnCoercion(type, "CAST", environment);
        Type read = type.family() == TypeFamily.DOUBLE ? Type.DOUBLE : Type.decimal(65, 30);
        yield operand.as(read, environment).map(type, value -> coercion.fit(value, read));
      }
      case "DATE", "DATETIME", "TIME" -> new DateRules(environment).cast(operand, declared(target));

      default ->
          throw SqlError.invalid(
              1064,
              "CAST cannot make "
                  + target.name()
                  + ". It makes SIGNED, UNSIGNED, DECIMAL, DOUBLE, CHAR, BINARY, DATE, DATETIME or TIME.");
    };
  }

  private Type declared(TypeName target) {
    return DeclaredType.of(target, Collation.DEFAULT, "CAST", environment.variant());
  }

  Scalar collate(Scalar operand, String name) {
    if (name.equals("binary")) {
      return operand.as(Type.BYTES);
    }
    Collation collation = environment.variant().adopt(Collation.named(name, true), false);
    Type from = operand.type();
    if (from.family() == TypeFamily.BYTES
        || (from.isString() && !from.collation().charset().equals(collation.charset()))) {
      throw SqlError.invalid(1253, "The collation " + name + " is for another character set.");
    }
    return operand.as(Type.varchar(from.width()).withCollation(collation));
  }

  private Scalar integer(Scalar operand, boolean unsigned) {
    Type from = operand.type();
    // Integers and texts wrap around; decimals and doubles stop at the end of the range.
    boolean wraps = from.family() == TypeFamily.INTEGER || from.isString();
    Type type = unsigned ? Type.UNSIGNED : Type.BIGINT;
    BigDecimal least = (wraps ? Type.BIGINT : type).minimum();
    BigDecimal greatest = (wraps ? Type.UNSIGNED : type).maximum();
    return operand.map(
        type,
        value -> {
          Object digits =
              value instanceof String text && !from.hasMembers() && !from.isJson()
                  ? text.replaceFirst("[eE]", "?")
                  : value;
          long bits =
              Numbers.toWhole(digits, from, environment).max(least).min(greatest).longValue();
          return unsigned ? Numbers.unsigned(bits) : (Object) bits;
        });
  }

  private Scalar text(Scalar operand, TypeName target) {
    int length = target.length();
    Collation collation =
        DeclaredType.collation(
            target.charset(), target.collation(), Collation.DEFAULT, environment.variant());
    return operand.map(
        Type.varchar(length < 0 ? operand.type().width() : length).withCollation(collation),
        value -> {
          String text = collation.encodable(Values.text(value, operand.type()));
          if (length < 0 || text.codePointCount(0, text.length()) <= length) {
            return text;
          }
          environment.warn(1292, Values.quoted(text) + " is too long for CHAR(" + length + ").");
          return text.substring(0, text.offsetByCodePoints(0, length));
        });
  }

  private static Scalar bytes(Scalar operand, int length) {
    UnicodeStrings.checkLength(length);
    return operand.map(
        Type.of(DataType.VARBINARY, length < 0 ? operand.type().width() : length, Type.FLOATING),
        value -> {
          byte[] bytes = Values.bytes(value, operand.type());
          return length < 0 ? bytes : Arrays.copyOf(bytes, length);
        });
  }
}
