package org.lectern.grader.runtime.database.mysql.function;

import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** REGEXP and its functions. */
final class RegexpFunctions {
  private RegexpFunctions() {}

  /** Computes a function from a matcher on its first argument. */
  interface Search {
    @Nullable Object apply(Matcher matcher, ArgumentValues values);
  }

  static void addTo(FunctionLibrary library) {
    add(
        library,
        "REGEXP_LIKE",
        2,
        3,
        3,
        a -> compile(a, "ssx", 2, Type.BOOLEAN, (m, v) -> Values.of(m.find())));
    add(
        library,
        "REGEXP_INSTR",
        2,
        4,
        6,
        a ->
            compile(
                a,
                "ssii",
                -1,
                Type.INT,
                (m, v) -> find(m, v, 2) ? v.text(0).codePointCount(0, m.start()) + 1L : 0L));
    add(
        library,
        "REGEXP_SUBSTR",
        2,
        4,
        5,
        a ->
            compile(
                a,
                "ssii",
                -1,
                a.string(a.type(0).width()),
                (m, v) -> find(m, v, 2) ? m.group() : ""));
    add(
        library,
        "REGEXP_REPLACE",
        3,
        3,
        6,
        a -> compile(a, "sss", -1, a.string(1 << 20), RegexpFunctions::replace));
  }

  /** ICU's functions take more arguments, so a call that has those is always ICU's. */
  private static void add(
      FunctionLibrary library,
      String name,
      int least,
      int most,
      int mostForIcu,
      Function<CompiledArguments, Scalar> compile) {
    library.special(
        name,
        least,
        mostForIcu,
        a ->
            a.count() > most || a.environment().has(ServerDifference.ICU_REGEXP)
                ? IcuRegexpFunctions.compile(name, a)
                : compile.apply(a));
  }

  static Scalar compile(
      CompiledArguments arguments, String letters, int flags, Type type, Search search) {
    Regexp regexp = new Regexp(arguments.environment().has(ServerDifference.ICU_REGEXP));
    return FunctionLibrary.compile(
        arguments,
        letters,
        type,
        values -> {
          String options =
              (values.collation().ignoresCase() ? "i" : "c")
                  + (flags < 0 ? "" : values.text(flags, ""));
          try {
            return search.apply(regexp.matcher(values.text(1), options, values.text(0)), values);
          } catch (StackOverflowError tooDeep) {
            throw Regexp.tooSlow();
          }
        });
  }

  /** Finds a match. The argument at {@code start} is the position, and the next the occurrence. */
  static boolean find(Matcher matcher, ArgumentValues values, int start) {
    boolean found =
        matcher.find(UnicodeStrings.offset(values.text(0), values.integer(start, 1) - 1));
    for (long n = 1; found && n < values.integer(start + 1, 1); n++) {
      found = matcher.find();
    }
    return found;
  }

  /** A backslash and a digit in the replacement stand for a group. */
  private static String replace(Matcher matcher, ArgumentValues values) {
    String text = values.text(0);
    String replacement = values.text(2);
    StringBuilder result = new StringBuilder();
    int done = 0;
    while (matcher.find() && matcher.end() > matcher.start()) {
      result.append(text, done, matcher.start());
      for (int i = 0; i < replacement.length(); i++) {
        char next = replacement.charAt(i);
        if (next != '\\') {
          result.append(next);
        } else if (++i < replacement.length()) {
          int group = replacement.charAt(i) - '0';
          if (group < 0 || group > 9) {
            result.append(replacement.charAt(i));
          } else if (group <= matcher.groupCount()) {
            result.append(Objects.toString(matcher.group(group), ""));
          }
        }
        UnicodeStrings.checkLength(result.length());
      }
      done = matcher.end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
