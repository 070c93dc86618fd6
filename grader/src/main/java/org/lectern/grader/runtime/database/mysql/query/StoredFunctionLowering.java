package org.lectern.grader.runtime.database.mysql.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.StoredProgram;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.mysql.function.ScalarCompiler;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.ProgramName;

/** Lowers a call of a stored function. */
final class StoredFunctionLowering {
  private StoredFunctionLowering() {}

  /** The stored function that a call means, if any. A built-in function of the name wins. */
  static @Nullable RoutineDefinition find(Expression.Call call, OuterScope scope) {
    Compilation compilation = scope.compilation();
    int dot = call.name().indexOf('.');
    if (dot >= 0) {
      String[] typed = call.name().toLowerCase(Locale.ROOT).split("\\.", 2);
      ProgramName name = new ProgramName(call.span(), ProgramKind.FUNCTION, typed[0], typed[1]);
      return (RoutineDefinition) compilation.catalog.resolve(name, null);
    }
    String database = scope.database();
    StoredProgram found =
        database == null
            ? null
            : compilation.catalog.program(ProgramKind.FUNCTION, database, call.name()).orElse(null);
    if (found == null
        && database != null
        && compilation.catalog.program(ProgramKind.PROCEDURE, database, call.name()).isPresent()
        && !compilation.scalars.isBuiltIn(call.name())) {
      throw SqlError.invalid(1305, "This is a procedure, which has no value. Run it with CALL.");
    }
    return found == null || compilation.scalars.isBuiltIn(call.name())
        ? null
        : (RoutineDefinition) found;
  }

  static Scalar lower(RoutineDefinition function, List<Scalar> arguments, Compilation compilation) {
    function.checkCount(arguments.size());
    if (compilation.catalog.hasFunctionWithEffects()
        || function.body().find(Expression.class).stream().anyMatch(ScalarCompiler::isVolatile)) {
      compilation.volatiles++;
    }
    return Scalar.varying(
        requireNonNull(function.returns()),
        row -> {
          List<Scalar> values = new ArrayList<>(arguments.size());
          for (Scalar argument : arguments) {
            values.add(Scalar.of(argument.evaluate(row), argument.type()));
          }
          return compilation.programs.call(function, values);
        });
  }
}
