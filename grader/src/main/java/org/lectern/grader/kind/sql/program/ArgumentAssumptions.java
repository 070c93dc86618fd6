package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.SqlOutcome;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Span;

/** The conditions under {@code assume} that name a parameter, such as {@code pay.amount > 0}. */
public final class ArgumentAssumptions {
  private record Use(Span span, int parameter) {}

  private record Condition(String routine, String text, List<Use> uses) {}

  private final ExerciseDatabase database;
  private final List<Definition.CreateRoutine> routines;
  private final List<Condition> conditions = new ArrayList<>();

  public ArgumentAssumptions(ExerciseDatabase database, SqlScript solution) {
    this.database = database;
    this.routines = solution.find(Definition.CreateRoutine.class);
  }

  /**
   * Takes a condition if it names a parameter, and says whether it did.
   *
   * @throws SqlError if it is malformed
   */
  public boolean add(String text) {
    int known = conditions.size();
    for (Definition.CreateRoutine routine : routines) {
      List<Use> uses = new ArrayList<>();
      Expression parsed = database.schema().dialect().expression(text);
      for (Expression.ColumnName name : parsed.find(Expression.ColumnName.class)) {
        for (int i = 0; i < routine.parameters().size(); i++) {
          if (routine.parameters().get(i).name().equalsIgnoreCase(name.name())
              && belongsTo(name, routine)) {
            uses.add(new Use(name.span(), i));
          }
        }
      }
      if (!uses.isEmpty()) {
        uses.sort(Comparator.comparingInt(use -> -use.span().start()));
        Condition condition = new Condition(routine.header().name().name(), text, uses);
        List<String> nulls = Collections.nCopies(routine.parameters().size(), "NULL");
        SqlError error = violations(condition, nulls, database.schema().empty()).error();
        if (error != null) {
          throw error;
        }
        conditions.add(condition);
      }
    }
    return conditions.size() > known;
  }

  private boolean belongsTo(Expression.ColumnName name, Definition.CreateRoutine routine) {
    return name.table() == null
        ? database.schema().tables().stream().allMatch(table -> table.column(name.name()) == null)
        : name.table().equalsIgnoreCase(routine.header().name().name());
  }

  /** Whether some condition is about this routine's arguments. */
  boolean restrict(RoutineDefinition routine) {
    return conditions.stream().anyMatch(each -> each.routine().equalsIgnoreCase(routine.name()));
  }

  boolean allow(TrialStep.OfCall call, Dataset data) {
    // If the solution changes the tables, the dataset is not one of the sample's schema.
    Dataset rows = data.schema() == database.schema() ? data : database.schema().sample();
    return conditions.stream()
        .filter(condition -> condition.routine().equalsIgnoreCase(call.routine().name()))
        .map(condition -> violations(condition, call.arguments(), rows))
        .allMatch(found -> found.error() == null && found.results().get(0).size() == 0);
  }

  private SqlOutcome violations(Condition condition, List<String> arguments, Dataset data) {
    StringBuilder text = new StringBuilder(condition.text());
    for (Use use : condition.uses()) {
      text.replace(
          use.span().start(), use.span().end(), "(" + arguments.get(use.parameter()) + ")");
    }
    return database
        .compile(database.parse("SELECT 1 FROM DUAL WHERE NOT (" + text + "\n)"))
        .run(data);
  }
}
