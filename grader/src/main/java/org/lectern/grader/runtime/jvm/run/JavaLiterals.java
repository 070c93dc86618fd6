package org.lectern.grader.runtime.jvm.run;

import java.lang.reflect.Array;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes values as Java source. */
public final class JavaLiterals {
  private static final int MAX_ELEMENTS = 12;
  private static final int MAX_CALL = 200;

  private JavaLiterals() {}

  /** A string, a boxed primitive or null. */
  public static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return quote(text, '"');
    } else if (value instanceof Character character) {
      return quote(character.toString(), '\'');
    } else if (value instanceof Long) {
      return value + "L";
    } else if (value instanceof Float) {
      return value + "f";
    } else if (value instanceof Byte || value instanceof Short) {
      return "(" + TypeMatcher.unbox(value.getClass()) + ") " + value;
    }
    return String.valueOf(value);
  }

  /** A call, if its arguments are few and plain enough to be shown without running any code. */
  public static Optional<String> call(String name, Object[] arguments) {
    return Optional.ofNullable(list(Arrays.asList(arguments), 0))
        .filter(text -> text.length() <= MAX_CALL)
        .map(text -> name + "(" + text + ")");
  }

  private static @Nullable String list(Collection<?> values, int depth) {
    if (values.size() > MAX_ELEMENTS || depth > 2) {
      return null;
    }
    List<String> parts = new ArrayList<>();
    for (Object value : values) {
      String part = plain(value, depth);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return String.join(", ", parts);
  }

  private static @Nullable String plain(@Nullable Object value, int depth) {
    if (value == null || TypeMatcher.unbox(value.getClass()).isPrimitive()) {
      return of(value);
    } else if (value instanceof String text) {
      return text.length() > MAX_CALL ? null : of(text);
    } else if (value.getClass().isArray() && Array.getLength(value) <= MAX_ELEMENTS) {
      String inner = list(TypeMatcher.elements(value), depth + 1);
      return inner == null ? null : "new " + value.getClass().getSimpleName() + " {" + inner + "}";
    } else if (value instanceof Connection) {
      return "db";
    } else if (value instanceof List<?> elements && value.getClass().getClassLoader() == null) {
      String inner = list(elements, depth + 1);
      return inner == null ? null : "List.of(" + inner + ")";
    }
    return null;
  }

  private static String quote(String text, char quote) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (char c : text.toCharArray()) {
      int escape = "\n\t\r\\".indexOf(c);
      if (escape >= 0 || c == quote) {
        quoted.append('\\').append(escape < 0 ? c : "ntr\\".charAt(escape));
      } else if (c != ' ' && isInvisible(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append(quote).toString();
  }

  private static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
