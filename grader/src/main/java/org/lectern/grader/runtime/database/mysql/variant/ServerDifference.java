package org.lectern.grader.runtime.database.mysql.variant;

import static org.lectern.grader.runtime.database.mysql.variant.ServerVariant.MARIADB;
import static org.lectern.grader.runtime.database.mysql.variant.ServerVariant.MYSQL;

/** The table of differences: each is something that one server does and the other does not. */
public enum ServerDifference {
  // Grammar

  /** RANK, ROW, GROUPS, SYSTEM and some other words need backticks to be names. */
  MORE_RESERVED_WORDS(MYSQL),

  /**
   * The text of a comment that starts with M! is SQL, and that of one for MySQL 5.7 or 8 is not.
   */
  MARIADB_VERSION_COMMENTS(MARIADB),

  // Queries

  /** The default SQL mode has ONLY_FULL_GROUP_BY, NO_ZERO_DATE and NO_ZERO_IN_DATE. */
  STRICTER_DEFAULT_MODE(MYSQL),

  // Writes and definitions

  // Stored programs

  /** CREATE OR REPLACE of a program, modes on a function's parameters, FOR loops and TYPE OF. */
  MARIADB_PROGRAM_SYNTAX(MARIADB),

  /** The errors about roles and the order of triggers have numbers of MariaDB's own. */
  MARIADB_PROGRAM_ERRORS(MARIADB),

  /** The binary log is on, so a function must be DETERMINISTIC, NO SQL or READS SQL DATA. */
  BINARY_LOG(MYSQL),

  /** After CALL, ROW_COUNT() is the sum for all its statements, and not that of the last. */
  CALL_COUNTS_ALL_ROWS(MARIADB),

  /** A handler's first statement clears its condition, which GET STACKED DIAGNOSTICS still has. */
  STACKED_DIAGNOSTICS(MYSQL),

  /** A SIGNAL's MESSAGE_TEXT may have 512 characters, and not only 128. */
  LONG_SIGNAL_MESSAGES(MARIADB),

  /** SHOW PROCEDURE STATUS and SHOW FUNCTION STATUS have the column Language. */
  ROUTINES_SHOW_LANGUAGE(MYSQL),

  /** The text of a point on the earth has its latitude first, though it is stored second. */
  LATITUDE_FIRST(MYSQL),

// JSON and information_schema
;

  private final ServerVariant owner;

  ServerDifference(ServerVariant owner) {
    this.owner = owner;
  }

  ServerVariant owner() {
    return owner;
  }
}
