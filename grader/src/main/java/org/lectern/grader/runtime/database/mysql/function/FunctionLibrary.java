package org.lectern.grader.runtime.database.mysql.function;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/**
 * The scalar functions by name.
 *
 * <p>Most are NULL when an argument is, and are declared by a signature with one letter for each
 * argument: s a string of characters or bytes, x characters, b bytes, i an integer, u 64 bits, r a
 * double, n a decimal, m a moment, d a moment with no zero month or day, t a time. Those after "?"
 * may be left out, and "*" repeats the last one.
 */
final class FunctionLibrary {
  static final int ANY = Integer.MAX_VALUE;
  static final FunctionLibrary ALL = new FunctionLibrary();

  /** Computes a function for one row. */
  interface Body {
    @Nullable Object apply(ArgumentValues values);
  }

  private record Entry(int least, int most, Function<CompiledArguments, Scalar> compile) {}

  /** These are words of the grammar, so a wrong count of arguments is a syntax error. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("IF LEFT RIGHT INSERT REPLACE REPEAT TRIM SUBSTRING SUBSTR MID ASCII CHAR DATE TIME TIMESTAMP"
                  + " YEAR MONTH DAY HOUR MINUTE SECOND TRUNCATE CURDATE CURTIME NOW SYSDATE"
                  + " ADDDATE SUBDATE DATE_ADD DATE_SUB USER CURRENT_USER CURRENT_DATE PASSWORD")
              .split(" "));

  private static final Set<String> MYSQL_KEYWORDS =
      Set.of(
          "REVERSE",
          "COALESCE",
          "FORMAT",
          "WEEK",
          "MICROSECOND",
          "QUARTER",
          "DATABASE",
          "SCHEMA",
          "CHARSET",
          "COLLATION",
          "ROW_COUNT");

  private final SortedMap<String, Entry> entries = new TreeMap<>();

  private FunctionLibrary() {
    ControlFlow.addTo(this);
    TextFunctions.addTo(this);
    SearchFunctions.addTo(this);
    RegexpFunctions.addTo(this);
    EncodingFunctions.addTo(this);
    MathFunctions.addTo(this);
    Rounding.addTo(this);
    DateFunctions.addTo(this);
    TimeFunctions.addTo(this);
    Intervals.addTo(this);
    SessionFunctions.addTo(this);
    UuidFunctions.addTo(this);
    SpatialFunctions.addTo(this);
    JsonBuilding.addTo(this);
    JsonSearching.addTo(this);
    JsonChanging.addTo(this);
    JsonDescribing.addTo(this);
  }

  /** Adds a function that has no signature. Synonyms in {@code names} are separated by spaces. */
  void special(String names, int least, int most, Function<CompiledArguments, Scalar> compile) {
    for (String name : names.split(" ", -1)) {
      entries.put(name, new Entry(least, most, compile));
    }
  }

  void add(String names, String signature, Type type, Body body) {
    add(names, signature, arguments -> type, body);
  }

  void add(String names, String signature, Function<CompiledArguments, Type> type, Body body) {
    String letters = signature.replaceAll("[?*]", "");
    special(
        names,
        signature.contains("?") ? signature.indexOf('?') : letters.length(),
        signature.endsWith("*") ? ANY : letters.length(),
        arguments -> compile(arguments, letters, type.apply(arguments), body));
  }

  static Scalar compile(CompiledArguments arguments, String letters, Type type, Body body) {
    Scalar[] operands = new Scalar[arguments.count()];
    Arrays.setAll(
        operands, i -> arguments.converted(i, letters.charAt(Math.min(i, letters.length() - 1))));
    Collation collation = arguments.collation();
    return Scalar.from(
        arguments.all(),
        type,
        row -> {
          Object[] values = new Object[operands.length];
          for (int i = 0; i < values.length; i++) {
            Object value = operands[i].evaluate(row);
            if (value == null) {
              return null;
            }
            values[i] = value;
          }
          return UnicodeStrings.result(body.apply(new ArgumentValues(values, collation)), type);
        });
  }

  SortedSet<String> names() {
    return new TreeSet<>(entries.keySet());
  }

  /** Refuses an unknown name or a wrong count of arguments. */
  void check(String name, int count, ServerVariant variant) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw MissingFunctions.explain(name, entries.keySet());
    }
    if (count < entry.least || count > entry.most) {
      String wanted =
          entry.most == ANY
              ? "at least " + entry.least
              : entry.least + (entry.most == entry.least ? "" : " to " + entry.most);
      throw SqlError.invalid(
          KEYWORDS.contains(name)
              ? 1064
              : variant.errorNumber(1582, MYSQL_KEYWORDS.contains(name) ? 1064 : 1582),
          name
              + "() takes "
              + wanted
              + (wanted.endsWith("1") ? " argument" : " arguments")
              + ", but it was given "
              + count
              + ".");
    }
  }

  Scalar call(String name, List<Scalar> arguments, SessionEnvironment environment) {
    return requireNonNull(entries.get(name))
        .compile
        .apply(new CompiledArguments(arguments, environment));
  }
}
