package org.lectern.grader.kind.sql;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.definition.DefinitionComparison;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.program.ArgumentAssumptions;
import org.lectern.grader.kind.sql.program.ProgramComparison;
import org.lectern.grader.kind.sql.program.ProgramScripts;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.PreparedScript;
import org.lectern.grader.kind.sql.run.ScratchDatabase;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.DataAssumptions;
import org.lectern.grader.kind.sql.search.DatasetSuite;
import org.lectern.grader.kind.sql.search.SolvedDataset;
import org.lectern.grader.kind.sql.search.SqlSolution;
import org.lectern.grader.runtime.database.catalog.SchemaObject;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Command;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Query;
import org.lectern.grader.runtime.database.syntax.TableElement;
import org.lectern.grader.runtime.database.syntax.TableName;
import org.lectern.grader.runtime.database.syntax.TableSource;
import org.lectern.grader.runtime.database.syntax.Write;

/**
 * An exercise with its solution compiled and run, ready to grade any number of answers.
 *
 * @param onSample what the solution does on the sample
 * @param sampleDecides whether no tie or row order could change that outcome
 * @param suite null if the sample is all the data
 * @param programs null unless the solution makes or drops a stored program of MySQL
 */
record PreparedSqlExercise(
    Exercise exercise,
    SqlOptions options,
    ExerciseDatabase database,
    SqlSolution solution,
    SolvedDataset onSample,
    boolean sampleDecides,
    @Nullable DatasetSuite suite,
    @Nullable ProgramComparison programs) {

  static PreparedSqlExercise of(Exercise exercise, ExerciseDatabase database) {
    SqlOptions options = exercise.options(SqlOptions.class);
    // An unknown construct is reported before any answer is graded.
    options.required();
    options.forbidden();
    Schema schema = database.schema();
    PreparedScript prepared = compile("solution.sql", exercise.solution(), database);
    SqlScript script = prepared.script();
    ArgumentAssumptions arguments = new ArgumentAssumptions(database, script);
    List<String> columns =
        schema.catalog().tables().stream().flatMap(each -> each.columnNames().stream()).toList();
    for (BareColumn column : options.bareColumns()) {
      if (columns.stream().noneMatch(column.name()::equalsIgnoreCase)) {
        throw SqlOptions.fault(
            "in forbid, no table has a column \"" + column.name() + "\".", column.name(), columns);
      }
    }
    DataAssumptions assumptions = new DataAssumptions();
    for (String condition : options.assumptions()) {
      try {
        if (!arguments.add(condition)) {
          assumptions.add(condition, database);
        }
      } catch (SqlError error) {
        throw new BrokenExerciseException(
            "exercise.md: assume \"" + condition + "\": " + error.sentence());
      }
    }

    SolvedDataset onSample =
        new SolvedDataset(schema.sample(), database.runStored(script, schema.sample()));
    if (onSample.expected().error() != null) {
      throw SqlFailures.inFile("solution.sql", onSample.expected().error());
    }
    RowComparisonRules rules =
        new RowComparisonRules(
            !options.anyOrder(),
            options.columns().contains("named"),
            options.columns().contains("ordered"),
            arbitraryIds(script, schema),
            timestamps(script, schema));
    SqlSolution solution = new SqlSolution(prepared, schema, assumptions, rules);
    boolean generates =
        !options.sampleOnly() && dependsOnData(script) && !schema.tables().isEmpty();
    ProgramComparison programs;
    try {
      programs =
          ProgramScripts.hasPrograms(script)
              ? new ProgramComparison(
                  database,
                  solution,
                  arguments,
                  options.sampleOnly(),
                  options.exactMessages(),
                  options.columns().contains("typed"))
              : null;
    } catch (SqlError error) {
      throw SqlFailures.inFile("solution.sql", error);
    }
    return new PreparedSqlExercise(
        exercise,
        options,
        database,
        solution,
        onSample,
        !onSample.expected().tied() && solution.isDetermined(onSample),
        generates ? new DatasetSuite(schema, solution) : null,
        programs);
  }

  /** Parses an answer. If the task asks only for programs, the learner's own tests are left out. */
  SqlScript parse(String text) {
    SqlScript script = database.parse(text);
    return ProgramScripts.onlyDefines(solution.script())
            && script.statements().stream().anyMatch(ProgramScripts::defines)
        ? script.only(database.schema().dialect(), ProgramScripts::defines)
        : script;
  }

  /** Compiles one of the author's files. */
  static PreparedScript compile(String file, String code, ExerciseDatabase database) {
    try {
      SqlScript script = database.parse(code);
      if (script.statements().isEmpty()) {
        throw new BrokenExerciseException(file + ": there is no statement in it.");
      }
      return database.compile(script);
    } catch (SqlError error) {
      throw SqlFailures.inFile(file, error);
    }
  }

  /**
   * "Add this book" is a task about the sample: there, looking up its author and typing the
   * author's id are both right.
   */
  private static boolean dependsOnData(SqlScript solution) {
    boolean onlyDefines = ProgramScripts.onlyDefines(solution);
    return solution.statements().stream()
        .filter(statement -> !(onlyDefines && statement instanceof Definition.OfProgram))
        .filter(
            statement ->
                !(statement instanceof Definition.Other other
                    && other.verb().equals("CREATE TRIGGER")))
        .flatMap(statement -> statement.find(Node.class).stream())
        .anyMatch(
            node ->
                node instanceof TableSource
                    || node instanceof Command.Execute
                    || (node instanceof Expression.Call call
                        && call.name().matches("LAST_INSERT_ID|IDENTITY_VAL_LOCAL"))
                    || (node instanceof Write.Insert insert
                        && (insert.replace()
                            || insert.ignore()
                            || !insert.onDuplicate().isEmpty())));
  }

  private static Map<String, String> arbitraryIds(SqlScript solution, Schema schema) {
    Map<String, String> ids = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Write.Insert> inserts = solution.find(Write.Insert.class);
    boolean oneTable =
        inserts.stream()
                .map(insert -> insert.table().name().toLowerCase(Locale.ROOT))
                .distinct()
                .count()
            == 1;
    for (Write.Insert insert : inserts) {
      Query query = insert.query();
      boolean unordered =
          query == null
              ? oneTable && inserts.size() + insert.rows().size() > 2 && !dependsOnData(solution)
              : query.orderBy().isEmpty();
      if (unordered && !insert.columns().isEmpty()) {
        Stream.concat(declaredCounters(solution, insert.table()), counters(schema, insert.table()))
            .filter(
                id ->
                    insert.columns().stream()
                        .noneMatch(listed -> listed.name().equalsIgnoreCase(id)))
            .forEach(id -> ids.put(insert.table().name().toLowerCase(Locale.ROOT), id));
      }
    }
    // A MERGE, and the triggers that a statement sets off, also take rows in any order.
    Stream<TableName> merged =
        solution.find(Write.Other.class).stream()
            .flatMap(write -> write.target().find(TableName.class).stream());
    Stream<TableName> logged =
        SchemaObject.only(SchemaObject.Trigger.class, schema.objects()).stream()
            .flatMap(trigger -> trigger.definition().find(Write.Insert.class).stream())
            .map(Write.Insert::table);
    Stream.concat(merged, logged)
        .forEach(table -> counters(schema, table).forEach(id -> ids.put(table.name(), id)));
    return ids;
  }

  /** Which rows get a new timestamp depends on how a change is written, and not on its effect. */
  private static Set<String> timestamps(SqlScript solution, Schema schema) {
    Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    solution.find(Write.Assignment.class).forEach(set -> named.add(set.column().name()));
    solution.find(Expression.TriggerColumn.class).forEach(column -> named.add(column.name()));
    for (Write.Insert insert : solution.find(Write.Insert.class)) {
      insert.columns().forEach(column -> named.add(column.name()));
    }
    return schema.tables().stream()
        .flatMap(table -> table.columns().stream())
        .filter(column -> column.definition().onUpdateNow() && !named.contains(column.name()))
        .map(ColumnShape::toString)
        .collect(Collectors.toSet());
  }

  private static Stream<String> declaredCounters(SqlScript solution, TableName table) {
    return solution.find(Definition.CreateTable.class).stream()
        .filter(create -> create.table().name().equalsIgnoreCase(table.name()))
        .flatMap(create -> create.find(TableElement.ColumnDefinition.class).stream())
        .filter(TableElement.ColumnDefinition::autoIncrement)
        .map(TableElement.ColumnDefinition::name);
  }

  private static Stream<String> counters(Schema schema, TableName table) {
    return Stream.ofNullable(schema.table(table.name()))
        .flatMap(shape -> shape.columns().stream())
        .filter(column -> column.definition().autoIncrement())
        .map(ColumnShape::name);
  }

  /** The sample and the generated datasets. */
  Stream<SolvedDataset> datasets() {
    return Stream.concat(
        Stream.of(onSample), Stream.ofNullable(suite).flatMap(all -> all.common().stream()));
  }

  /** How the definitions of one script differ from those of another. */
  Optional<DefinitionDifference> definitionDifference(SqlScript model, SqlScript answer) {
    if (!DefinitionComparison.mayDefine(model) && !DefinitionComparison.mayDefine(answer)) {
      return Optional.empty();
    }
    try (ScratchDatabase expected = database.scratch(onSample.data());
        ScratchDatabase actual = database.scratch(onSample.data())) {
      expected.run(model);
      actual.run(answer);
      return new DefinitionComparison(
              database.schema(), options.columns(), data -> solution.tryOn(data) != null)
          .compare(expected, actual);
    }
  }
}
