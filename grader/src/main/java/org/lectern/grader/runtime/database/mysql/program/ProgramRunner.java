package org.lectern.grader.runtime.database.mysql.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment.Warning;
import org.lectern.grader.runtime.database.mysql.query.QueryCompiler;
import org.lectern.grader.runtime.database.mysql.query.RunningPrograms;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.ProgramStatement.CallProcedure;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Span;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;

/** Calls a session's procedures, functions and triggers. */
public final class ProgramRunner implements RunningPrograms {
  private static final int STEPS_PER_CALL = 20;

  /** What it costs to start a statement. One that is not compiled once also costs its length. */
  private static final int STEPS_PER_START = 40;

  private static final int STEPS_PER_DEFINITION = 1_000;

  /** Java's stack must hold the running programs, and the trees of their bodies. */
  private static final int MOST_CALLS = 128;

  private static final int MOST_HEIGHT = 1_600;

  private static final int MOST_RESULTS = 1_000;

  private final SessionState state;
  private final SessionEnvironment environment;
  private final StatementRunner statements;
  private final StatementStack stack;

  /** The running programs, innermost first. */
  private final Deque<ProgramFrame> running = new ArrayDeque<>();

  private final Map<StoredProgram, Deque<ProgramFrame>> spare = new IdentityHashMap<>();
  private final List<StatementResult> results = new ArrayList<>();
  private int height;
  private long rowsSent;
  private long rowsAffected;

  public ProgramRunner(SessionState state, StatementRunner statements, StatementStack stack) {
    this.state = state;
    this.environment = state.environment();
    this.statements = statements;
    this.stack = stack;
  }

  /** Starts on a statement of the client's. */
  public void begin() {
    spare.clear();
    results.clear();
    rowsSent = 0;
  }

  /** The result sets that procedures have sent since {@link #begin}. */
  public List<StatementResult> results() {
    return List.copyOf(results);
  }

  /** Runs CALL, SIGNAL or GET DIAGNOSTICS, which is written in the running body or else is not. */
  public StatementResult run(ProgramStatement statement, QueryCompiler compiler, boolean inBody) {
    if (statement instanceof CallProcedure call) {
      return call(
          call,
          argument -> valueOf(argument, false, inBody ? running.element() : null, () -> compiler));
    }
    ProgramFrame frame = running.peek();
    new DiagnosticsStatements(state, compiler, frame == null ? null : frame.handling.peek())
        .run(statement);
    return StatementResult.affected(0, 0);
  }

  @Override
  public Scalar variable(Expression variable) {
    return running.element().reader(variable);
  }

  @Override
  public void assign(Expression variable, Scalar value) {
    if (variable instanceof Expression.UserVariable user) {
      environment.setVariable(user.name(), value.value(), value.type());
    } else {
      running.element().assign(variable, value);
    }
  }

  @Override
  public @Nullable Object call(RoutineDefinition function, List<Scalar> arguments) {
    if (depthOf(function) > 0) {
      throw SqlError.invalid(
          1424,
          "The function '"
              + function.name()
              + "' calls itself, which a function cannot do. Use a loop.");
    }
    Scalar result = insideStatement(frameOf(function, arguments));
    if (result == null) {
      throw SqlError.invalid(
          1321,
          "The function '"
              + function.name()
              + "' ended without RETURN. Give every branch a RETURN.");
    }
    return result.value();
  }

  @Override
  public void fire(
      TriggerDefinition trigger,
      TableDefinition table,
      @Nullable Object @Nullable [] old,
      @Nullable Object @Nullable [] values) {
    ProgramFrame frame = frameOf(trigger);
    frame.setRows(table, old, values);
    insideStatement(frame);
  }

  @Override
  public void checkNotInUse(TableDefinition table) {
    stack.checkNotInUse(table);
  }

  /** Computes an expression as a statement of its own. One that is to be stored is strict. */
  Scalar valueOf(
      Expression expression,
      boolean stored,
      @Nullable ProgramFrame frame,
      Supplier<QueryCompiler> compiler) {
    return stack.run(
        expression,
        () -> {
          state.beStrictUnless(!stored);
          Supplier<Scalar> compile = () -> compiler.get().expression(expression);
          Scalar compiled =
              frame == null ? compile.get() : frame.expressions.get(expression, compile);
          return Scalar.of(compiled.value(), compiled.type());
        });
  }

  StatementResult execute(Statement statement, ProgramFrame frame) {
    boolean compiled =
        statement instanceof Query
            || statement instanceof Write
            || statement instanceof CallProcedure;
    Span text = statement.span();
    state
        .work()
        .spend(
            compiled
                ? STEPS_PER_START
                : text.end()
                    - text.start()
                    + (statement instanceof Definition ? STEPS_PER_DEFINITION : STEPS_PER_START));
    return statements.execute(statement, frame.statements);
  }

  /** Runs a statement of a body, and sends its rows to the client if it has any. */
  void executeAndSend(Statement statement, ProgramFrame frame) {
    if (stack.isRunning()) {
      FunctionRules.check(statement, statements);
    }
    StatementResult result = execute(statement, frame);
    if (!result.hasRows()) {
      rowsAffected +=
          statement instanceof CallProcedure || stack.isRunning() ? 0 : result.affected();
      return;
    }
    rowsSent += result.rows().size();
    if (results.size() == MOST_RESULTS || rowsSent > state.work().mostResultRows()) {
      throw SqlError.limit(
          "The call passed the limit of %s result sets or %s rows of output. Does each loop end?"
              .formatted(MOST_RESULTS, state.work().mostResultRows()));
    }
    results.add(result);
  }

  private StatementResult call(CallProcedure call, Function<Expression, Scalar> valueOf) {
    RoutineDefinition procedure =
        (RoutineDefinition) state.catalog().resolve(call.procedure(), environment.database());
    procedure.checkCount(call.arguments().size());
    long deepest = (Long) environment.system().get("max_sp_recursion_depth");
    if (depthOf(procedure) > deepest) {
      throw SqlError.invalid(
          1456,
          "The procedure '%s' calls itself more than %s times. To allow more, SET max_sp_recursion_depth."
              .formatted(procedure.name(), deepest));
    }
    List<Scalar> arguments = new ArrayList<>();
    for (RoutineDefinition.Parameter parameter : procedure.parameters()) {
      Expression argument = call.arguments().get(arguments.size());
      if (parameter.mode() != ParameterMode.IN && !isAssignable(argument)) {
        throw SqlError.invalid(
                1414,
                "'%s' is an %s parameter, so its argument must be a variable, such as @%1$s."
                    .formatted(parameter.name(), parameter.mode()))
            .at(argument.span());
      }
      arguments.add(parameter.mode() == ParameterMode.OUT ? Scalar.NULL : valueOf.apply(argument));
    }
    long affectedBefore = rowsAffected;
    ProgramFrame frame = frameOf(procedure, arguments);
    enter(frame);
    for (int i = 0; i < arguments.size(); i++) {
      if (procedure.parameters().get(i).mode() != ParameterMode.IN) {
        assign(call.arguments().get(i), frame.reader(i));
      }
    }
    long affected =
        state.has(ServerDifference.CALL_COUNTS_ALL_ROWS)
            ? rowsAffected - affectedBefore
            : Math.max(0, environment.rowCount());
    return StatementResult.called(
        running.isEmpty() ? results() : List.of(), state.work().isTied(), affected);
  }

  private boolean isAssignable(Expression argument) {
    return argument instanceof Expression.UserVariable
        || argument instanceof Expression.LocalVariable
        || (argument instanceof Expression.TriggerColumn column
            && !column.old()
            && ((TriggerDefinition) running.element().program).moment().timing()
                == TriggerMoment.Timing.BEFORE);
  }

  private int depthOf(StoredProgram program) {
    int depth = 0;
    for (ProgramFrame frame : running) {
      depth += frame.program == program ? 1 : 0;
    }
    return depth;
  }

  private ProgramFrame frameOf(StoredProgram program) {
    ProgramFrame frame = spare.computeIfAbsent(program, key -> new ArrayDeque<>()).poll();
    return frame == null ? new ProgramFrame(state, program) : frame;
  }

  private ProgramFrame frameOf(RoutineDefinition routine, List<Scalar> arguments) {
    ProgramFrame frame = frameOf(routine);
    for (int i = 0; i < arguments.size(); i++) {
      RoutineDefinition.Parameter parameter = routine.parameters().get(i);
      frame.declare(i, parameter.name(), parameter::type, arguments.get(i));
    }
    return frame;
  }

  /** Runs a function or a trigger. The calling statement keeps its own counts and warnings. */
  private @Nullable Scalar insideStatement(ProgramFrame frame) {
    long lastInsertId = environment.lastInsertId();
    long rowCount = environment.rowCount();
    long foundRows = environment.foundRows();
    List<Warning> warnings = environment.warnings();
    try {
      return enter(frame);
    } finally {
      environment.setLastInsertId(lastInsertId);
      environment.setRowCount(rowCount);
      environment.setFoundRows(foundRows);
      environment.clearWarnings();
      warnings.forEach(environment::record);
    }
  }

  /** Runs a body in its own database and SQL mode. */
  private @Nullable Scalar enter(ProgramFrame frame) {
    StoredProgram program = frame.program;
    state.work().spend(STEPS_PER_CALL + running.size());
    if (running.size() == MOST_CALLS || height + frame.height > MOST_HEIGHT) {
      throw SqlError.limit(
          "The calls of stored programs passed the nesting limit, of at most "
              + MOST_CALLS
              + " levels. Does the recursion ever end?");
    }
    String database = environment.database();
    String mode = sqlMode();
    environment.setDatabase(program.database());
    setSqlMode(program.origin().sqlMode());
    running.push(frame);
    height += frame.height;
    try {
      return new BodyInterpreter(state, this, frame).run();
    } catch (SqlError error) {
      throw error.inside(program.title(), program.body().span());
    } finally {
      height -= frame.height;
      spare.computeIfAbsent(program, key -> new ArrayDeque<>()).push(running.pop());
      environment.setDatabase(database);
      setSqlMode(mode);
    }
  }

  private String sqlMode() {
    return environment.system().get("sql_mode").toString();
  }

  private void setSqlMode(String mode) {
    if (!mode.equals(sqlMode())) {
      environment.system().set("sql_mode", mode);
    }
  }
}
