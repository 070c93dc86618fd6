package org.lectern.grader.kind.sql.program;

import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Statement;

/** Tells the statements that define programs from those that only try them out. */
public final class ProgramScripts {
  /** In a counterexample's SQL, this line stands between the rows and the calls or writes. */
  public static final String ANSWER_HERE = "-- Create your stored programs here, then run:";

  private ProgramScripts() {}

  /** Whether a script makes or drops a procedure, a function or a trigger. */
  public static boolean hasPrograms(SqlScript script) {
    return script.statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Definition.CreateRoutine
                    || statement instanceof Definition.CreateTrigger
                    || statement instanceof Definition.DropProgram);
  }

  /** Whether a solution asks for programs, and for no result and no change to the rows. */
  public static boolean onlyDefines(SqlScript solution) {
    return hasPrograms(solution)
        && solution.statements().stream().allMatch(ProgramScripts::defines);
  }

  /** False for a test, such as a CALL after the procedure. */
  public static boolean defines(Statement statement) {
    return statement instanceof Definition
        || statement instanceof Command.Use
        || (statement instanceof Command.SetVariables set
            && set.settings().stream().allMatch(Command.Setting::system));
  }
}
