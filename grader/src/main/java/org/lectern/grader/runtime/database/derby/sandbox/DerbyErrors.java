package org.lectern.grader.runtime.database.derby.sandbox;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.derby.shared.common.error.StandardException;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Span;

/** Converts Derby's exception to an error with its SQL state, its position and some advice. */
public final class DerbyErrors {
  private static final Set<String> LIMITS = Set.of("54002", "54006", "54038", "42ZA0", "XCL52");
  private static final Set<String> SYNTAX = Set.of("42X01", "42X02");
  private static final int MOST_CHARACTERS = 600;

  private DerbyErrors() {}

  public static SqlError of(SQLException failure, Span statement) {
    return of(failure, statement, Map::of);
  }

  /** Whether the statement ran into a wall or a limit. */
  public static boolean isStop(SQLException failure) {
    return stop(failure).isPresent() || LIMITS.contains(String.valueOf(failure.getSQLState()));
  }

  private static Optional<SqlError> stop(SQLException failure) {
    if (cause(failure, StackOverflowError.class).isPresent()) {
      return Optional.of(
          SqlError.limit("42ZA0", "This statement passed the limit of nested parts. Simplify it."));
    }
    return cause(failure, SqlError.class);
  }

  static SqlError of(
      SQLException failure, Span statement, Supplier<Map<String, List<String>>> tables) {
    Optional<SqlError> stop = stop(failure);
    if (stop.isPresent()) {
      return stop.get().at(statement);
    }
    String state = String.valueOf(failure.getSQLState());
    String message = shortened(String.valueOf(failure.getMessage()).strip());
    List<String> names =
        cause(failure, StandardException.class).map(StandardException::getArguments).stream()
            .flatMap(Arrays::stream)
            .map(argument -> shortened(String.valueOf(argument).replace(" (UCS_BASIC)", "")))
            .toList();
    if (SYNTAX.contains(state)) {
      FailedStatement failed =
          FailedStatement.atPlaceIn(String.valueOf(failure.getMessage()), statement);
      return SqlError.invalid(state, SyntaxAdvice.of(failed, message)).at(failed.place());
    }
    if (isCrash(failure)) {
      // Its message is about Derby's own Java code, and names nothing in the statement.
      FailedStatement crashed = new FailedStatement(statement, DerbyTokens.of(statement), 0);
      return SqlError.invalid(state, AdviceRules.ERRORS.at(crashed, state).orElse(message))
          .at(statement);
    }
    if (state.equals("22018") && names.equals(List.of("long"))) {
      // No type of SQL is called long, so this is not about one of the learner's values.
      FailedStatement update = new FailedStatement(statement, DerbyTokens.of(statement), 0);
      Optional<String> fault = AdviceRules.ERRORS.at(update, "trigger");
      if (fault.isPresent()) {
        return SqlError.invalid(state, message + " " + fault.get()).at(statement);
      }
    }
    FailedStatement failed = FailedStatement.atOneOf(placeNames(state, names), statement);
    String sentence =
        AdviceRules.ERRORS
            .at(failed, state)
            .map(advice -> fill(advice, message, names))
            .or(() -> names.stream().findFirst().flatMap(it -> unknown(state, it, failed, tables)))
            .orElse(message);
    return (LIMITS.contains(state)
            ? SqlError.limit(state, sentence)
            : SqlError.invalid(state, sentence))
        .at(failed.place());
  }

  /** Whether a Java exception broke off Derby's work. */
  public static boolean isCrash(SQLException failure) {
    return "XJ001".equals(failure.getSQLState());
  }

  private static Optional<String> unknown(
      String state,
      String name,
      FailedStatement failed,
      Supplier<Map<String, List<String>>> tables) {
    return switch (state) {
      case "42X04", "42X14", "42X15" ->
          Optional.of(new NameAdvice(failed, tables.get()).column(name));
      case "42X05" -> Optional.of(new NameAdvice(failed, tables.get()).table(name));
      case "42Y03" ->
          AdviceRules.HABITS
              .at(failed, "function")
              .or(() -> Optional.of(NameAdvice.function(name)));
      default -> Optional.empty();
    };
  }

  /** Of a message's arguments, those that say where the fault is. Others name types and actions. */
  private static List<String> placeNames(String state, List<String> names) {
    return switch (state) {
      case "42818", "42821", "42846", "42X61", "42X89", "22001", "22003", "22018" -> List.of();
      case "42X94", "42Y55", "X0Y23", "X0Y25", "X0Y32", "X0Y68" -> names.stream().skip(1).toList();
      default -> names;
    };
  }

  private static String fill(String advice, String message, List<String> names) {
    String filled = advice;
    for (int i = 0; i < names.size(); i++) {
      filled = filled.replace("{" + i + "}", names.get(i));
    }
    return filled.replace("{message}", message.replaceAll(" {2,}", " "));
  }

  private static String shortened(String text) {
    return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "..." : text;
  }

  private static <T> Optional<T> cause(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, each -> each != null, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }
}
