package org.lectern.grader.runtime.database.mysql.function;

import java.util.List;
import java.util.stream.Collectors;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.mysql.variant.ServerVariant;
import org.lectern.grader.runtime.database.value.Values;

/** Reads the value of {@code sql_mode}. */
final class SqlModes {
  /** The modes that Lectern has, in the order in which MySQL lists them. */
  private static final List<String> KNOWN =
      List.of(
          "ONLY_FULL_GROUP_BY",
          "NO_AUTO_VALUE_ON_ZERO",
          "STRICT_TRANS_TABLES",
          "STRICT_ALL_TABLES",
          "NO_ZERO_IN_DATE",
          "NO_ZERO_DATE",
          "ALLOW_INVALID_DATES",
          "ERROR_FOR_DIVISION_BY_ZERO",
          "TRADITIONAL",
          "NO_AUTO_CREATE_USER",
          "NO_ENGINE_SUBSTITUTION");

  private static final String OTHERS_OF_MYSQL =
      "ANSI(_QUOTES)?|HIGH_NOT_PRECEDENCE|IGNORE_SPACE|PIPES_AS_CONCAT|REAL_AS_FLOAT"
          + "|NO_(BACKSLASH_ESCAPES|DIR_IN_CREATE|UNSIGNED_SUBTRACTION)|PAD_CHAR_TO_FULL_LENGTH|TIME_TRUNCATE_FRACTIONAL";

  private SqlModes() {}

  static String defaultOf(ServerVariant variant) {
    return variant.has(ServerDifference.STRICTER_DEFAULT_MODE)
        ? "ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES,NO_ZERO_IN_DATE,NO_ZERO_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_ENGINE_SUBSTITUTION"
        : "STRICT_TRANS_TABLES,ERROR_FOR_DIVISION_BY_ZERO,NO_AUTO_CREATE_USER,NO_ENGINE_SUBSTITUTION";
  }

  /** The modes as the server lists them, given in capitals with commas between them. */
  static String read(String typed, ServerVariant variant) {
    boolean mySql = variant.has(ServerDifference.NO_MARIADB_EXTENSIONS);
    String expanded =
        typed.replace(
            "TRADITIONAL",
            String.join(",", KNOWN.subList(KNOWN.indexOf("STRICT_TRANS_TABLES"), KNOWN.size()))
                .replace("ALLOW_INVALID_DATES", "")
                .replace(mySql ? "NO_AUTO_CREATE_USER" : "TRADITIONAL", ""));
    List<String> modes = List.of(expanded.split(","));
    for (String mode : modes) {
      boolean known =
          mode.isEmpty()
              || (KNOWN.contains(mode) && !(mySql && mode.equals("NO_AUTO_CREATE_USER")));
      if (!known) {
        throw mySql && !mode.matches(OTHERS_OF_MYSQL)
            ? SqlError.invalid(
                1231, "MySQL has no SQL mode " + Values.quoted(mode) + ". Leave it out.")
            : SqlError.unsupported("the SQL mode " + Values.quoted(mode));
      }
    }
    return KNOWN.stream().filter(modes::contains).collect(Collectors.joining(","));
  }
}
