package org.lectern.grader.kind.sql.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.syntax.ParameterMode;

/** One use of a stored program: a call, or a write that may fire a trigger. */
sealed interface TrialStep {
  /** The statements, as a client would send them. */
  List<String> statements();

  /** Steps that are like this one, and easier to read. */
  List<TrialStep> simpler();

  /** An INSERT, UPDATE or DELETE. */
  record OfWrite(TableShape table, String sql, List<TrialStep> simpler) implements TrialStep {
    @Override
    public List<String> statements() {
      return List.of(sql);
    }
  }

  /**
   * A call.
   *
   * @param name the routine's, as SQL writes it
   * @param arguments a literal for each parameter; that of an OUT parameter is not used
   */
  record OfCall(RoutineDefinition routine, String name, List<String> arguments)
      implements TrialStep {
    private static final List<String> SIMPLEST = List.of("1", "2", "3", "10", "100");

    OfCall with(int position, String argument) {
      List<String> changed = new ArrayList<>(arguments);
      changed.set(position, argument);
      return new OfCall(routine, name, changed);
    }

    /** Whether the last statement selects the function's value, or the OUT values. */
    boolean selectsValues() {
      return routine.returns() != null
          || routine.parameters().stream().anyMatch(each -> each.mode() != ParameterMode.IN);
    }

    @Override
    public List<String> statements() {
      List<String> statements = new ArrayList<>();
      List<String> passed = new ArrayList<>();
      List<String> outputs = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        RoutineDefinition.Parameter parameter = routine.parameters().get(i);
        String variable = "@" + parameter.name().replaceAll("\\W", "_");
        passed.add(parameter.mode() == ParameterMode.IN ? arguments.get(i) : variable);
        if (parameter.mode() == ParameterMode.INOUT) {
          statements.add("SET " + variable + " = " + arguments.get(i));
        }
        if (parameter.mode() != ParameterMode.IN) {
          outputs.add(variable);
        }
      }
      String verb = routine.returns() == null ? "CALL " : "SELECT ";
      statements.add(verb + name + "(" + String.join(", ", passed) + ")");
      if (!outputs.isEmpty()) {
        statements.add("SELECT " + String.join(", ", outputs));
      }
      return statements;
    }

    @Override
    public List<TrialStep> simpler() {
      List<TrialStep> steps = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        String old = arguments.get(i);
        for (String number : old.matches("[\\d.]+") ? SIMPLEST : List.<String>of()) {
          if (new BigDecimal(number).compareTo(new BigDecimal(old)) < 0) {
            steps.add(with(i, number));
          }
        }
      }
      return steps;
    }
  }
}
