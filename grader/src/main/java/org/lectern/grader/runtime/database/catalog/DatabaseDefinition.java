package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.value.Collation;

/** A database, with its name in lower case and the collation that its new tables get. */
public record DatabaseDefinition(String name, Collation collation) {
  /** Whether the name is that of one of a real server's own databases, which Lectern lacks. */
  public static boolean isServers(String name) {
    return name.matches("(?i)mysql|sys|(information|performance)_schema");
  }
}
