package org.lectern.grader.runtime.database.mysql.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.ConditionValue;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.DiagnosticsItem;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;

/** Parses SIGNAL, RESIGNAL and GET DIAGNOSTICS. */
record DiagnosticsParser(TokenCursor in, int start) {
  private static final Set<String> ITEMS =
      Keywords.words(
          """
          MESSAGE_TEXT MYSQL_ERRNO CLASS_ORIGIN SUBCLASS_ORIGIN CONSTRAINT_CATALOG CONSTRAINT_SCHEMA
          CONSTRAINT_NAME CATALOG_NAME SCHEMA_NAME TABLE_NAME COLUMN_NAME CURSOR_NAME""");

  static String sqlState(TokenCursor in) {
    in.expect("SQLSTATE");
    in.take("VALUE");
    Span place = in.here();
    String state = in.string();
    if (!state.matches("(?!00)[0-9A-Z]{5}")) {
      throw SyntaxAdvice.refuse(
          1407,
          place,
          "A SQLSTATE has five digits or capital letters, and does not start with 00. For an error of your own, use '45000'.");
    }
    return state;
  }

  Statement signal() {
    boolean again = in.next().is("RESIGNAL");
    String state =
        in.peek().isName() ? namedState() : again && !in.at("SQLSTATE") ? null : sqlState(in);
    List<DiagnosticsItem> items = in.take("SET") ? in.list(this::setItem) : List.of();
    Set<String> seen = new HashSet<>();
    for (DiagnosticsItem item : items) {
      if (!seen.add(item.name())) {
        throw SyntaxAdvice.refuse(1641, item.span(), item.name() + " is set twice.");
      }
    }
    return new ProgramStatement.Signal(in.from(start), again, state, items);
  }

  Statement diagnostics() {
    in.expect("GET");
    boolean stacked =
        !in.take("CURRENT") && in.has(ServerDifference.STACKED_DIAGNOSTICS) && in.take("STACKED");
    in.expect("DIAGNOSTICS");
    Expression condition = in.take("CONDITION") ? simpleValue() : null;
    List<DiagnosticsItem> items = in.list(() -> readItem(condition != null));
    return new ProgramStatement.GetDiagnostics(in.from(start), stacked, condition, items);
  }

  private String namedState() {
    ProgramScope scope = in.scope();
    if (scope == null) {
      throw SyntaxAdvice.refuse(
          1319,
          in.here(),
          "Outside a stored program, write SQLSTATE and a code, as in SIGNAL SQLSTATE '45000'.");
    }
    ConditionValue value = scope.condition(in.here(), in.name("a condition's name"));
    if (value.kind() != ConditionValue.Kind.SQLSTATE) {
      throw SyntaxAdvice.refuse(
          1646,
          value.span(),
          "Only a condition that was declared with a SQLSTATE can be signalled.");
    }
    return value.text();
  }

  private DiagnosticsItem setItem() {
    int from = in.start();
    String name = itemName();
    in.expect("=");
    Expression value = simpleValue();
    if (value instanceof Expression.Call
        || !(in.at(",") || in.at(SqlToken.Type.END) || in.at("END"))) {
      throw SyntaxAdvice.syntax(
          value.span(),
          name
              + " takes only a constant or a variable. SET a variable to the value first, and end each statement with a semicolon.");
    }
    return new DiagnosticsItem(in.from(from), name, value);
  }

  private DiagnosticsItem readItem(boolean ofCondition) {
    int from = in.start();
    Expression target = OperandParser.target(in);
    in.expect("=");
    String name =
        !ofCondition
            ? in.oneOf("NUMBER", "ROW_COUNT")
            : in.at("RETURNED_SQLSTATE") ? in.next().key() : itemName();
    return new DiagnosticsItem(in.from(from), name, target);
  }

  private String itemName() {
    if (!ITEMS.contains(in.peek().key())) {
      throw in.expected("MESSAGE_TEXT or MYSQL_ERRNO");
    }
    return in.next().key();
  }

  private Expression simpleValue() {
    return new OperandParser(in, new ExpressionParser(in)).operand();
  }
}
