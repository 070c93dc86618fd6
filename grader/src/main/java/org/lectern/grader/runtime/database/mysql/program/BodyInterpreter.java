package org.lectern.grader.runtime.database.mysql.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment.Warning;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Block;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Branch;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.Loop;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Runs one call of a program's body: its blocks, branches and loops, and its handlers. */
final class BodyInterpreter {
  /** The least that a statement costs, so that every loop meets the limit of steps. */
  private static final int STEPS_PER_STATEMENT = 10;

  /** Why the next statement is not the one to run. */
  private sealed interface Jump {}

  /** For LEAVE the target is a label, and after an EXIT handler a block. */
  private record Leave(Object target) implements Jump {}

  private record Iterate(String label) implements Jump {}

  private enum Stop implements Jump {
    /** A CONTINUE handler took an error. If that was in a condition, the whole IF is skipped. */
    STATEMENT,
    FUNCTION
  }

  private final SessionState state;
  private final SessionEnvironment environment;
  private final ProgramRunner runner;
  private final ProgramFrame frame;

  /** What the latest expression gave. */
  private Scalar value = Scalar.NULL;

  BodyInterpreter(SessionState state, ProgramRunner runner, ProgramFrame frame) {
    this.state = state;
    this.environment = state.environment();
    this.runner = runner;
    this.frame = frame;
  }

  /** Runs the body, and gives the value of the RETURN that ended it, if one did. */
  @Nullable Scalar run() {
    return run(frame.program.body(), null) == Stop.FUNCTION ? value : null;
  }

  private @Nullable Jump run(List<? extends Statement> statements, @Nullable HandlerScope scope) {
    for (Statement statement : statements) {
      Jump jump = run(statement, scope);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }

  private @Nullable Jump run(Statement statement, @Nullable HandlerScope scope) {
    state.work().spend(STEPS_PER_STATEMENT);
    Jump jump;
    if (statement instanceof Block block) {
      jump = block(block, scope);
    } else if (statement instanceof ProgramStatement.If choice) {
      jump = conditional(choice, scope);
    } else if (statement instanceof ProgramStatement.CaseStatement choice) {
      jump = choice(choice, scope);
    } else if (statement instanceof Loop loop) {
      jump = loop(loop, scope);
    } else if (statement instanceof ProgramStatement.Leave leave) {
      jump = new Leave(leave.label());
    } else if (statement instanceof ProgramStatement.Iterate iterate) {
      jump = new Iterate(iterate.label());
    } else if (statement instanceof ProgramStatement.Return result) {
      jump = compute(result.value(), scope, () -> returned(result.value()));
      jump = jump == null ? Stop.FUNCTION : jump;
    } else {
      jump = guarded(statement, scope, () -> perform(statement));
    }
    return jump == Stop.STATEMENT ? null : jump;
  }

  private @Nullable Jump block(Block block, @Nullable HandlerScope outer) {
    List<ProgramStatement.DeclareHandler> handlers = new ArrayList<>();
    for (ProgramStatement declaration : block.declarations()) {
      if (declaration instanceof ProgramStatement.DeclareHandler handler) {
        handlers.add(handler);
      } else if (declaration instanceof ProgramStatement.DeclareCursor cursor) {
        frame.cursors.put(cursor.slot(), new ProgramCursor(cursor));
      } else if (declaration instanceof ProgramStatement.DeclareVariables) {
        Jump jump = run(declaration, outer);
        if (jump != null) {
          return jump;
        }
      }
    }
    state.work().spend(block.declarations().size());
    Jump jump =
        run(
            block.statements(),
            handlers.isEmpty() ? outer : new HandlerScope(block, handlers, outer));
    return jump instanceof Leave leave
            && (leave.target == block || leave.target.equals(block.label()))
        ? null
        : jump;
  }

  private @Nullable Jump conditional(ProgramStatement.If choice, @Nullable HandlerScope scope) {
    for (Branch branch : choice.branches()) {
      Jump jump = evaluate(branch.condition(), scope);
      if (jump != null || isTrue(value)) {
        return jump != null ? jump : run(branch.statements(), scope);
      }
    }
    return run(choice.otherwise(), scope);
  }

  private @Nullable Jump choice(
      ProgramStatement.CaseStatement choice, @Nullable HandlerScope scope) {
    Jump jump = choice.operand() == null ? null : evaluate(choice.operand(), scope);
    Scalar operand = value;
    for (int i = 0; jump == null && i < choice.branches().size(); i++) {
      Branch branch = choice.branches().get(i);
      jump = evaluate(branch.condition(), scope);
      if (jump == null
          && isTrue(
              choice.operand() == null
                  ? value
                  : new ScalarCompiler(environment)
                      .compare(Operator.EQUAL, List.of(operand), List.of(value)))) {
        return run(branch.statements(), scope);
      }
    }
    if (jump == null && choice.otherwise().isEmpty()) {
      return handle(
          SqlError.invalid(1339, "No WHEN of this CASE is met. Add an ELSE.").at(choice.span()),
          scope);
    }
    return jump != null ? jump : run(choice.otherwise(), scope);
  }

  private @Nullable Jump loop(Loop loop, @Nullable HandlerScope scope) {
    try {
      while (true) {
        Jump jump = loop.whileTrue() == null ? null : evaluate(loop.whileTrue(), scope);
        if (jump != null || (loop.whileTrue() != null && !isTrue(value))) {
          return jump;
        }
        jump = run(loop.statements(), scope);
        if (jump == null && loop.until() != null) {
          jump = evaluate(loop.until(), scope);
          if (jump != null || isTrue(value)) {
            return jump;
          }
        } else if (jump != null
            && !(jump instanceof Iterate next && next.label.equals(loop.label()))) {
          return jump instanceof Leave leave && leave.target.equals(loop.label()) ? null : jump;
        }
      }
    } catch (SqlError error) {
      if (state.work().spent() <= state.work().budget()) {
        throw error;
      }
      throw SqlError.limit(
              "This statement passed the limit of "
                  + state.work().budget()
                  + " steps of work in a loop, and would take too much time. Does the loop ever end?")
          .at(loop.span());
    }
  }

  private void perform(Statement statement) {
    if (statement instanceof ProgramStatement.Assign assign) {
      frame.assign(assign.target(), valueOf(assign.value(), true));
    } else if (statement instanceof ProgramStatement.DeclareVariables declare) {
      declare(declare);
    } else if (statement instanceof ProgramStatement.Open open) {
      cursor(open.cursor()).open(query -> runner.execute(query, frame));
    } else if (statement instanceof ProgramStatement.Fetch fetch) {
      environment.clearWarnings();
      cursor(fetch.cursor()).fetch(fetch.into(), frame);
    } else if (statement instanceof ProgramStatement.Close close) {
      environment.clearWarnings();
      cursor(close.cursor()).close();
    } else {
      runner.executeAndSend(statement, frame);
    }
  }

  private void declare(ProgramStatement.DeclareVariables declare) {
    // The variables exist even if a handler takes an error in their DEFAULT.
    for (Expression.LocalVariable variable : declare.variables()) {
      frame.declare(
          variable.slot(),
          variable.name(),
          () ->
              ProgramDefinitions.typeOf(
                  state, frame.program.database(), declare.type(), variable.name()),
          Scalar.NULL);
    }
    environment.clearWarnings();
    if (declare.initial() != null) {
      Scalar initial = valueOf(declare.initial(), true);
      declare.variables().forEach(variable -> frame.assign(variable, initial));
    }
  }

  private Scalar returned(Expression result) {
    Type type = requireNonNull(((RoutineDefinition) frame.program).returns());
    return Scalar.of(frame.fit(valueOf(result, true), type, "the type after RETURNS"), type);
  }

  private ProgramCursor cursor(int slot) {
    return requireNonNull(frame.cursors.get(slot));
  }

  private Scalar valueOf(Expression expression, boolean stored) {
    environment.clearWarnings();
    return runner.valueOf(expression, stored, frame, () -> state.compiler(List.of()));
  }

  private @Nullable Jump evaluate(Expression expression, @Nullable HandlerScope scope) {
    return compute(expression, scope, () -> valueOf(expression, false));
  }

  /** Sets {@link #value}, which the handler of a warning must not overwrite. */
  private @Nullable Jump compute(
      Expression expression, @Nullable HandlerScope scope, Supplier<Scalar> work) {
    Scalar[] result = {Scalar.NULL};
    Jump jump = guarded(expression, scope, () -> result[0] = work.get());
    if (jump == null) {
      value = result[0];
    }
    return jump;
  }

  /**
   * Does one step, and then runs the handler for its error or for its last warning that has one.
   */
  private @Nullable Jump guarded(Node step, @Nullable HandlerScope scope, Runnable work) {
    try {
      work.run();
    } catch (SqlError error) {
      return handle(state.variant().renumber(error).at(step.span()), scope);
    }
    if (scope == null || DiagnosticsStatements.readsConditions(step)) {
      return null;
    }
    List<Warning> warnings = environment.warnings();
    for (int i = warnings.size() - 1; i >= 0; i--) {
      HandlerScope.Match match = scope.find(warnings.get(i));
      if (match != null) {
        return handle(match);
      }
    }
    return null;
  }

  /** No handler can take a limit, or something that Lectern cannot run. */
  private Jump handle(SqlError error, @Nullable HandlerScope scope) {
    HandlerScope.Match match =
        scope == null || error.kind() != SqlError.Kind.INVALID
            ? null
            : scope.find(Warning.of(error));
    if (match == null) {
      throw error;
    }
    environment.clearWarnings();
    environment.record(match.condition());
    Jump jump = handle(match);
    return jump == null ? Stop.STATEMENT : jump;
  }

  private @Nullable Jump handle(HandlerScope.Match match) {
    frame.handling.push(match.condition());
    try {
      Jump jump = run(match.handler().body(), match.scope().outer());
      environment.clearWarnings();
      return jump == null && match.handler().exits() ? new Leave(match.scope().block()) : jump;
    } finally {
      frame.handling.pop();
    }
  }

  private static boolean isTrue(Scalar condition) {
    return Values.isTrue(condition.value(), condition.type());
  }
}
