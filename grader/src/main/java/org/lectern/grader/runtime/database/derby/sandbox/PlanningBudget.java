package org.lectern.grader.runtime.database.derby.sandbox;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.derby.iapi.sql.compile.JoinStrategy;
import org.apache.derby.iapi.sql.compile.OptimizerFactory;
import org.apache.derby.iapi.sql.conn.LanguageConnectionContext;
import org.apache.derby.shared.common.error.StandardException;

/**
 * Limits the search for a query's plan. Derby's optimizer stops by the wall clock, so its plan, and
 * with it the order of the rows, would depend on load. Here it stops after a number of tries.
 */
final class PlanningBudget {
  /** After these, one query block keeps the best plan that it has. */
  private static final int ENOUGH_TRIES = 2_000;

  /** Nested blocks are planned again for each try of the block around them. */
  private static final int MOST_TRIES = 150_000;

  private final Map<Object, Integer> triesOfBlock = new IdentityHashMap<>();
  private int tries;

  void install(LanguageConnectionContext context) {
    OptimizerFactory factory = context.getLanguageConnectionFactory().getOptimizerFactory();
    DerbyInternals.set(factory, "noTimeout", true);
    JoinStrategy[] strategies =
        DerbyInternals.part(factory, "joinStrategySet", JoinStrategy[].class);
    for (int i = 0; i < strategies.length; i++) {
      strategies[i] = counting(strategies[i]);
    }
  }

  /** Starts on a new statement. */
  void begin() {
    tries = 0;
    triesOfBlock.clear();
  }

  /** Each try begins by asking a strategy whether it is feasible. */
  private JoinStrategy counting(JoinStrategy strategy) {
    InvocationHandler calls =
        (self, method, arguments) -> {
          if (method.getName().equals("feasible")) {
            count(arguments[2]);
          }
          try {
            return method.invoke(strategy, arguments);
          } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
          }
        };
    return (JoinStrategy)
        Proxy.newProxyInstance(
            JoinStrategy.class.getClassLoader(), new Class<?>[] {JoinStrategy.class}, calls);
  }

  private void count(Object optimizer) throws StandardException {
    if (++tries > MOST_TRIES) {
      throw WorkMeter.stop(
          "Derby would take too much time to plan this statement. Use fewer tables and nested subqueries.");
    }
    if (triesOfBlock.merge(optimizer, 1, Integer::sum) > ENOUGH_TRIES
        && DerbyInternals.part(optimizer, "foundABestPlan", Boolean.class)) {
      DerbyInternals.set(optimizer, "timeExceeded", true);
    }
  }
}
