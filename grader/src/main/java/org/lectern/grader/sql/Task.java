package org.lectern.grader.sql;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.syntax.Command;
import org.lectern.grader.mysql.syntax.Definition;
import org.lectern.grader.mysql.syntax.Expression;
import org.lectern.grader.mysql.syntax.Query;
import org.lectern.grader.mysql.syntax.TableElement;
import org.lectern.grader.mysql.syntax.TableName;
import org.lectern.grader.mysql.syntax.TableSource;
import org.lectern.grader.mysql.syntax.Write;
import org.lectern.grader.sql.compare.Rules;
import org.lectern.grader.sql.data.ColumnShape;
import org.lectern.grader.sql.data.Schema;
import org.lectern.grader.sql.definition.Definitions;
import org.lectern.grader.sql.definition.Flaw;
import org.lectern.grader.sql.run.Bench;
import org.lectern.grader.sql.run.Lab;
import org.lectern.grader.sql.run.Program;
import org.lectern.grader.sql.run.Script;
import org.lectern.grader.sql.search.Assumptions;
import org.lectern.grader.sql.search.Solution;
import org.lectern.grader.sql.search.Suite;
import org.lectern.grader.sql.search.Trial;

/**
 * What all answers to an exercise are judged against.
 *
 * @param onSample what the solution does on the sample
 * @param sampleDecides whether that is the only thing that it could do there
 * @param suite null if the sample is all the data
 */
record Task(
    Exercise exercise,
    Options options,
    Lab lab,
    Solution solution,
    Trial onSample,
    boolean sampleDecides,
    @Nullable Suite suite) {

  static Task of(Exercise exercise, Lab lab) {
    Options options = Options.of(exercise);
    Schema schema = lab.schema();
    Assumptions assumptions = new Assumptions();
    for (String condition : options.assumptions()) {
      try {
        assumptions.add(condition, lab);
      } catch (MySqlError error) {
        throw new ExerciseFault("exercise.md: assume \"" + condition + "\": " + error.sentence());
      }
    }
    Program program = compile("solution.sql", exercise.solution(), lab);
    Script script = program.script();
    Trial onSample = new Trial(schema.sample(), program.run(schema.sample()));
    if (onSample.expected().error() != null) {
      throw Failures.inFile("solution.sql", onSample.expected().error());
    }
    Rules rules =
        new Rules(
            !options.anyOrder(),
            options.columns().contains("named"),
            options.columns().contains("ordered"),
            arbitraryIds(script, schema));
    Solution solution = new Solution(program, schema, assumptions, rules);
    boolean generates =
        !options.sampleOnly() && dependsOnData(script) && !schema.relations().isEmpty();
    return new Task(
        exercise,
        options,
        lab,
        solution,
        onSample,
        !onSample.expected().tied() && solution.isDetermined(onSample),
        generates ? new Suite(schema, solution) : null);
  }

  /** Compiles one of the author's files. */
  static Program compile(String file, String code, Lab lab) {
    try {
      Script script = new Script(code);
      if (script.statements().isEmpty()) {
        throw new ExerciseFault(file + ": there is no statement in it.");
      }
      return lab.compile(script);
    } catch (MySqlError error) {
      throw Failures.inFile(file, error);
    }
  }

  /**
   * "Add this book" is a task about the sample: there, looking up its author and typing the
   * author's id are both right.
   */
  private static boolean dependsOnData(Script solution) {
    return solution.nodes().stream()
        .anyMatch(
            node ->
                node instanceof TableSource
                    || node instanceof Command.Execute
                    || (node instanceof Expression.Call call
                        && call.name().equals("LAST_INSERT_ID"))
                    || (node instanceof Write.Insert insert
                        && (insert.replace()
                            || insert.ignore()
                            || !insert.onDuplicate().isEmpty())));
  }

  private static Map<String, String> arbitraryIds(Script solution, Schema schema) {
    Map<String, String> ids = new HashMap<>();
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
    return ids;
  }

  private static Stream<String> declaredCounters(Script solution, TableName table) {
    return solution.find(Definition.CreateTable.class).stream()
        .filter(create -> create.table().name().equalsIgnoreCase(table.name()))
        .flatMap(create -> create.find(TableElement.ColumnDefinition.class).stream())
        .filter(TableElement.ColumnDefinition::autoIncrement)
        .map(TableElement.ColumnDefinition::name);
  }

  private static Stream<String> counters(Schema schema, TableName table) {
    return Stream.ofNullable(schema.relation(table.name()))
        .flatMap(relation -> relation.columns().stream())
        .filter(column -> column.definition().autoIncrement())
        .map(ColumnShape::name);
  }

  /** The sample and the generated datasets. */
  Stream<Trial> trials() {
    return Stream.concat(
        Stream.of(onSample), Stream.ofNullable(suite).flatMap(all -> all.common().stream()));
  }

  /** How the definitions of one script differ from those of another. */
  Optional<Flaw> definitionFlaw(Script model, Script answer) {
    if (!Definitions.concern(model) && !Definitions.concern(answer)) {
      return Optional.empty();
    }
    Bench expected = lab.bench(onSample.data());
    Bench actual = lab.bench(onSample.data());
    expected.run(model);
    actual.run(answer);
    return new Definitions(lab.schema().catalog(), options.columns()).compare(expected, actual);
  }
}
