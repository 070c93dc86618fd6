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
