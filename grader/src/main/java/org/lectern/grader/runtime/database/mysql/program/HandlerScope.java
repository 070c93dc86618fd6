package org.lectern.grader.runtime.database.mysql.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment.Warning;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Block;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.ConditionValue;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.DeclareHandler;

/** The handlers of a block, and those of the blocks around it. */
record HandlerScope(Block block, List<DeclareHandler> handlers, @Nullable HandlerScope outer) {
  /** A handler, with the scope that declares it and the condition that it takes. */
  record Match(HandlerScope scope, DeclareHandler handler, Warning condition) {}

  /** The nearest block wins. In it, a number wins over a SQLSTATE, and that over a class. */
  @Nullable Match find(Warning condition) {
    DeclareHandler best = null;
    int bestRank = Integer.MAX_VALUE;
    for (DeclareHandler handler : handlers) {
      for (ConditionValue value : handler.conditions()) {
        int rank = Math.min(value.kind().ordinal(), ConditionValue.Kind.SQLWARNING.ordinal());
        if (rank < bestRank && covers(value, condition)) {
          best = handler;
          bestRank = rank;
        }
      }
    }
    return best != null
        ? new Match(this, best, condition)
        : outer == null ? null : outer.find(condition);
  }

  private static boolean covers(ConditionValue value, Warning condition) {
    String state = condition.sqlState();
    return switch (value.kind()) {
      case NUMBER -> value.text().equals(Integer.toString(condition.number()));
      case SQLSTATE -> value.text().equals(state);
      case SQLWARNING -> state.startsWith("01") || condition.level().equals("Warning");
      case NOT_FOUND -> state.startsWith("02");
      case SQLEXCEPTION ->
          condition.level().equals("Error") && !state.startsWith("01") && !state.startsWith("02");
    };
  }
}
