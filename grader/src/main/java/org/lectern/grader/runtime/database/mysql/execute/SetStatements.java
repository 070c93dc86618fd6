package org.lectern.grader.runtime.database.mysql.execute;

import java.util.List;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.value.Values;

/** Runs SET. */
record SetStatements(SessionState state, QueryCompiler compiler) {
  /** All values are computed before the first is stored. */
  void set(List<Command.Setting> settings) {
    List<Scalar> values = settings.stream().map(setting -> valueOf(setting.value())).toList();
    SessionEnvironment environment = state.environment();
    for (int i = 0; i < settings.size(); i++) {
      Command.Setting setting = settings.get(i);
      Scalar value = values.get(i);
      boolean autocommitted = environment.system().isOn("autocommit");
      if (!setting.system()) {
        environment.setVariable(setting.name(), value.value(), value.type());
      } else if (setting.value() instanceof Expression.Default) {
        environment.system().reset(setting.name());
      } else {
        environment.system().set(setting.name(), Values.print(value.value(), value.type()));
      }
      if (!autocommitted && environment.system().isOn("autocommit")) {
        state.transaction().commit();
      }
    }
  }

  /** Computes an expression that stands outside any query. */
  Scalar valueOf(Expression expression) {
    if (expression instanceof Expression.Default) {
      return Scalar.NULL;
    }
    Scalar compiled = compiler.expression(expression);
    return Scalar.of(compiled.value(), compiled.type());
  }
}
