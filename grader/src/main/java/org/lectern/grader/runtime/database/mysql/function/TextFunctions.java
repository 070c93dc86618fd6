package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Type;

/** The functions that build a string from strings. */
final class TextFunctions {
  private static final Function<CompiledArguments, Type> LIKE_FIRST =
      a -> a.string(a.type(0).width());
  private static final Function<CompiledArguments, Type> JOINED =
      a -> a.string(a.all().stream().mapToLong(each -> each.type().width()).sum());
  private static final long UNKNOWN_WIDTH = 1 << 20;
  private static final String SOUNDS = "01230120022455012623010202";

  private TextFunctions() {}

  static void addTo(FunctionLibrary library) {
    Function<CompiledArguments, Type> cut =
        a -> a.string(Math.min(a.type(0).width(), a.constant(1, UNKNOWN_WIDTH)));

    library.add("CONCAT", "s*", JOINED, TextFunctions::concatenate);
    library.special("CONCAT_WS", 2, FunctionLibrary.ANY, TextFunctions::join);
    library.special("UPPER UCASE", 1, 1, a -> recased(a, Character::toUpperCase));
    library.special("LOWER LCASE", 1, 1, a -> recased(a, Character::toLowerCase));
    library.add("LEFT", "si", cut, v -> UnicodeStrings.first(v.text(0), v.integer(1)));
    library.add(
        "RIGHT",
        "si",
        cut,
        v ->
            UnicodeStrings.after(
                v.text(0), UnicodeStrings.length(v.text(0)) - Math.max(0, v.integer(1))));
    library.add(
        "SUBSTRING SUBSTR MID",
        "si?i",
        a -> a.string(Math.min(a.type(0).width(), a.constant(2, UNKNOWN_WIDTH))),
        v -> substring(v.text(0), v.integer(1), v.integer(2, Long.MAX_VALUE)));
    library.add(
        "SUBSTRING_INDEX", "ssi", LIKE_FIRST, v -> upTo(v.text(0), v.text(1), v.integer(2)));
    library.add(
        "TRIM", "s?xs", LIKE_FIRST, v -> trim(v.text(0), v.text(1, "BOTH"), v.text(2, " ")));
    library.add("LTRIM", "s", LIKE_FIRST, v -> trim(v.text(0), "LEADING", " "));
    library.add("RTRIM", "s", LIKE_FIRST, v -> trim(v.text(0), "TRAILING", " "));
    library.special("LPAD", 2, 3, a -> pad(a, true));
    library.special("RPAD", 2, 3, a -> pad(a, false));
    library.add(
        "REPEAT",
        "si",
        a -> a.string(a.type(0).width() * Math.min(UNKNOWN_WIDTH, a.constant(1, UNKNOWN_WIDTH))),
        v -> UnicodeStrings.repeat(v.text(0), v.integer(1)));
    library.add(
        "SPACE",
        "i",
        a -> a.string(a.constant(0, UNKNOWN_WIDTH)),
        v -> UnicodeStrings.repeat(" ", v.integer(0)));
    library.add("REVERSE", "s", LIKE_FIRST, v -> new StringBuilder(v.text(0)).reverse().toString());
    library.add(
        "REPLACE",
        "sss",
        a -> a.string((long) a.type(0).width() * Math.max(1, a.type(2).width())),
        v -> replace(v.text(0), v.text(1), v.text(2)));
    library.add("INSERT", "siis", JOINED, TextFunctions::insert);
    library.add("SOUNDEX", "x", Type.TEXT, v -> soundex(v.text(0)));
    library.special("QUOTE", 1, 1, TextFunctions::quote);
    library.special("MAKE_SET", 2, FunctionLibrary.ANY, TextFunctions::makeSet);
    library.add("EXPORT_SET", "uxx?xi", Type.TEXT, TextFunctions::exportSet);
  }

  private static String concatenate(ArgumentValues values) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < values.count(); i++) {
      UnicodeStrings.checkLength(all.append(values.text(i)).length());
    }
    return all.toString();
  }

  private static Scalar join(CompiledArguments arguments) {
    long separators = (arguments.count() - 3L) * arguments.type(0).width();
    Type type = arguments.string(JOINED.apply(arguments).length() + separators);
    List<Scalar> parts =
        IntStream.range(0, arguments.count()).mapToObj(arguments::characters).toList();
    return Scalar.from(
        parts,
        type,
        row ->
            parts.get(0).evaluate(row) instanceof String separator
                ? UnicodeStrings.result(joined(separator, parts.stream().skip(1), row), type)
                : null);
  }

  private static Scalar makeSet(CompiledArguments arguments) {
    Scalar mask = arguments.converted(0, 'u');
    List<Scalar> parts =
        IntStream.range(1, Math.min(65, arguments.count()))
            .mapToObj(i -> arguments.converted(i, 'x'))
            .toList();
    return Scalar.from(
        arguments.all(),
        Type.TEXT,
        row ->
            mask.evaluate(row) instanceof Long bits
                ? joined(
                    ",",
                    IntStream.range(0, parts.size())
                        .filter(i -> (bits >>> i & 1) == 1)
                        .mapToObj(parts::get),
                    row)
                : null);
  }

  private static String joined(String separator, Stream<Scalar> parts, @Nullable Object[] row) {
    StringJoiner all = new StringJoiner(separator);
    parts.forEach(
        part -> {
          if (part.evaluate(row) instanceof String text) {
            UnicodeStrings.checkLength(all.add(text).length());
          }
        });
    return all.toString();
  }

  private static String exportSet(ArgumentValues values) {
    long count = values.integer(4, 64);
    StringJoiner all = new StringJoiner(values.text(3, ","));
    for (int bit = 0; bit < (count < 0 ? 64 : Math.min(count, 64)); bit++) {
      UnicodeStrings.checkLength(
          all.add(values.text((values.integer(0) >>> bit & 1) == 1 ? 1 : 2)).length());
    }
    return all.toString();
  }

  /** Changes case one character at a time, so that ß stays as it is. Bytes have no case. */
  private static Scalar recased(CompiledArguments arguments, IntUnaryOperator change) {
    Type type = LIKE_FIRST.apply(arguments);
    Scalar text = arguments.get(0).as(type);
    if (arguments.isBinary()) {
      return text;
    }
    return text.map(
        type,
        value -> {
          int[] changed = ((String) value).codePoints().map(change).toArray();
          return new String(changed, 0, changed.length);
        });
  }

  private static String substring(String text, long from, long count) {
    long start = from < 0 ? UnicodeStrings.length(text) + from : from - 1;
    return start < 0 ? "" : UnicodeStrings.first(UnicodeStrings.after(text, start), count);
  }

  private static String upTo(String text, String delimiter, long count) {
    if (count == 0 || delimiter.isEmpty()) {
      return "";
    }
    int step = delimiter.length();
    int at = count > 0 ? -step : text.length();
    for (long left = count; left != 0; left -= Long.signum(count)) {
      at = count > 0 ? text.indexOf(delimiter, at + step) : text.lastIndexOf(delimiter, at - step);
      if (at < 0) {
        return text;
      }
    }
    return count > 0 ? text.substring(0, at) : text.substring(at + step);
  }

  private static String trim(String text, String side, String removed) {
    int start = 0;
    int end = text.length();
    int step = removed.length();
    while (step > 0 && !side.equals("TRAILING") && text.startsWith(removed, start)) {
      start += step;
    }
    while (step > 0
        && !side.equals("LEADING")
        && end - step >= start
        && text.startsWith(removed, end - step)) {
      end -= step;
    }
    return text.substring(start, end);
  }

  private static Scalar pad(CompiledArguments arguments, boolean before) {
    String unfilled =
        arguments.environment().has(ServerDifference.EMPTY_PADDING_IS_EMPTY) ? "" : null;
    return FunctionLibrary.compile(
        arguments,
        "sis",
        arguments.string(arguments.constant(1, UNKNOWN_WIDTH)),
        values -> pad(values, before, unfilled));
  }

  private static @Nullable String pad(
      ArgumentValues values, boolean before, @Nullable String unfilled) {
    String text = values.text(0);
    String filler = values.text(2, " ");
    long missing = values.integer(1) - UnicodeStrings.length(text);
    if (values.integer(1) < 0 || (missing > 0 && filler.isEmpty())) {
      return values.integer(1) < 0 ? null : unfilled;
    }
    if (missing <= 0) {
      return UnicodeStrings.first(text, values.integer(1));
    }
    String padding =
        UnicodeStrings.first(
            UnicodeStrings.repeat(filler, (missing - 1) / UnicodeStrings.length(filler) + 1),
            missing);
    return before ? padding + text : text + padding;
  }

  private static String replace(String text, String old, String replacement) {
    if (old.isEmpty()) {
      return text;
    }
    if (replacement.length() > old.length()) {
      double found = (text.length() - text.replace(old, "").length()) / (double) old.length();
      UnicodeStrings.checkLength(found * replacement.length());
    }
    return text.replace(old, replacement);
  }

  private static String insert(ArgumentValues values) {
    String text = values.text(0);
    long start = values.integer(1) - 1;
    if (start < 0 || start >= UnicodeStrings.length(text)) {
      return text;
    }
    String rest =
        values.integer(2) < 0
            ? ""
            : UnicodeStrings.after(UnicodeStrings.after(text, start), values.integer(2));
    return UnicodeStrings.first(text, start) + values.text(3) + rest;
  }

  private static String soundex(String text) {
    StringBuilder code = new StringBuilder();
    char last = '0';
    for (char letter : text.toCharArray()) {
      char capital = letter < 0x80 ? Character.toUpperCase(letter) : letter;
      char sound = capital >= 'A' && capital <= 'Z' ? SOUNDS.charAt(capital - 'A') : '0';
      if (code.isEmpty() && Character.isLetter(letter)) {
        code.append(capital);
        last = sound;
      } else if (sound != '0' && sound != last) {
        code.append(sound);
        last = sound;
      }
    }
    return code.isEmpty() ? "" : code + "0".repeat(Math.max(0, 4 - code.length()));
  }

  private static Scalar quote(CompiledArguments arguments) {
    Scalar text = arguments.converted(0, 'x');
    return Scalar.from(
        arguments.all(),
        Type.varchar(2L * arguments.type(0).width() + 2),
        row ->
            text.evaluate(row) instanceof String value
                ? UnicodeStrings.result(
                    "'"
                        + value
                            .replace("\\", "\\\\")
                            .replace("'", "\\'")
                            .replace("\0", "\\0")
                            .replace("\032", "\\Z")
                        + "'",
                    Type.TEXT)
                : "NULL");
  }
}
