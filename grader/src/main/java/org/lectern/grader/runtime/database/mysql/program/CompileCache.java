package org.lectern.grader.runtime.database.mysql.program;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;

/** Keeps what a program's statements or expressions compile to, so that each is compiled once. */
public final class CompileCache<T> {
  private static final int STEPS_PER_NODE = 50;

  /**
   * Compiled code, with all that the compiler took as fixed.
   *
   * @param variables those that the code depends on
   * @param facts the time zone, the type of each user variable, and the value of each other one
   * @param size the nodes of its tree, which is what a run costs
   */
  private record Entry<T>(
      T compiled,
      Catalog catalog,
      List<Expression> variables,
      List<@Nullable Object> facts,
      int size) {}

  private final SessionState state;
  private final Map<Node, Entry<T>> entries = new IdentityHashMap<>();

  CompileCache(SessionState state) {
    this.state = state;
  }

  public T get(Node node, Supplier<T> compile) {
    Entry<T> entry = entries.get(node);
    if (entry == null
        || entry.catalog != state.catalog()
        || !entry.facts.equals(facts(entry.variables))) {
      List<Node> nodes = node.find(Node.class);
      state.work().spend((long) STEPS_PER_NODE * nodes.size());
      List<Expression> variables = variables(nodes);
      List<@Nullable Object> facts = facts(variables);
      entry = new Entry<>(compile.get(), state.catalog(), variables, facts, nodes.size());
      entries.put(node, entry);
    }
    state.work().spend(entry.size);
    return entry.compiled;
  }

  private static List<Expression> variables(List<Node> nodes) {
    List<Expression> variables = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Expression.UserVariable variable) {
        variables.add(variable);
      } else if (node instanceof Query.Limit || node instanceof Expression.WindowCall) {
        variables.addAll(node.find(Expression.LocalVariable.class));
      }
    }
    return variables;
  }

  private List<@Nullable Object> facts(List<Expression> variables) {
    List<@Nullable Object> facts = new ArrayList<>();
    facts.add(state.environment().system().get("time_zone"));
    for (Expression variable : variables) {
      facts.add(
          variable instanceof Expression.UserVariable user
              ? state.environment().variable(user.name()).type()
              : state.programs().variable(variable).value());
    }
    return facts;
  }
}
