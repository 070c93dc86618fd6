package org.lectern.grader.mysql.function;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.value.Family;
import org.lectern.grader.mysql.value.Type;

/** Strings counted in characters rather than chars, and the limit on their length. */
final class Texts {
  private static final int LONGEST = 1 << 20;

  private Texts() {}

  static void checkLength(double length) {
    if (length > LONGEST) {
      throw MySqlError.limit("A text would be longer than " + LONGEST + " characters.");
    }
  }

  /** Undoes {@link Arguments#characters} where a function's result is bytes. */
  static @Nullable Object result(@Nullable Object value, Type type) {
    if (value instanceof String text) {
      checkLength(text.length());
      return type.family() == Family.BYTES ? text.getBytes(ISO_8859_1) : text;
    }
    return value;
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The chars before the character at this place, counting from 0 and stopping at the ends. */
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
