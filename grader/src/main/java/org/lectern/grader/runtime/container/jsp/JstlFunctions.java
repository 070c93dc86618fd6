package org.lectern.grader.runtime.container.jsp;

import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** JSTL's fn: library. Each public method is a function; EL passes "" for a null text. */
final class JstlFunctions {
  private JstlFunctions() {}

  public static boolean contains(String text, String part) {
    return text.contains(part);
  }

  public static boolean containsIgnoreCase(String text, String part) {
    return toUpperCase(text).contains(toUpperCase(part));
  }

  public static boolean startsWith(String text, String start) {
    return text.startsWith(start);
  }

  public static boolean endsWith(String text, String end) {
    return text.endsWith(end);
  }

  public static int indexOf(String text, String part) {
    return text.indexOf(part);
  }

  public static String toLowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String toUpperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String trim(String text) {
    return text.trim();
  }

  public static String escapeXml(String text) {
    RenderBudget.checkLength(text.length());
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&#034;")
        .replace("'", "&#039;");
  }

  public static int length(@Nullable Object value) {
    if (value == null) {
      return 0;
    } else if (value instanceof String text) {
      return text.length();
    } else if (value instanceof Collection<?> items) {
      return items.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (value.getClass().isArray()) {
      return TypeMatcher.elements(value).size();
    }
    throw JspPageException.error("fn:length needs a list or a text, but it got " + value + ".");
  }

  public static String replace(String text, String before, String after) {
    if (before.isEmpty()) {
      return text;
    }
    long count = (text.length() - text.replace(before, "").length()) / before.length();
    RenderBudget.checkLength(text.length() + count * (after.length() - before.length()));
    return text.replace(before, after);
  }

  public static String[] split(String text, String delimiters) {
    return text.isEmpty()
        ? new String[] {""}
        : Collections.list(new StringTokenizer(text, delimiters)).toArray(new String[0]);
  }

  public static String join(String @Nullable [] parts, String separator) {
    if (parts == null) {
      return "";
    }
    RenderBudget.checkLength(
        Stream.of(parts).mapToLong(part -> (long) part.length() + separator.length()).sum());
    return String.join(separator, parts);
  }

  public static String substring(String text, int begin, int end) {
    int from = Math.max(0, begin);
    int to = end < 0 ? text.length() : Math.min(end, text.length());
    return from >= to ? "" : text.substring(from, to);
  }

  public static String substringAfter(String text, String part) {
    int index = text.indexOf(part);
    return index < 0 ? "" : text.substring(index + part.length());
  }

  public static String substringBefore(String text, String part) {
    return text.substring(0, Math.max(0, text.indexOf(part)));
  }
}
