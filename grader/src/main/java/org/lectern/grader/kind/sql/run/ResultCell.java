package org.lectern.grader.kind.sql.run;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * One value of a result.
 *
 * @param text as the MySQL client prints it
 * @param number its value if it reads as a number, and else NaN
 * @param quoted whether SQL writes it in quotes
 */
public record ResultCell(@Nullable String text, double number, boolean quoted) {
  /** MySQL's division keeps four decimals, so two right ways to an average differ by up to this. */
  private static final double TOLERANCE = 1.5e-4;

  private static final ResultCell NULL = new ResultCell(null, Double.NaN, false);
  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d+)?");

  static ResultCell of(@Nullable Object value, Type type) {
    if (value == null) {
      return NULL;
    }
    String text = Values.text(value, type);
    if (value instanceof Long integer && !type.zerofill()) {
      return new ResultCell(text, (double) integer, false);
    }
    boolean numeric =
        !type.isTemporal()
            && !text.isEmpty()
            && text.charAt(0) <= '9'
            && NUMBER.matcher(text).matches();
    return new ResultCell(
        text,
        numeric ? Double.parseDouble(text) : Double.NaN,
        !type.isNumber() && type.base() != DataType.BOOLEAN);
  }

  /** Compares numbers by value, and everything else by its exact text. */
  public boolean matches(ResultCell other) {
    if (Objects.equals(text, other.text)) {
      return true;
    }
    // From here on a double no longer tells all whole numbers apart.
    if (Math.abs(number) > 1e15 && number == other.number && text != null && other.text != null) {
      return new BigDecimal(text).compareTo(new BigDecimal(other.text)) == 0;
    }
    return Math.abs(number - other.number) < TOLERANCE;
  }

  /** The value as a learner would type it, cut short if it is long. */
  public String shown() {
    if (text == null) {
      return "NULL";
    }
    String brief =
        text.codePointCount(0, text.length()) > 120
            ? text.substring(0, text.offsetByCodePoints(0, 117)) + "..."
            : text;
    return quoted ? Values.literal(brief, Type.TEXT) : brief;
  }
}
