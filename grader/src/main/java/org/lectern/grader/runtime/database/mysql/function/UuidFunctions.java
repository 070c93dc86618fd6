package org.lectern.grader.runtime.database.mysql.function;

import java.util.HexFormat;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Converts a UUID between its text and its 16 bytes. */
final class UuidFunctions {
  private static final String TEXT =
      "(?i)[\\da-f]{32}|[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}|\\{[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}}";

  private UuidFunctions() {}

  static void addTo(FunctionLibrary library) {
    library.add("IS_UUID", "x", Type.BOOLEAN, v -> Values.of(v.text(0).matches(TEXT)));
    library.add(
        "UUID_TO_BIN", "x?i", Type.of(DataType.VARBINARY, 16, Type.FLOATING), UuidFunctions::bytes);
    library.add("BIN_TO_UUID", "b?i", Type.varchar(36), UuidFunctions::text);
  }

  /** The second argument puts the parts of the time that change least first. */
  private static byte[] bytes(ArgumentValues values) {
    if (!values.text(0).matches(TEXT)) {
      throw SqlError.invalid(1411, Values.quoted(values.text(0)) + " is not a UUID.");
    }
    String digits = values.text(0).replaceAll("\\W", "");
    return HexFormat.of()
        .parseHex(
            values.integer(1, 0) == 0
                ? digits
                : digits.replaceFirst("(.{8})(.{4})(.{4})", "$3$2$1"));
  }

  private static String text(ArgumentValues values) {
    if (values.bytes(0).length != 16) {
      throw SqlError.invalid(
          1411, "A UUID has 16 bytes, and this has " + values.bytes(0).length + ".");
    }
    String digits = HexFormat.of().formatHex(values.bytes(0));
    return values.integer(1, 0) == 0
        ? digits.replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-")
        : digits.replaceFirst("(.{4})(.{4})(.{8})(.{4})", "$3-$2-$1-$4-");
  }
}
