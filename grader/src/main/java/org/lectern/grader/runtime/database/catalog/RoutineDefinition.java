package org.lectern.grader.runtime.database.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.Write;
import org.lectern.grader.runtime.database.value.Type;

/**
 * A stored procedure or function.
 *
 * @param parameterText what was typed between the parentheses
 * @param returns a function's type, or null for a procedure
 */
public record RoutineDefinition(
    String database,
    String name,
    Origin origin,
    List<Parameter> parameters,
    String parameterText,
    @Nullable Type returns,
    Characteristics characteristics,
    Statement body)
    implements StoredProgram {
  /** A parameter. Its place in the list is its slot in the body. */
  public record Parameter(ParameterMode mode, String name, Type type) {}

  /**
   * What a routine says of itself.
   *
   * @param dataAccess CONTAINS SQL, NO SQL, READS SQL DATA or MODIFIES SQL DATA
   * @param security DEFINER or INVOKER
   */
  public record Characteristics(
      boolean deterministic, String dataAccess, String security, String comment) {
    public static final Characteristics DEFAULT =
        new Characteristics(false, "CONTAINS SQL", "DEFINER", "");

    /** With those of a {@link Definition.CreateRoutine} in place of these. */
    public Characteristics with(Map<String, String> typed) {
      return new Characteristics(
          typed.containsKey("DETERMINISTIC")
              ? "YES".equals(typed.get("DETERMINISTIC"))
              : deterministic,
          typed.getOrDefault("DATA", dataAccess),
          typed.getOrDefault("SECURITY", security),
          typed.getOrDefault("COMMENT", comment));
    }
  }

  @Override
  public ProgramKind kind() {
    return returns == null ? ProgramKind.PROCEDURE : ProgramKind.FUNCTION;
  }

  /** Whether its own statements may change rows or the session, or call a procedure. */
  public boolean hasEffects() {
    return body.find(Node.class).stream().anyMatch(RoutineDefinition::isEffect);
  }

  /** Refuses a call with another number of arguments than there are parameters. */
  public void checkCount(int arguments) {
    if (arguments != parameters.size()) {
      throw SqlError.invalid(
          1318,
          "%s(%s) takes %s argument(s), but it was given %s."
              .formatted(
                  name,
                  parameters.stream().map(Parameter::name).collect(Collectors.joining(", ")),
                  parameters.size(),
                  arguments));
    }
  }

  public RoutineDefinition with(Characteristics other) {
    return new RoutineDefinition(
        database, name, origin, parameters, parameterText, returns, other, body);
  }

  private static boolean isEffect(Node node) {
    return node instanceof Write
        || node instanceof Definition
        || node instanceof Command
        || node instanceof ProgramStatement.CallProcedure
        || node instanceof Expression.VariableAssignment
        || (node instanceof Query query
            && query.into().stream().anyMatch(Expression.UserVariable.class::isInstance));
  }
}
