package org.lectern.grader.runtime.database.catalog;

import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.Statement;

/**
 * A procedure, function, trigger or event. Its name is as it was typed, and ignores letter case.
 */
public sealed interface StoredProgram
    permits RoutineDefinition, TriggerDefinition, EventDefinition {
  ProgramKind kind();

  /** In lower case. */
  String database();

  String name();

  Origin origin();

  /** Its spans are in the script that made the program. */
  Statement body();

  /** How a sentence names it: "the procedure 'pay'". */
  default String title() {
    return "the " + kind().noun() + " '" + name() + "'";
  }

  /** Its DEFINER, which is only recorded, and the SQL mode that it was made in and runs in. */
  record Origin(String user, String host, String sqlMode) {
    public String definer() {
      return user + "@" + host;
    }
  }
}
