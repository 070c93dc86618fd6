package org.lectern.grader.mysql.catalog;

import org.lectern.grader.mysql.value.Collation;

/** A database, with its name in lower case and the collation that its new tables get. */
public record Database(String name, Collation collation) {
  /** Whether the name is that of one of a real server's own databases, which Lectern lacks. */
  public static boolean isServers(String name) {
    return name.matches("(?i)mysql|sys|(information|performance)_schema");
  }
}
