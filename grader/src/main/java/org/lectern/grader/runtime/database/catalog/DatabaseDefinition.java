package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.value.Collation;

/** A database, with its name in lower case and the collation that its new tables get. */
public record DatabaseDefinition(String name, Collation collation) {
  /** Whether it names one of MySQL's system databases, which Lectern does not have. */
  public static boolean isSystemDatabase(String name) {
    return name.matches("(?i)mysql|sys|(information|performance)_schema");
  }
}
