package org.lectern.web.learn.playground;

import java.util.Locale;
import org.lectern.grader.course.SqlDialect;

/** How the scripts that the playground writes differ between its two SQL consoles. */
enum SqlSpelling {
  MYSQL("`", "DATETIME", 65),
  DERBY("\"", "TIMESTAMP", 31);

  private static final int LONGEST_DERBY_VARCHAR = 32_672;

  private final String quote;
  private final String momentType;
  private final int mostDigits;

  SqlSpelling(String quote, String momentType, int mostDigits) {
    this.quote = quote;
    this.momentType = momentType;
    this.mostDigits = mostDigits;
  }

  static SqlSpelling of(SqlDialect dialect) {
    return dialect == SqlDialect.DERBY ? DERBY : MYSQL;
  }

  String quoted(String name) {
    return quote + name.replace(quote, quote + quote) + quote;
  }

  /** The name to give something new, so that a learner can type it without quotes. */
  String newName(String name) {
    return this == DERBY && name.matches("\\p{L}[\\p{L}\\d_]*")
        ? name.toUpperCase(Locale.ROOT)
        : name;
  }

  String text(String text) {
    return "'" + (this == DERBY ? text : text.replace("\\", "\\\\")).replace("'", "''") + "'";
  }

  String textType(int longest) {
    if (longest <= 255) {
      return "VARCHAR(255)";
    } else if (this == MYSQL) {
      return "MEDIUMTEXT";
    }
    return longest <= LONGEST_DERBY_VARCHAR ? "VARCHAR(" + LONGEST_DERBY_VARCHAR + ")" : "CLOB";
  }

  String momentType() {
    return momentType;
  }

  /** The most digits of a DECIMAL. */
  int mostDigits() {
    return mostDigits;
  }
}
