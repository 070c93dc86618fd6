package org.lectern.grader.runtime.database.mysql.variant;

import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Collation;

/** A server that the compiler imitates. */
public enum ServerVariant {
  MARIADB("MariaDB"),
  MYSQL("MySQL");

  private final String title;

  ServerVariant(String title) {
    this.title = title;
  }

  public boolean has(ServerDifference difference) {
    return difference.owner() == this;
  }

  /** This server's number for the error that MariaDB gives this number. */
  public int errorNumber(int mariaDb) {
    return errorNumber(
        mariaDb,
        switch (mariaDb) {
          case 167 -> 1062;
          case 1025 -> 1553;
          case 1113 -> 4028;
          case 1133 -> 1410;
          case 1217 -> 3776;
          case 1296 -> 3008;
          case 1906 -> 3105;
          case 1965, 4092 -> 1051;
          case 4002 -> 1353;
          case 4004 -> 1066;
          case 4005 -> 3573;
          case 4008 -> 3575;
          case 4009 -> 3579;
          case 4010 -> 3591;
          case 4011 -> 3581;
          case 4012 -> 3583;
          case 4013 -> 3582;
          case 4014, 4020 -> 3586;
          case 4015, 4016, 4074 -> 3593;
          case 4019, 4021 -> 3587;
          case 4024 -> 1210;
          case 4025 -> 3819;
          case 4161 -> 1064;
          default -> mariaDb;
        });
  }

  /** For an error whose number on one server does not tell its number on the other. */
  public int errorNumber(int mariaDb, int mySql) {
    return has(ServerDifference.MYSQL_ERROR_NUMBERS) ? mySql : mariaDb;
  }

  /** The error, with this server's number. */
  public SqlError renumber(SqlError error) {
    if (!error.items().isEmpty()) {
      // A SIGNAL chose this number.
      return error;
    }
    boolean badValue = error.number() == 1366 && has(ServerDifference.MYSQL_ERROR_NUMBERS);
    return badValue ? error.numbered(1366, "HY000") : error.numbered(errorNumber(error.number()));
  }

  /** The collation of a new database. */
  public Collation defaultCollation() {
    return adopt(Collation.DEFAULT, true);
  }

  /**
   * A collation as this server has it.
   *
   * @param implied whether only its character set was named
   */
  public Collation adopt(Collation collation, boolean implied) {
    if (!has(ServerDifference.UNICODE_9_COLLATION)) {
      return collation;
    }
    return (implied && collation.equals(Collation.DEFAULT)
            ? Collation.named(Collation.OF_CONSTANTS.name(), false)
            : collation)
        .withUnicodeRules();
  }

  /** Its name in a message. */
  public String title() {
    return title;
  }
}
