package org.lectern.grader.kind.sql.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.feedback.Phrases;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.Catalog;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** Checks that an answer's routines can be called as the solution's are. */
final class RoutineSignatures {
  private final Catalog before;
  private final Catalog wanted;
  private final SqlScript solution;

  RoutineSignatures(Catalog before, InstalledPrograms solution) {
    this.before = before;
    this.wanted = solution.catalog();
    this.solution = solution.script();
  }

  /** The routines that the solution makes or replaces. */
  List<RoutineDefinition> asked() {
    return routines(wanted).stream().filter(each -> !routines(before).contains(each)).toList();
  }

  /** Whether the answer has a routine that takes the same calls. */
  boolean isCallable(RoutineDefinition routine, Catalog given) {
    return compare(routine, given).isEmpty();
  }

  Optional<DefinitionDifference> compare(Catalog given) {
    Stream<DefinitionDifference> kept =
        routines(before).stream()
            .filter(old -> find(wanted, old) == null && find(given, old) != null)
            .map(
                old ->
                    new DefinitionDifference(
                        "Your answer runs, but " + old.title() + " should not exist afterwards.",
                        null,
                        "Check what the task asks you to remove."));
    return Stream.concat(
            routines(wanted).stream()
                .filter(routine -> !isHelper(routine))
                .flatMap(routine -> compare(routine, given).stream()),
            kept)
        .findFirst();
  }

  /** The first parameter whose type holds less than the solution's. A wider type does no harm. */
  Optional<DefinitionDifference> compareSizes(Catalog given) {
    for (RoutineDefinition routine : asked()) {
      RoutineDefinition other = find(given, routine);
      if (other == null || isHelper(routine)) {
        continue;
      }
      for (int i = 0; i < routine.parameters().size(); i++) {
        RoutineDefinition.Parameter parameter = other.parameters().get(i);
        if (holdsLess(parameter.type(), routine.parameters().get(i).type())) {
          return DefinitionDifference.saying(
              "The type of your parameter '%s' is too small for some of the values that the task allows."
                  .formatted(parameter.name()),
              "Give it the type that the task states.");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean holdsLess(Type given, Type wanted) {
    if (given.isExact() && wanted.isExact()) {
      return given.scale() < wanted.scale() || largest(given).compareTo(largest(wanted)) < 0;
    }
    return given.isString()
        && wanted.isString()
        && !given.hasMembers()
        && longest(given) < longest(wanted);
  }

  private static BigDecimal largest(Type number) {
    return number.family() == TypeFamily.INTEGER
        ? number.maximum()
        : BigDecimal.TEN.pow(number.wholeDigits()).subtract(BigDecimal.ONE);
  }

  private static int longest(Type text) {
    return text.base().capacity() > 0 ? text.base().capacity() : text.length();
  }

  /** A routine that another of the solution's programs calls is the author's own choice. */
  private boolean isHelper(RoutineDefinition routine) {
    return find(before, routine) == null
        && solution.statements().stream()
            .filter(
                statement ->
                    statement instanceof Definition.CreateTrigger
                        || (statement instanceof Definition.CreateRoutine other
                            && !other.header().name().name().equalsIgnoreCase(routine.name())))
            .flatMap(statement -> statement.find(Node.class).stream())
            .anyMatch(node -> routine.name().equalsIgnoreCase(called(node)));
  }

  private static String called(Node node) {
    if (node instanceof ProgramStatement.CallProcedure call) {
      return call.procedure().name();
    }
    return node instanceof Expression.Call call ? call.name() : "";
  }

  private Optional<DefinitionDifference> compare(RoutineDefinition routine, Catalog given) {
    RoutineDefinition other = find(given, routine);
    if (other == null) {
      List<String> made =
          routines(given).stream()
              .filter(each -> find(before, each) == null)
              .map(RoutineDefinition::title)
              .toList();
      return DefinitionDifference.saying(
          "Your answer runs, but afterwards %s does not exist.%s"
              .formatted(
                  routine.title(), made.isEmpty() ? "" : " You made " + Phrases.list(made) + "."),
          "Use CREATE " + routine.kind() + ", with the name that the task gives.");
    }
    int count = routine.parameters().size();
    if (other.parameters().size() != count) {
      return DefinitionDifference.saying(
          "Your %s '%s' has %s, and the task asks for %s."
              .formatted(
                  other.kind().noun(),
                  other.name(),
                  Phrases.count(other.parameters().size(), "parameter"),
                  Phrases.count(count, "parameter")),
          "Declare the parameters that the task lists, in the same order.");
    }
    for (int i = 0; i < count; i++) {
      ParameterMode mode = routine.parameters().get(i).mode();
      RoutineDefinition.Parameter parameter = other.parameters().get(i);
      if (parameter.mode() != mode) {
        return DefinitionDifference.saying(
            "Parameter %s of your procedure, '%s', is %s, and it should be %s."
                .formatted(i + 1, parameter.name(), parameter.mode(), mode),
            "IN takes a value in, OUT gives one back, and INOUT does both."
                + " A parameter with none of these words is IN.");
      }
    }
    return Optional.empty();
  }

  private static List<RoutineDefinition> routines(Catalog catalog) {
    return catalog.programs(RoutineDefinition.class);
  }

  private static @Nullable RoutineDefinition find(Catalog catalog, RoutineDefinition like) {
    return (RoutineDefinition)
        catalog.program(like.kind(), like.database(), like.name()).orElse(null);
  }
}
