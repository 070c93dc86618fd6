package org.lectern.grader.runtime.database.mysql.function;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** REGEXP and its functions as MySQL has them, which are those of the ICU library. */
final class IcuRegexpFunctions {
  private static final Pattern REPLACEMENT_PART =
      Pattern.compile("\\\\(.?)|\\$(\\d?)", Pattern.DOTALL);

  private IcuRegexpFunctions() {}

  /** After the text and the pattern come some of: start, occurrence, which end, options. */
  static Scalar compile(String name, CompiledArguments arguments) {
    TypeFamily text = arguments.type(0).family();
    TypeFamily pattern = arguments.type(1).family();
    if (text != pattern && arguments.type(0).isString() && arguments.type(1).isString()) {
      throw SqlError.invalid(
          3995,
          "A regular expression cannot mix BINARY and text. To mind letter case, use REGEXP_LIKE(text, pattern, 'c').");
    }
    return switch (name) {
      case "REGEXP_LIKE" -> search(arguments, "ssx", Type.BOOLEAN, (m, v) -> Values.of(m.find()));
      case "REGEXP_INSTR" ->
          search(
              arguments,
              "ssiiix",
              Type.INT,
              (m, v) ->
                  find(m, v, 2)
                      ? v.text(0).codePointCount(0, v.integer(4, 0) == 0 ? m.start() : m.end()) + 1L
                      : 0L);
      case "REGEXP_SUBSTR" ->
          search(
              arguments,
              "ssiix",
              arguments.string(arguments.type(0).width()),
              (m, v) -> find(m, v, 2) ? m.group() : null);
      default ->
          search(arguments, "sssiix", arguments.string(1 << 20), IcuRegexpFunctions::replace);
    };
  }

  private static Scalar search(
      CompiledArguments arguments, String letters, Type type, RegexpFunctions.Search search) {
    return RegexpFunctions.compile(arguments, letters, letters.length() - 1, type, search);
  }

  private static boolean find(Matcher matcher, ArgumentValues values, int start) {
    long position = values.integer(start, 1);
    if (position < 1 || position > UnicodeStrings.length(values.text(0)) + 1L) {
      throw SqlError.invalid(
          3686, "The search cannot start at " + position + ", which is outside the text.");
    }
    return RegexpFunctions.find(matcher, values, start);
  }

  private static String replace(Matcher matcher, ArgumentValues values) {
    String text = values.text(0);
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (boolean found = !text.isEmpty() && find(matcher, values, 3);
        found;
        found = values.integer(4, 0) == 0 && matcher.find()) {
      result.append(text, done, matcher.start());
      Matcher part = REPLACEMENT_PART.matcher(values.text(2));
      while (part.find()) {
        part.appendReplacement(result, "");
        UnicodeStrings.checkLength(
            result
                .append(part.group(1) == null ? group(matcher, part.group(2)) : part.group(1))
                .length());
      }
      UnicodeStrings.checkLength(part.appendTail(result).length());
      done = matcher.end();
    }
    return result.append(text, done, text.length()).toString();
  }

  private static String group(Matcher matcher, String digit) {
    if (digit.isEmpty()) {
      throw SqlError.invalid(
          3887, "In a replacement, $ and a digit stand for a group. Write \\\\$ for a plain $.");
    } else if (Integer.parseInt(digit) > matcher.groupCount()) {
      throw SqlError.invalid(3686, "The pattern has no group $" + digit + ".");
    }
    return Objects.toString(matcher.group(Integer.parseInt(digit)), "");
  }
}
