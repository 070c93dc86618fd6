package org.lectern.grader.runtime.database.mysql.parse;

import java.util.regex.Pattern;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Alteration;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.OrderKey;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Select;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/** Finds the syntax that MariaDB accepts and MySQL does not, and says what to write instead. */
final class MariaDbSyntax {
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "RETURNING|EXECUTE IMMEDIATE|SET STATEMENT|sequences|ALTER IGNORE|BEGIN NOT ATOMIC|CREATE OR REPLACE \\w+|the type (UUID|INET.)");

  private MariaDbSyntax() {}

  /** Whether a construct that Lectern cannot run is not valid in MySQL either. */
  static boolean includes(String construct) {
    return UNSUPPORTED.matcher(construct).matches();
  }

  static SqlError refusal(Span span, String construct, String advice) {
    return SyntaxAdvice.syntax(
        span, ("MariaDB has " + construct + ", but MySQL does not. " + advice).strip());
  }

  static void refuseIn(Statement statement) {
    // A dump's rows are many, and hold only constants.
    if (!(statement instanceof Write.Insert insert && insert.rows().size() > 100)) {
      statement.walk(
          node -> {
            inQuery(node);
            inDefinition(node);
            inOther(node);
          });
    }
  }

  private static void inQuery(Node node) {
    if (node instanceof Query.Limit limit && !says(limit, "LIMIT.*")) {
      throw refusal(limit.span(), "OFFSET ... ROWS and FETCH FIRST", "Use LIMIT.");
    } else if (node instanceof Select select) {
      for (OrderKey key : select.groupBy()) {
        if (says(key, ".*[\\s)`](ASC|DESC)")) {
          throw refusal(key.span(), "ASC and DESC in GROUP BY", "Sort with ORDER BY.");
        }
      }
    } else if (node instanceof Expression.Aggregate call && call.limit() != null) {
      throw refusal(call.limit().span(), "LIMIT in GROUP_CONCAT", "Limit the rows in a subquery.");
    } else if (node instanceof Expression.Cast cast && says(cast.type(), "INT(EGER)?|VARCHAR.*")) {
      throw refusal(
          cast.type().span(),
          "a cast to " + cast.type().span().text(),
          says(cast.type(), "INT.*") ? "Cast to SIGNED." : "Cast to CHAR.");
    } else if (node instanceof Expression.InsertedValue && says(node, "VALUE\\b.*")) {
      throw refusal(node.span(), "VALUE()", "Write VALUES().");
    } else if (node instanceof Expression.WindowCall call) {
      inWindowCall(call);
    }
  }

  private static void inWindowCall(Expression.WindowCall call) {
    if (call.name().equals("MEDIAN")) {
      throw refusal(
          call.span(), "MEDIAN", "Number the rows with ROW_NUMBER(), and take the middle ones.");
    }
    int place = call.name().equals("NTILE") ? 0 : call.name().matches("LAG|LEAD") ? 1 : -1;
    if (place < 0 || place >= call.arguments().size()) {
      return;
    }
    Expression count = call.arguments().get(place);
    if (count instanceof Expression.ColumnName) {
      throw SyntaxAdvice.refuse(
          1327, count.span(), call.name() + " takes a plain whole number, not a column.");
    } else if (!says(count, "\\d+|\\?|@?[\\w`]+")) {
      throw SyntaxAdvice.syntax(
          count.span(), call.name() + " counts rows with a plain whole number, 0 or more.");
    }
  }

  private static void inDefinition(Node node) {
    if (node instanceof Definition.CreateTable create && create.orReplace()) {
      throw refusal(node.span(), "CREATE OR REPLACE TABLE", "Use DROP TABLE IF EXISTS first.");
    } else if ((node instanceof Definition.CreateView view && view.ifNotExists())
        || (node instanceof Alteration.AddColumn column && column.ifNotExists())
        || (node instanceof Alteration.AddConstraint constraint && constraint.ifNotExists())) {
      throw refusal(node.span(), "IF NOT EXISTS here", "Leave it out.");
    } else if (node instanceof Alteration
        && says(node, "(DROP|CHANGE|MODIFY)(\\s+\\w+){0,2}\\s+IF\\s+EXISTS\\b.*")) {
      throw refusal(node.span(), "IF EXISTS here", "Leave it out.");
    }
  }

  private static void inOther(Node node) {
    if (node instanceof Write.Update update
        && update.tables() instanceof TableSource.Join
        && (update.limit() != null || !update.orderBy().isEmpty())) {
      throw SyntaxAdvice.refuse(
          1221, node.span(), "An UPDATE of several tables cannot have ORDER BY or LIMIT.");
    } else if (node instanceof Command.Grant grant
        && grant.accounts().stream().anyMatch(account -> account.password() != null)) {
      throw refusal(node.span(), "IDENTIFIED BY in GRANT", "Make the user with CREATE USER first.");
    } else if (node instanceof Command.Privilege privilege
        && privilege.name().equals("DELETE HISTORY")) {
      throw refusal(node.span(), privilege.name(), "");
    } else if (node instanceof Command.AlterUser && says(node, "SET\\s.*=\\s*PASSWORD\\s*\\(.*")) {
      throw refusal(node.span(), "PASSWORD()", "Write the password alone, in quotes.");
    } else if (node instanceof Command.Explain && says(node, "\\w+\\s+EXTENDED\\b.*")) {
      throw refusal(node.span(), "EXPLAIN EXTENDED", "Leave out EXTENDED.");
    } else if (node instanceof Command.Execute execute
        && !execute.arguments().stream().allMatch(Expression.UserVariable.class::isInstance)) {
      throw refusal(
          node.span(),
          "constants after USING",
          "SET a variable such as @a to each value, and use that.");
    } else if (node instanceof Command.Prepare prepare
        && !(prepare.text() instanceof Expression.UserVariable
            || prepare.text() instanceof Expression.Literal)) {
      throw refusal(
          node.span(),
          "an expression after PREPARE ... FROM",
          "SET a variable such as @sql to it, and use that.");
    }
  }

  private static boolean says(Node node, String pattern) {
    return node.span().text().matches("(?is)" + pattern);
  }
}
