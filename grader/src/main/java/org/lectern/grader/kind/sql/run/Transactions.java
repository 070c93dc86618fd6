package org.lectern.grader.kind.sql.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.Write;

/** Reads where a script's transactions start and end. */
public final class Transactions {
  private Transactions() {}

  /** Whether it is {@code BEGIN}, or turns autocommit off. */
  public static boolean opensOne(Node node) {
    return node instanceof Command.Begin || Boolean.FALSE.equals(autocommitSetBy(node));
  }

  static boolean holdAllWritesInOne(List<Statement> statements) {
    Set<@Nullable Statement> transactions = new HashSet<>();
    Statement open = null;
    boolean autocommit = true;
    for (Statement statement : statements) {
      Boolean setting = autocommitSetBy(statement);
      if (setting != null) {
        // Only a change from off to on commits.
        open = setting && !autocommit ? null : open;
        autocommit = setting;
      } else if (statement instanceof Command.Begin) {
        open = statement;
      } else if (statement instanceof Write) {
        open = open == null && !autocommit ? statement : open;
        transactions.add(open);
      } else if (statement instanceof Command.Commit
          || statement instanceof Definition
          || statement instanceof Command.LockTables
          || (statement instanceof Command.Rollback rollback && rollback.savepoint() == null)) {
        open = null;
      }
    }
    return transactions.size() <= 1 && !transactions.contains(null);
  }

  /** Null if it leaves autocommit alone. */
  private static @Nullable Boolean autocommitSetBy(Node node) {
    Boolean on = null;
    if (node instanceof Command.SetVariables set) {
      for (Command.Setting setting : set.settings()) {
        if (setting.system() && setting.name().equals("autocommit")) {
          on =
              !(setting.value() instanceof Expression.Literal value
                  && value.text().matches("(?i)0+|OFF|FALSE"));
        }
      }
    } else if ((node instanceof Command.Begin || node instanceof Command.Commit)
        && node.span().text().matches("(?is)AUTOCOMMIT\\b.*")) {
      // Derby's AUTOCOMMIT OFF is read as BEGIN, and its AUTOCOMMIT ON as COMMIT.
      on = node instanceof Command.Commit;
    }
    return on;
  }
}
