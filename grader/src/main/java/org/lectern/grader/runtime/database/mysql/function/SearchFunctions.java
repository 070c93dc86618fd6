package org.lectern.grader.runtime.database.mysql.function;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.List;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.Type;

/** The functions that measure a string or find something in it. */
final class SearchFunctions {
  private SearchFunctions() {}

  static void addTo(FunctionLibrary library) {
    Type count = Type.integer(10);
    library.add("LENGTH OCTET_LENGTH LENGTHB", "b", count, v -> (long) v.bytes(0).length);
    library.add("BIT_LENGTH", "b", count, v -> 8L * v.bytes(0).length);
    library.add(
        "CHAR_LENGTH CHARACTER_LENGTH", "s", count, v -> (long) UnicodeStrings.length(v.text(0)));
    library.add("ASCII", "b", count, v -> v.bytes(0).length == 0 ? 0L : v.bytes(0)[0] & 0xFFL);
    library.special("ORD", 1, 1, SearchFunctions::ordinal);
    library.add(
        "LOCATE POSITION",
        "ss?i",
        Type.INT,
        v -> locate(v.text(0), v.text(1), v.integer(2, 1), v.collation()));
    library.add("INSTR", "ss", Type.INT, v -> locate(v.text(1), v.text(0), 1, v.collation()));
    library.add(
        "STRCMP",
        "ss",
        count,
        v -> (long) Integer.signum(v.collation().compare(v.text(0), v.text(1))));

    library.add("FIND_IN_SET", "ss", count, SearchFunctions::findInSet);
  }

  private static Scalar ordinal(CompiledArguments arguments) {
    Charset charset = arguments.isBinary() ? ISO_8859_1 : UTF_8;
    return FunctionLibrary.compile(
        arguments,
        "s",
        Type.INT,
        v -> new BigInteger(1, UnicodeStrings.first(v.text(0), 1).getBytes(charset)).longValue());
  }

  private static long locate(String wanted, String text, long from, Collation collation) {
    if (from < 1 || from > UnicodeStrings.length(text) + 1L) {
      return 0;
    }
    String folded = collation.fold(text);
    String key = collation.fold(wanted);
    int at = folded.indexOf(key, UnicodeStrings.offset(folded, from - 1));
    // MariaDB compares substrings of equal byte length, so 'e' does not find 'é'.
    while (at >= 0
        && folded.length() == text.length()
        && size(text.substring(at, at + key.length())) != size(wanted)) {
      at = folded.indexOf(key, at + 1);
    }
    return at < 0 ? 0 : folded.codePointCount(0, at) + 1L;
  }

  private static int size(String text) {
    return text.getBytes(UTF_8).length;
  }

  private static long findInSet(ArgumentValues values) {
    String list = values.collation().fold(values.text(1));
    return list.isEmpty()
        ? 0
        : List.of(list.split(",", -1)).indexOf(values.collation().fold(values.text(0))) + 1L;
  }
}
