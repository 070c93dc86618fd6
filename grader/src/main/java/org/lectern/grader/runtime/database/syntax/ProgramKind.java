package org.lectern.grader.runtime.database.syntax;

import java.util.Locale;

/** The four kinds of stored program. Each kind has names of its own. */
public enum ProgramKind {
  PROCEDURE,
  FUNCTION,
  TRIGGER,
  EVENT;

  /** Its name in a sentence. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
