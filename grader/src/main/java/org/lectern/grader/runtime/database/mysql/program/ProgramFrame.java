package org.lectern.grader.runtime.database.mysql.program;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.StatementResult;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.error.WarningListener;
import org.lectern.grader.runtime.database.mysql.function.DateRules;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.SessionEnvironment;
import org.lectern.grader.runtime.database.mysql.state.SessionState;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.value.ColumnCoercion;
import org.lectern.grader.runtime.database.value.Type;

/**
 * The variables, cursors and compiled code of one running program. The next call uses it again,
 * since the code reads these very variables.
 */
final class ProgramFrame {
  /** How many characters of a text cost one step to store. */
  private static final int CHARACTERS_PER_STEP = 16;

  private static final class Variable {
    final String name;
    final Type type;
    @Nullable Object value;

    Variable(String name, Type type) {
      this.name = name;
      this.type = type;
    }
  }

  final StoredProgram program;
  final CompileCache<Scalar> expressions;
  final CompileCache<Supplier<StatementResult>> statements;

  /** The height of the body's tree, by which the use of Java's stack is limited. */
  final int height;

  final Map<Integer, ProgramCursor> cursors = new HashMap<>();

  /** The conditions whose handlers are running, innermost first. */
  final Deque<SessionEnvironment.Warning> handling = new ArrayDeque<>();

  private final SessionState state;
  private final Map<Integer, Variable> variables = new HashMap<>();
  private @Nullable TableDefinition table;
  private @Nullable Object @Nullable [] oldRow;
  private @Nullable Object @Nullable [] newRow;

  ProgramFrame(SessionState state, StoredProgram program) {
    this.state = state;
    this.program = program;
    this.expressions = new CompileCache<>(state);
    this.statements = new CompileCache<>(state);
    this.height = heightOf(program.body());
  }

  void declare(int slot, String name, Supplier<Type> type, Scalar value) {
    Variable variable = variables.computeIfAbsent(slot, key -> new Variable(name, type.get()));
    variable.value = null;
    variable.value = fit(value, variable.type, "'" + name + "'");
  }

  /** Gives a trigger its table, OLD and NEW. */
  void setRows(
      TableDefinition written,
      @Nullable Object @Nullable [] old,
      @Nullable Object @Nullable [] values) {
    table = written;
    oldRow = old;
    newRow = values;
  }

  Scalar reader(int slot) {
    Variable variable = requireNonNull(variables.get(slot));
    return Scalar.varying(variable.type, row -> variable.value);
  }

  Scalar reader(Expression variable) {
    if (!(variable instanceof Expression.TriggerColumn column)) {
      return reader(((Expression.LocalVariable) variable).slot());
    }
    int position = requireNonNull(table).resolve(column.name());
    return Scalar.varying(
        table.columns().get(position).type(),
        row -> requireNonNull(column.old() ? oldRow : newRow)[position]);
  }

  void assign(Expression target, Scalar value) {
    if (target instanceof Expression.TriggerColumn column) {
      int position = requireNonNull(table).resolve(column.name());
      requireNonNull(newRow)[position] =
          fit(value, table.columns().get(position).type(), "NEW." + column.name());
    } else {
      Variable variable = requireNonNull(variables.get(((Expression.LocalVariable) target).slot()));
      variable.value = fit(value, variable.type, "'" + variable.name + "'");
    }
  }

  /** Converts a value as a column of the type would. {@code place} is what an error calls that. */
  @Nullable Object fit(Scalar source, Type type, String place) {
    Object value = source.value();
    if (value == null) {
      return null;
    }
    state
        .work()
        .spend(
            (value instanceof String text
                    ? text.length()
                    : value instanceof byte[] bytes ? bytes.length : 0)
                / CHARACTERS_PER_STEP);
    SessionEnvironment environment = state.environment();
    WarningListener listener =
        (number, message) ->
            (environment.system().hasMode("STRICT_") ? WarningListener.STRICT : environment)
                .warn(number, message.replace("column ''", place));
    Type from =
        value instanceof BigDecimal exact
                && type.isString()
                && exact.scale() > source.type().scale()
            ? Type.decimal(65, exact.scale())
            : source.type();
    Object rounded = new DateRules(environment).rounded(value, source.type(), type);
    return new ColumnCoercion(type, "", listener).fit(rounded, from);
  }

  private static int heightOf(Node node) {
    int height = 0;
    for (Node child : node.children()) {
      height = Math.max(height, heightOf(child));
    }
    // Compiling an operator takes more of the stack than running a statement does.
    return height + (node instanceof Expression ? 3 : 1);
  }
}
