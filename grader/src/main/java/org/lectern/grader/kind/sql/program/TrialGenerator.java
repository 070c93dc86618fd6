package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.clue.ClueReader;
import org.lectern.grader.kind.sql.clue.ExpressionFacts;
import org.lectern.grader.kind.sql.clue.JoinPattern;
import org.lectern.grader.kind.sql.clue.VariableLinks;
import org.lectern.grader.kind.sql.data.ColumnShape;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.generate.DatasetGenerator;
import org.lectern.grader.kind.sql.generate.JoinGenerator;
import org.lectern.grader.kind.sql.generate.ValueSource;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.syntax.Expression;
import org.lectern.grader.runtime.database.syntax.Node;
import org.lectern.grader.runtime.database.syntax.Operator;
import org.lectern.grader.runtime.database.syntax.ParameterMode;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;

/** Makes the trials for some programs. The seed is fixed, so they are always the same. */
final class TrialGenerator {
  private static final int DATASETS = 40;
  private static final int ATTEMPTS = 12;
  private static final Set<String> NULL_TESTS = Set.of("COALESCE", "IFNULL", "ISNULL");

  private final Schema schema;
  private final List<Node> nodes;
  private final Random random = new Random(1);
  private final ValuePicker picker;
  private final List<Dataset> datasets;

  /**
   * Reads the programs for what the data and the values should test.
   *
   * @param admitted makes a dataset meet the assumptions, or gives null
   */
  TrialGenerator(
      Schema schema,
      List<Statement> programs,
      boolean sampleOnly,
      Function<Dataset, @Nullable Dataset> admitted) {
    this.schema = schema;
    this.nodes = ClueReader.reached(schema, programs);
    this.picker = new ValuePicker(schema, nodes, random);
    this.datasets = sampleOnly ? List.of(schema.sample()) : generate(programs, admitted);
  }

  /** Uses these constants more often than the others. */
  void favor(List<String> constants) {
    picker.favor(constants);
  }

  private List<Dataset> generate(
      List<Statement> programs, Function<Dataset, @Nullable Dataset> admitted) {
    Set<Clue> clues = ClueReader.read(schema, programs);
    List<Dataset> made = new ArrayList<>();
    if (clues.stream().anyMatch(Clue.Reads.class::isInstance)) {
      DatasetGenerator generator = new DatasetGenerator(schema, clues, Set.of(), 1);
      for (int i = 0; i < DATASETS; i++) {
        Dataset data = i % 8 == 7 ? generator.vary(schema.sample()) : generator.next();
        made.add(i % 3 == 2 && generator.boundaries() > 0 ? generator.plant(data) : data);
      }
      JoinGenerator joins =
          generator.along(new JoinPattern(schema, programs), DatasetGenerator.MOST_ROWS);
      made.addAll(joins.ordinary(DATASETS));
      made.addAll(joins.atThresholds(18));
      if (!schema.sample().isLarge()) {
        made.add(schema.sample());
      }
    }
    made.add(schema.empty());
    List<Dataset> usable =
        made.stream().flatMap(data -> Stream.ofNullable(admitted.apply(data))).toList();
    return usable.isEmpty() ? List.of(schema.sample()) : usable;
  }

  /**
   * Calls of a routine. Some come in pairs, since the first may leave something in the session.
   *
   * @param name the routine's, as SQL writes it
   */
  List<ProgramTrial> calls(
      RoutineDefinition routine, String name, ArgumentAssumptions assumptions, int count) {
    VariableLinks links = new VariableLinks(schema, nodes);
    List<Supplier<String>> arguments =
        routine.parameters().stream().map(each -> argument(routine, each, links)).toList();
    Set<ProgramTrial> trials = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      Dataset data = datasets.get(i % datasets.size());
      List<TrialStep> steps = new ArrayList<>();
      int wanted = i % 7 == 6 ? 2 : 1;
      for (int attempt = 0; attempt < ATTEMPTS && steps.size() < wanted; attempt++) {
        picker.begin(data);
        TrialStep.OfCall call =
            new TrialStep.OfCall(routine, name, arguments.stream().map(Supplier::get).toList());
        if (assumptions.allow(call, data)) {
          steps.add(call);
        }
      }
      if (!steps.isEmpty()) {
        trials.add(new ProgramTrial(data, steps));
      }
    }
    return List.copyOf(trials);
  }

  private Supplier<String> argument(
      RoutineDefinition routine, RoutineDefinition.Parameter parameter, VariableLinks links) {
    if (parameter.mode() == ParameterMode.OUT) {
      return () -> "NULL";
    }
    ColumnShape shape = ColumnShape.ofType(parameter.name(), parameter.type());
    List<ColumnShape> linked = links.ofParameter(parameter.name());
    boolean nullable = testsForNull(routine, parameter.name());
    return () ->
        nullable && random.nextInt(6) == 0
            ? "NULL"
            : schema.dialect().literal(picker.pick(shape, linked).stored(), parameter.type());
  }

  /** A task says what NULL should do only if its solution looks for it. */
  private static boolean testsForNull(RoutineDefinition routine, String parameter) {
    return routine.body().find(Expression.class).stream()
        .flatMap(
            test ->
                test instanceof Expression.IsNull
                        || NULL_TESTS.contains(ExpressionFacts.function(test))
                    ? test.children().stream().limit(1)
                    : test instanceof Expression.Binary binary
                            && binary.operator() == Operator.NULL_SAFE_EQUAL
                        ? test.children().stream()
                        : Stream.<Node>empty())
        .anyMatch(
            operand ->
                operand instanceof Expression.LocalVariable variable
                    && variable.name().equalsIgnoreCase(parameter));
  }

  /** Writes to a table, mostly of the kinds that its triggers wait for. */
  List<ProgramTrial> writes(TableShape table, List<TriggerMoment.Event> events, int count) {
    WriteGenerator writes = new WriteGenerator(schema, table, nodes, picker, random);
    List<TriggerMoment.Event> all = List.of(TriggerMoment.Event.values());
    List<ProgramTrial> trials = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Dataset data = datasets.get(i % datasets.size());
      List<TrialStep> steps = new ArrayList<>();
      for (int left = i % 7 == 6 ? 2 + random.nextInt(2) : 1; left > 0; left--) {
        steps.add(
            writes.next(ValueSource.any(random.nextInt(6) == 0 ? all : events, random), data));
      }
      trials.add(new ProgramTrial(data, steps));
    }
    return trials;
  }
}
