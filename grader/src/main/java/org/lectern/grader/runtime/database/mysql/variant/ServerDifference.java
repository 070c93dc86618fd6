package org.lectern.grader.runtime.database.mysql.variant;

import static org.lectern.grader.runtime.database.mysql.variant.ServerVariant.MARIADB;
import static org.lectern.grader.runtime.database.mysql.variant.ServerVariant.MYSQL;

/** The table of differences: each is something that one server does and the other does not. */
public enum ServerDifference {
  // Grammar

  /** MariaDB's own syntax, functions, variables, privileges and engine are refused. */
  NO_MARIADB_EXTENSIONS(MYSQL),

  /** Many errors have other numbers. {@link ServerVariant#errorNumber(int)} lists most of them. */
  MYSQL_ERROR_NUMBERS(MYSQL),

  /** REFERENCES in a column's definition makes no foreign key. */
  INLINE_REFERENCES_IGNORED(MYSQL),

  /** RANK, ROW, GROUPS, SYSTEM and some other words need backticks to be names. */
  MORE_RESERVED_WORDS(MYSQL),

  /**
   * The text of a comment that starts with M! is SQL, and that of one for MySQL 5.7 or 8 is not.
   */
  MARIADB_VERSION_COMMENTS(MARIADB),

  // Queries

  /** LPAD and RPAD with an empty filler give an empty text, and not NULL. */
  EMPTY_PADDING_IS_EMPTY(MYSQL),

  /** The default collation is utf8mb4_0900_ai_ci, in which trailing spaces count. */
  UNICODE_9_COLLATION(MYSQL),

  /** The version, and the names and defaults of some system variables, are MySQL's. */
  MYSQL_VARIABLES(MYSQL),

  /** ONLY_FULL_GROUP_BY allows a column that depends on the keys of GROUP BY. */
  CHECKS_DEPENDENCE(MYSQL),

  /**
   * A sort moves the rows that tie, in a way that can be foreseen. Windows are computed in the
   * typed order.
   */
  UNSTABLE_SORT(MYSQL),

  /** A join starts from its smallest table, and uses a hash table where there is no index. */
  HASH_JOINS(MYSQL),

  /** GROUP BY sorts only if that is how the groups are found. */
  GROUPS_NOT_SORTED(MYSQL),

  /** ORDER BY in a derived table needs no LIMIT to count. */
  DERIVED_ORDER_KEPT(MYSQL),

  /** An unused table of WITH, and a clause that cannot matter to a subquery, are not checked. */
  NEEDLESS_CLAUSES_DROPPED(MYSQL),

  /**
   * A window's key cannot be an alias or a position. A subquery cannot use an aggregate's alias. A
   * row alias has only the inserted columns, and they need its name.
   */
  NARROW_ALIAS_SCOPE(MYSQL),

  /** TRUE keeps its letter case as a heading, and 'a' 'b' is headed by its first text. */
  HEADINGS_AS_TYPED(MYSQL),

  /** A quotient is compared with all its digits, so 1/3 is not 0.3333. */
  HIDDEN_DIGITS_COMPARED(MYSQL),

  /** ROUND never adds decimals, and a computed double shows as many as it needs. */
  NO_ADDED_DECIMALS(MYSQL),

  /** An impossible date is an error in a comparison, and NULL in a conversion. */
  STRICT_DATES(MYSQL),

  /** A fraction of a second that does not fit is rounded, and not cut off. */
  SECONDS_ROUNDED(MYSQL),

  /** A TIME plus days, months or years is a moment, counted from today. */
  TIME_PLUS_DAYS_IS_DATETIME(MYSQL),

  /** Unix time goes on after 2038, and is 0 before 1970. */
  LONG_UNIX_TIME(MYSQL),

  /** LEAST and GREATEST compare a number and a text as texts. */
  MIXED_EXTREMES_AS_TEXT(MYSQL),

  /** A choice between a FLOAT and a whole constant, as in IFNULL(weight, 0), is a FLOAT. */
  FLOAT_BESIDE_CONSTANT(MYSQL),

  /** An empty text is compared with an integer or a double as 0, without a warning. */
  EMPTY_TEXT_IS_ZERO(MYSQL),

  /** CREATE TABLE ... SELECT gives a computed column that is never NULL a default of 0 or ''. */
  COMPUTED_COLUMNS_HAVE_DEFAULTS(MYSQL),

  /** Regular expressions follow ICU: $1 names a group, and no match gives NULL. */
  ICU_REGEXP(MYSQL),

  /** SHOW, DESCRIBE and EXPLAIN have MySQL's columns and spelling, without display widths. */
  MYSQL_SHOW_FORMAT(MYSQL),

  /** The default SQL mode has ONLY_FULL_GROUP_BY, NO_ZERO_DATE and NO_ZERO_IN_DATE. */
  STRICTER_DEFAULT_MODE(MYSQL),

  // Writes and definitions

  /** A subquery cannot read the table that its statement changes. */
  TARGET_NOT_IN_SUBQUERY(MYSQL),

  /** In strict mode a warning stops a DELETE too. */
  STRICT_DELETE(MYSQL),

  /** NULL in a TIMESTAMP NOT NULL is an error, and not the time now. */
  NO_NULL_FOR_TIMESTAMP(MYSQL),

  /** A default must suit its column's type, and a primary key cannot be declared NULL. */
  STRICT_COLUMNS(MYSQL),

  /** A key on a long text is refused, and not shortened or hashed. */
  KEYS_NEED_PREFIX(MYSQL),

  /** A foreign key names the columns of a whole unique key. Its default action is NO ACTION. */
  STRICT_FOREIGN_KEYS(MYSQL),

  /** Each CHECK has a name in the database, such as t_chk_1, and stricter rules. */
  CHECKS_BELONG_TO_TABLE(MYSQL),

  /** Dropping a column takes it out of a unique key of several columns. */
  KEY_COLUMN_DROPPABLE(MYSQL),

  /** DROP and the statements on accounts change all that they name, or nothing. */
  ATOMIC_DEFINITIONS(MYSQL),

  /** SHOW GRANTS shows no password, and lists the privileges on *.* one by one. */
  MYSQL_GRANTS(MYSQL),

  // Stored programs

  /** CREATE OR REPLACE of a program, modes on a function's parameters, FOR loops and TYPE OF. */
  MARIADB_PROGRAM_SYNTAX(MARIADB),

  /** A role has no host and is no user, and an account has one default role, set with FOR. */
  MARIADB_ROLES(MARIADB),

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

  /**
   * JSON is a type with a normal form and its own comparison, and a bad document or path is an
   * error. In MariaDB it is text that stays as it was typed, and a bad one gives NULL.
   */
  JSON_TYPE(MYSQL),

  /** information_schema has MySQL's columns, whose headings are always in capitals. */
  MYSQL_INFORMATION_SCHEMA(MYSQL),

  /** Each row of VALUES, as a query, starts with ROW. */
  ROW_IN_VALUES(MYSQL),
  ;

  private final ServerVariant owner;

  ServerDifference(ServerVariant owner) {
    this.owner = owner;
  }

  ServerVariant owner() {
    return owner;
  }
}
