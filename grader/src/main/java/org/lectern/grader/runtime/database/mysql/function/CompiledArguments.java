package org.lectern.grader.runtime.database.mysql.function;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.DateTime;
import org.lectern.grader.runtime.database.value.Numbers;
import org.lectern.grader.runtime.database.value.Temporals;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** The compiled arguments of one call, from which a function chooses its type and code. */
record CompiledArguments(List<Scalar> all, SessionEnvironment environment) {
  int count() {
    return all.size();
  }

  Scalar get(int index) {
    return all.get(index);
  }

  Type type(int index) {
    return all.get(index).type();
  }

  /** Whether any argument is bytes, which makes a string function work on bytes. */
  boolean isBinary() {
    return all.stream().anyMatch(each -> each.type().family() == TypeFamily.BYTES);
  }

  Collation collation() {
    return isBinary()
        ? Collation.BIN
        : all.stream()
            .map(Scalar::type)
            .filter(Type::isString)
            .map(Type::collation)
            .reduce(Collation::with)
            .orElse(Collation.DEFAULT);
  }

  /** The type of a string made from these arguments. */
  Type string(long width) {
    Type text = Type.varchar(Math.max(0, width));
    return isBinary()
        ? Type.of(DataType.VARBINARY, text.length(), Type.FLOATING)
        : text.withCollation(collation());
  }

  /** An argument as a String, with a character for each byte, so that one code serves both. */
  Scalar characters(int index) {
    Type from = type(index);
    return isBinary()
        ? get(index).map(Type.TEXT, value -> new String(Values.bytes(value, from), ISO_8859_1))
        : get(index).as(Type.TEXT);
  }

  /** An argument as a Long. */
  Scalar integer(int index) {
    Type from = type(index);
    return get(index).map(Type.BIGINT, value -> Numbers.toLong(value, from, environment));
  }

  /** The value of a constant integer argument, or else the fallback. */
  long constant(int index, long fallback) {
    Object value = index < count() && get(index).constant() ? get(index).value() : null;
    return value == null ? fallback : Numbers.toLong(value, type(index), WarningListener.IGNORE);
  }

  /** The value of a constant text argument, or null. */
  @Nullable String constantText(int index) {
    return get(index).constant() ? Values.print(get(index).value(), type(index)) : null;
  }

  /** How many decimals the seconds of an argument have when it is read as a time. */
  int secondsScale(int index) {
    String text = type(index).isString() ? constantText(index) : null;
    return Math.min(6, (text == null ? type(index) : Temporals.shapeOf(text)).scale());
  }

  /** A zero month or day is allowed, but the SQL mode may refuse a text that is all zeros. */
  private Scalar moment(Scalar argument) {
    Scalar moment = argument.as(Type.dateTime(6), environment);
    return argument.type().isTemporal()
        ? moment
        : moment.map(
            moment.type(),
            value ->
                !value.equals(DateTime.ZERO) || new DateRules(environment).accepts(DateTime.ZERO)
                    ? value
                    : null);
  }

  /** An argument converted as a letter of a {@link FunctionLibrary} signature says. */
  Scalar converted(int index, char letter) {
    Scalar argument = get(index);
    return switch (letter) {
      case 's' -> characters(index);
      case 'x' -> argument.as(Type.TEXT);
      case 'b' -> argument.as(Type.BYTES);
      case 'i' -> integer(index);
      case 'u' -> new Arithmetic(environment).bits(argument);
      case 'r' -> argument.as(Type.DOUBLE, environment);
      case 'n' -> argument.as(Type.decimal(65, 30), environment);
      case 'm' -> moment(new DateRules(environment).roundedToMicros(argument));
      case 'd' ->
          converted(index, 'm')
              .map(Type.DATETIME, value -> ((DateTime) value).isComplete() ? value : null);
      case 't' -> argument.as(Type.time(6), environment);
      default -> throw new IllegalArgumentException("No conversion is named " + letter);
    };
  }
}
