package org.lectern.grader.runtime.database.mysql.function;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** String operations that count code points, as MySQL does, and the limit on a string's length. */
final class UnicodeStrings {
  private static final int LONGEST = 1 << 20;

  private UnicodeStrings() {}

  static void checkLength(double length) {
    if (length > LONGEST) {
      throw SqlError.limit("A text would be longer than " + LONGEST + " characters.");
    }
  }

  /** Undoes {@link CompiledArguments#characters} where a function's result is bytes. */
  static @Nullable Object result(@Nullable Object value, Type type) {
    if (value instanceof String text) {
      checkLength(text.length());
      return type.family() == TypeFamily.BYTES ? text.getBytes(ISO_8859_1) : text;
    }
    return value;
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The char index of the code point at this position, which counts from 0 and is clamped. */
  static int offset(String text, long place) {
    return text.offsetByCodePoints(0, (int) Math.max(0, Math.min(place, length(text))));
  }

  static String first(String text, long count) {
    return text.substring(0, offset(text, count));
  }

  static String after(String text, long count) {
    return text.substring(offset(text, count));
  }

  static String repeat(String text, long times) {
    if (times <= 0 || text.isEmpty()) {
      return "";
    }
    checkLength((double) text.length() * times);
    return text.repeat((int) times);
  }
}
