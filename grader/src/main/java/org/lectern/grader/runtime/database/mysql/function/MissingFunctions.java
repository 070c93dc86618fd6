package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.text.Spelling;

/** Says why a function cannot be called: it is refused, left out of Lectern, or not MySQL's. */
final class MissingFunctions {
  private static final Pattern REFUSED =
      Pattern.compile(
          "LOAD_FILE|SLEEP|BENCHMARK|GET_LOCK|RELEASE_(ALL_)?LOCKS?|IS_(FREE|USED)_LOCK|SYS_(EXEC|EVAL)|MASTER_\\w+_WAIT");
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "JSON_(NORMALIZE|STORAGE_FREE|SCHEMA_VALIDATION_REPORT)|(ST|COLUMN|INET6|IS_IPV[46]|DES)_\\w+|MBR\\w+|(MULTI)?(POINT|LINESTRING|POLYGON)|(UN)?COMPRESS\\w*"
              + "|ENCODE|DECODE|ENCRYPT|OLD_PASSWORD|RANDOM_BYTES|EXTRACTVALUE|UPDATEXML|WEIGHT_STRING|COERCIBILITY"
              + "|UUID_SHORT|IS_IPV[46]|NAME_CONST|TO_CHAR|SFORMAT|NATURAL_SORT_KEY|CRC32C"
              + "|SYS_GUID|CURRENT_ROLE|NEXTVAL|LASTVAL|SETVAL|GROUPING|MEDIAN|PERCENTILE_(CONT|DISC)|FORMAT_BYTES");
  private static final Map<String, String> FROM_OTHER_DIALECTS =
      Map.ofEntries(
          Map.entry("LEN", "CHAR_LENGTH"),
          Map.entry("GETDATE", "NOW"),
          Map.entry("TODAY", "CURDATE"),
          Map.entry("DATEADD", "DATE_ADD"),
          Map.entry("DATEPART", "EXTRACT"),
          Map.entry("DATE_PART", "EXTRACT"),
          Map.entry("DATE_TRUNC", "DATE_FORMAT"),
          Map.entry("STRFTIME", "DATE_FORMAT"),
          Map.entry("TO_DATE", "STR_TO_DATE"),
          Map.entry("STRING_AGG", "GROUP_CONCAT"),
          Map.entry("LISTAGG", "GROUP_CONCAT"),
          Map.entry("CHARINDEX", "LOCATE"),
          Map.entry("IIF", "IF"),
          Map.entry("RANDOM", "RAND"),
          Map.entry("TRUNC", "TRUNCATE"),
          Map.entry("AVERAGE", "AVG"),
          Map.entry("MEAN", "AVG"),
          Map.entry("TOTAL", "SUM"),
          Map.entry("MAXIMUM", "MAX"),
          Map.entry("MINIMUM", "MIN"));

  /** MariaDB's own functions, and what MySQL has for each. */
  private static final Map<String, String> MARIADB_ONLY =
      Map.ofEntries(
          Map.entry("NVL", "IFNULL"),
          Map.entry("NVL2", "IF"),
          Map.entry("ADD_MONTHS", "DATE_ADD"),
          Map.entry("CHR", "CHAR"),
          Map.entry("LENGTHB", "LENGTH"),
          Map.entry("PASSWORD", "SHA2"),
          Map.entry("MEDIAN", "ROW_NUMBER() to find the middle rows"),
          Map.entry("TO_CHAR", "DATE_FORMAT"),
          Map.entry("SYS_GUID", "UUID"),
          Map.entry("SFORMAT", "CONCAT"),
          Map.entry("DECODE", "CASE"),
          Map.entry("GEOMFROMTEXT", "ST_GEOMFROMTEXT"),
          Map.entry("JSON_QUERY", "JSON_EXTRACT"),
          Map.entry("JSON_EXISTS", "JSON_CONTAINS_PATH"),
          Map.entry("JSON_DETAILED", "JSON_PRETTY"),
          Map.entry("JSON_COMPACT", "CAST(... AS JSON)"),
          Map.entry("JSON_LOOSE", "CAST(... AS JSON)"),
          Map.entry("JSON_EQUALS", "="));

  private MissingFunctions() {}

  static boolean isMariaDbOnly(String name) {
    return MARIADB_ONLY.containsKey(name);
  }

  /** Refuses a call that only MariaDB accepts. */
  static void refuseOnMySql(String name, int count) {
    String instead = MARIADB_ONLY.get(name);
    if (name.equals("CONTAINS")) {
      throw SqlError.invalid(
          1064, "MySQL has no function CONTAINS(). To find a part of a text, use LIKE '%part%'.");
    } else if (instead != null) {
      throw SqlError.invalid(
          name.equals("PASSWORD") ? 1064 : 1305,
          "MariaDB has the function " + name + "(), but MySQL does not. Use " + instead + ".");
    }
    int wanted =
        switch (name) {
          case "LPAD", "RPAD" -> 3;
          case "DATE_FORMAT" -> 2;
          default -> count;
        };
    if (count != wanted) {
      throw SqlError.invalid(
          1582, name + "() takes " + wanted + " arguments, but it was given " + count + ".");
    }
  }

  static SqlError explain(String name, Set<String> known) {
    if (REFUSED.matcher(name).matches()) {
      return SqlError.invalid(
          1227, name + "() is not allowed here: it reaches outside the database.");
    }
    if (LEFT_OUT.matcher(name).matches()) {
      return SqlError.unsupported("the function " + name + "()");
    }
    if (Aggregates.NAMES.contains(name)) {
      return SqlError.invalid(1630, "Write " + name + "( with no space before the bracket.");
    }
    List<String> all = new ArrayList<>(Aggregates.NAMES);
    all.addAll(known);
    String other = FROM_OTHER_DIALECTS.get(name);
    return SqlError.invalid(
        1305,
        "MySQL has no function "
            + name
            + "()."
            + (other == null ? Spelling.suggestion(name, all) : " Did you mean " + other + "?"));
  }
}
