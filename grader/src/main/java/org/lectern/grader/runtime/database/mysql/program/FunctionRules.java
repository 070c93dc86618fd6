package org.lectern.grader.runtime.database.mysql.program;

import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;

/** Refuses what a function or a trigger may not do, itself or in a procedure that it calls. */
final class FunctionRules {
  private FunctionRules() {}

  /** Checks each statement of a body, but not the queries inside statements and cursors. */
  static void checkBody(Node node, StatementRunner runner) {
    if (node instanceof Statement statement && !(node instanceof ProgramStatement)) {
      check(statement, runner);
    } else if (!(node instanceof Expression || node instanceof ProgramStatement.DeclareCursor)) {
      node.children().forEach(child -> checkBody(child, runner));
    }
  }

  static void check(Statement statement, StatementRunner runner) {
    if ((statement instanceof Query query && query.into().isEmpty())
        || statement instanceof Command.Show
        || statement instanceof Command.ShowGrants
        || statement instanceof Command.Explain
        || statement instanceof Command.Maintain) {
      throw refuse(
          1415, statement, "return rows. Put the values in variables, with SELECT ... INTO.");
    } else if (statement instanceof Command.Prepare
        || statement instanceof Command.Execute
        || statement instanceof Command.Deallocate) {
      throw refuse(1336, statement, "use prepared statements. Only a procedure can.");
    } else if (statement instanceof Command.Begin
        || (statement instanceof Command.Rollback rollback && rollback.savepoint() == null)
        || runner.commitsFirst(statement)) {
      throw refuse(
          1422,
          statement,
          "start or end a transaction, as this statement would. To undo the calling statement, use SIGNAL.");
    } else if (statement instanceof Command.SetVariables set
        && set.settings().stream()
            .anyMatch(each -> each.system() && each.name().equals("autocommit"))) {
      throw refuse(1445, statement, "change autocommit.");
    }
  }

  private static SqlError refuse(int number, Statement statement, String action) {
    return SqlError.invalid(number, "A function or a trigger cannot " + action)
        .at(statement.span());
  }
}
