package org.lectern.grader.runtime.database.mysql.program;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment.Warning;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.DiagnosticsItem;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/**
 * Runs SIGNAL, RESIGNAL and GET DIAGNOSTICS.
 *
 * @param handled the condition whose handler is running, if one is
 */
public record DiagnosticsStatements(
    SessionState state, QueryCompiler compiler, @Nullable Warning handled) {
  /** Whether a statement reads the last one's errors and warnings, and so must not clear them. */
  public static boolean readsConditions(Node statement) {
    return statement instanceof ProgramStatement.GetDiagnostics
        || (statement instanceof Command.Show show
            && (show.subject() == Command.Subject.WARNINGS
                || show.subject() == Command.Subject.ERRORS));
  }

  void run(ProgramStatement statement) {
    if (statement instanceof ProgramStatement.Signal signal) {
      signal(signal);
    } else {
      read((ProgramStatement.GetDiagnostics) statement);
    }
  }

  private void signal(ProgramStatement.Signal signal) {
    if (signal.again() && handled == null) {
      throw SqlError.invalid(1645, "RESIGNAL works only inside a handler. Elsewhere, use SIGNAL.");
    }
    Map<String, String> items = signal.again() ? itemsOf(requireNonNull(handled)) : new HashMap<>();
    boolean warns =
        signal.state() == null
            ? !requireNonNull(handled).level().equals("Error")
            : signal.state().startsWith("01");
    if (signal.state() != null) {
      boolean notFound = signal.state().startsWith("02");
      items.put(SqlError.STATE, signal.state());
      items.put("MYSQL_ERRNO", warns ? "1642" : notFound ? "1643" : "1644");
      items.putIfAbsent(
          "MESSAGE_TEXT",
          "Unhandled user-defined "
              + (warns ? "warning" : notFound ? "not found" : "exception")
              + " condition");
    }
    signal.items().forEach(item -> items.put(item.name(), textOf(item)));
    int number = Integer.parseInt(items.remove("MYSQL_ERRNO"));
    String message = requireNonNull(items.remove("MESSAGE_TEXT"));
    if (!warns) {
      throw SqlError.signalled(number, message, items);
    }
    state.environment().record(new Warning("Warning", number, message, items));
  }

  private String textOf(DiagnosticsItem item) {
    Scalar value = compiler.expression(item.operand());
    String text = Values.print(value.value(), value.type());
    boolean number = item.name().equals("MYSQL_ERRNO");
    if (text == null
        || (number && !(text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= 65_535))) {
      throw SqlError.invalid(
              1231,
              item.name() + (number ? " must be a number from 1 to 65535." : " cannot be NULL."))
          .at(item.span());
    }
    int longest =
        !item.name().equals("MESSAGE_TEXT")
            ? 64
            : state.has(ServerDifference.LONG_SIGNAL_MESSAGES) ? 512 : 128;
    if (text.codePointCount(0, text.length()) <= longest) {
      return text;
    } else if (state.environment().system().hasMode("STRICT_")) {
      throw SqlError.invalid(1648, item.name() + " may have at most " + longest + " characters.")
          .at(item.span());
    }
    return text.substring(0, text.offsetByCodePoints(0, longest));
  }

  private void read(ProgramStatement.GetDiagnostics get) {
    SessionEnvironment environment = state.environment();
    List<Warning> conditions = environment.warnings();
    if (get.stacked() && handled == null) {
      throw SqlError.invalid(3004, "GET STACKED DIAGNOSTICS works only inside a handler.");
    } else if (handled != null
        && (get.stacked()
            || (conditions.isEmpty() && !state.has(ServerDifference.STACKED_DIAGNOSTICS)))) {
      conditions = List.of(handled);
    }
    Map<String, String> items =
        Map.of(
            "NUMBER",
            Integer.toString(conditions.size()),
            "ROW_COUNT",
            Long.toString(environment.rowCount()));
    if (get.condition() != null) {
      Object number = compiler.expression(get.condition()).as(Type.BIGINT).value();
      if (!(number instanceof Long place) || place < 1 || place > conditions.size()) {
        environment.record(
            new Warning(
                "Error",
                1758,
                "There is no condition with this number. Put GET DIAGNOSTICS first in its handler."));
        return;
      }
      items = itemsOf(conditions.get(place.intValue() - 1));
    }
    for (DiagnosticsItem item : get.items()) {
      String text = items.getOrDefault(item.name(), "");
      boolean numeric = get.condition() == null || item.name().equals("MYSQL_ERRNO");
      state
          .programs()
          .assign(
              item.operand(),
              numeric ? Scalar.of(Long.valueOf(text), Type.BIGINT) : Scalar.of(text, Type.TEXT));
    }
  }

  private static Map<String, String> itemsOf(Warning condition) {
    Map<String, String> items =
        new HashMap<>(Objects.requireNonNullElse(condition.items(), Map.of()));
    items.put(SqlError.STATE, condition.sqlState());
    items.put("MYSQL_ERRNO", Integer.toString(condition.number()));
    items.put("MESSAGE_TEXT", condition.message());
    return items;
  }
}
