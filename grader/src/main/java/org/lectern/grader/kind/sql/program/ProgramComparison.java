package org.lectern.grader.kind.sql.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.compare.RowComparisonRules;
import org.lectern.grader.kind.sql.compare.RowMismatch;
import org.lectern.grader.kind.sql.data.Dataset;
import org.lectern.grader.kind.sql.data.DatasetShrinker;
import org.lectern.grader.kind.sql.data.Schema;
import org.lectern.grader.kind.sql.data.TableShape;
import org.lectern.grader.kind.sql.definition.DefinitionDifference;
import org.lectern.grader.kind.sql.run.ExerciseDatabase;
import org.lectern.grader.kind.sql.run.SqlScript;
import org.lectern.grader.kind.sql.search.SqlSolution;
import org.lectern.grader.runtime.database.Dialect;
import org.lectern.grader.runtime.database.catalog.RoutineDefinition;
import org.lectern.grader.runtime.database.catalog.TableDefinition;
import org.lectern.grader.runtime.database.catalog.TriggerDefinition;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.syntax.Definition;
import org.lectern.grader.runtime.database.syntax.ProgramStatement;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.syntax.TriggerMoment;
import org.lectern.grader.runtime.database.syntax.Write;

/** Puts the solution's stored programs and an answer's through the same trials. */
public final class ProgramComparison {
  private static final int COMMON_TRIALS = 280;
  private static final int SPECIAL_TRIALS = 100;

  /** With fewer usable trials than this, wrong answers start to pass. */
  private static final int FEW_TRIALS = 10;

  private final ExerciseDatabase database;
  private final SqlSolution solution;
  private final ArgumentAssumptions assumptions;
  private final boolean sampleOnly;
  private final boolean typed;
  private final InstalledPrograms model;
  private final InstalledPrograms withoutTriggers;
  private final RoutineSignatures signatures;
  private final Schema schema;
  private final List<SolvedTrial> common;
  private final TrialJudge judge;

  /**
   * Runs the solution's programs on the trials that every answer gets.
   *
   * @param typed whether a parameter's type must hold as much as the solution's
   * @throws SqlError if one of them fails in all its trials
   */
  public ProgramComparison(
      ExerciseDatabase database,
      SqlSolution solution,
      ArgumentAssumptions assumptions,
      boolean sampleOnly,
      boolean exactMessages,
      boolean typed) {
    this.typed = typed;
    this.database = database;
    this.solution = solution;
    this.assumptions = assumptions;
    this.sampleOnly = sampleOnly;
    model = new InstalledPrograms(database, solution.script());
    Schema before = database.schema();
    withoutTriggers =
        new InstalledPrograms(
            database,
            solution
                .script()
                .only(before.dialect(), each -> !(each instanceof Definition.CreateTrigger)));
    signatures = new RoutineSignatures(before.catalog(), model);
    schema =
        model.catalog().tables().containsAll(before.catalog().tables())
            ? before
            : new Schema(model.session().copy());
    common = new ArrayList<>();
    for (List<ProgramTrial> trials : trials(model, COMMON_TRIALS)) {
      List<SolvedTrial> solved = solve(trials);
      SqlError error =
          solved.isEmpty() && !trials.isEmpty() ? model.run(trials.get(0)).error() : null;
      if (error != null) {
        throw error;
      }
      common.addAll(solved);
      long limit = model.spent() + database.stepLimit();
      common.addAll(
          new EdgeFinder(
                  trial -> model.spent() < limit && isAllowed(trial) ? solve(trial) : null,
                  ValuePicker.constants(solution.script().nodes()))
              .near(solved, !sampleOnly));
    }
    judge =
        new TrialJudge(
            rules(),
            solution.script().find(ProgramStatement.Signal.class).stream()
                .flatMap(signal -> Stream.ofNullable(signal.state()))
                .collect(Collectors.toSet()),
            exactMessages,
            common.stream().anyMatch(each -> !each.expected().effect().results().isEmpty()));
  }

  /** A program may add its rows in any order, so their automatic ids are not compared. */
  private RowComparisonRules rules() {
    Map<String, String> ids = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Write.Insert insert : solution.script().find(Write.Insert.class)) {
      for (TableDefinition table : model.catalog().tables()) {
        int counter = table.autoIncrementPosition();
        if (counter >= 0
            && table.name().equalsIgnoreCase(insert.table().name())
            && insert.columns().stream()
                .noneMatch(each -> table.position(each.name()) == counter)) {
          ids.put(table.name(), table.columnNames().get(counter));
        }
      }
    }
    RowComparisonRules task = solution.rules();
    return new RowComparisonRules(
        task.rowOrder(), task.columnNames(), task.columnOrder(), ids, task.timestamps());
  }

  /** The trials for each routine and for each table with a trigger, in view of both scripts. */
  private List<List<ProgramTrial>> trials(InstalledPrograms other, int count) {
    List<Statement> programs =
        Stream.of(model, other)
            .distinct()
            .flatMap(each -> each.script().statements().stream())
            .toList();
    TrialGenerator generator = new TrialGenerator(schema, programs, sampleOnly, this::admitted);
    generator.favor(ownConstants(other));
    List<List<ProgramTrial>> trials = new ArrayList<>();
    Dialect dialect = schema.dialect();
    for (RoutineDefinition routine : signatures.asked()) {
      boolean near = routine.database().equals(database.name());
      String name =
          (near ? "" : dialect.name(routine.database()) + ".") + dialect.name(routine.name());
      trials.add(generator.calls(routine, name, assumptions, count));
    }
    for (TableShape table : tablesWithTriggers(other)) {
      trials.add(generator.writes(table, events(table, other), count));
    }
    return trials;
  }

  private List<TableShape> tablesWithTriggers(InstalledPrograms other) {
    return schema.tables().stream().filter(table -> !events(table, other).isEmpty()).toList();
  }

  /** The events of the table's triggers that either script makes or drops. */
  private List<TriggerMoment.Event> events(TableShape table, InstalledPrograms other) {
    List<TriggerDefinition> old = database.schema().catalog().triggers(table.definition());
    return Stream.of(model, other)
        .map(each -> each.catalog().triggers(table.definition()))
        .flatMap(
            now ->
                Stream.concat(old.stream(), now.stream())
                    .filter(trigger -> old.contains(trigger) != now.contains(trigger)))
        .map(trigger -> trigger.moment().event())
        .distinct()
        .toList();
  }

  private @Nullable Dataset admitted(Dataset data) {
    return schema == database.schema() ? solution.admitted(data) : data;
  }

  private List<SolvedTrial> solve(List<ProgramTrial> trials) {
    long limit = model.spent() + 2 * database.stepLimit();
    return trials.stream()
        .takeWhile(trial -> model.spent() < limit)
        .flatMap(trial -> Stream.ofNullable(solve(trial)))
        .toList();
  }

  /** Null where the task does not say what should happen. */
  private @Nullable SolvedTrial solve(ProgramTrial trial) {
    TrialOutcome outcome = model.run(trial);
    boolean usable =
        !outcome.effect().tied()
            && !outcome.early()
            && (outcome.error() == null ? keepsTheRules(trial, outcome) : outcome.signalled());
    return usable ? new SolvedTrial(trial, outcome) : null;
  }

  /** A write may break an assumption about a row only if the solution refuses or repairs it. */
  private static boolean keepsTheRules(ProgramTrial trial, TrialOutcome outcome) {
    return !(trial.last() instanceof TrialStep.OfWrite write)
        || outcome.written().stream().allMatch(write.table()::meetsChecks);
  }

  /** A warning for the author, if the programs can hardly be tried. */
  public Optional<String> warning() {
    boolean varies =
        !tablesWithTriggers(model).isEmpty()
            || signatures.asked().stream().anyMatch(assumptions::restrict)
            || (common.isEmpty() && !signatures.asked().isEmpty());
    return varies && common.size() < FEW_TRIALS
        ? Optional.of(
            "only %s calls or writes could be used. In the others the solution fails or is undetermined, or an assumption is broken."
                .formatted(common.size()))
        : Optional.empty();
  }

  /**
   * How an answer's programs differ from the solution's. Its tables must be the solution's.
   *
   * @throws SqlError if they pass a limit, or use what Lectern cannot run
   */
  public Optional<DefinitionDifference> compare(SqlScript script) {
    InstalledPrograms answer = new InstalledPrograms(database, script);
    return signatures
        .compare(answer.catalog())
        .or(
            () ->
                firstFault(common, answer)
                    .or(() -> firstFault(special(answer), answer))
                    .map(fault -> shrink(fault, answer).describe(solution.script(), script)))
        .or(() -> typed ? signatures.compareSizes(answer.catalog()) : Optional.empty());
  }

  /** More trials, for the constants and triggers that only this answer has. */
  private List<SolvedTrial> special(InstalledPrograms answer) {
    boolean covered =
        ownConstants(answer).isEmpty()
            && schema.tables().stream()
                .allMatch(table -> events(table, model).containsAll(events(table, answer)));
    return covered
        ? List.of()
        : solve(trials(answer, SPECIAL_TRIALS).stream().flatMap(List::stream).toList());
  }

  private List<String> ownConstants(InstalledPrograms answer) {
    List<String> constants = new ArrayList<>(ValuePicker.constants(answer.script().nodes()));
    constants.removeAll(ValuePicker.constants(solution.script().nodes()));
    return constants;
  }

  private Optional<TrialFault> firstFault(List<SolvedTrial> trials, InstalledPrograms answer) {
    long limit = answer.spent() + 3 * database.stepLimit();
    for (SolvedTrial solved : trials) {
      if (answer.spent() > limit) {
        throw SqlError.limit("Your programs passed the limit on work in all their tests together.");
      }
      if (canRun(solved.trial(), answer)) {
        TrialOutcome actual = answer.run(solved.trial());
        SqlError error = actual.error();
        if (error != null && error.kind() == SqlError.Kind.LIMIT) {
          throw SqlError.limit(
              "%s passed a limit. Does each loop end? %s"
                  .formatted(String.join("; ", solved.trial().statements()), error.sentence()));
        } else if (error != null && error.kind() == SqlError.Kind.UNSUPPORTED) {
          throw error;
        }
        TrialFault fault = fault(solved, actual);
        if (fault != null) {
          return Optional.of(fault);
        }
      }
    }
    return Optional.empty();
  }

  /** An answer need not have the solution's helpers. */
  private boolean canRun(ProgramTrial trial, InstalledPrograms answer) {
    return !(trial.last() instanceof TrialStep.OfCall call)
        || signatures.isCallable(call.routine(), answer.catalog());
  }

  private @Nullable TrialFault fault(SolvedTrial solved, TrialOutcome actual) {
    ProgramTrial trial = solved.trial();
    TrialFault fault = judge.compare(trial, solved.expected(), actual);
    return fault == null || failsAnyway(solved, actual) || !isDetermined(solved) ? null : fault;
  }

  /** A write that also breaks a constraint meets that first if the trigger says AFTER. */
  private boolean failsAnyway(SolvedTrial solved, TrialOutcome actual) {
    return solved.trial().last() instanceof TrialStep.OfWrite
        && solved.expected().error() != null
        && actual.error() != null
        && !actual.signalled()
        && !actual.early()
        && withoutTriggers.run(solved.trial()).error() != null;
  }

  private boolean isDetermined(SolvedTrial solved) {
    ProgramTrial trial = solved.trial();
    return trial
        .data()
        .reorderings()
        .limit(3)
        .allMatch(
            data -> judge.compare(trial, solved.expected(), model.run(trial.on(data))) == null);
  }

  private TrialFault shrink(TrialFault start, InstalledPrograms answer) {
    TrialFault[] best = {start};
    long limit = answer.spent() + model.spent() + database.stepLimit();
    Predicate<ProgramTrial> fails =
        trial -> {
          SolvedTrial solved =
              answer.spent() + model.spent() < limit && isAllowed(trial) ? solve(trial) : null;
          if (solved == null) {
            return false;
          }
          TrialOutcome actual = answer.run(trial);
          SqlError error = actual.error();
          TrialFault found =
              error == null || error.kind() == SqlError.Kind.INVALID ? fault(solved, actual) : null;
          best[0] = found == null ? best[0] : found;
          return found != null;
        };
    for (int round = 0; round < 2; round++) {
      boolean simplified = true;
      while (simplified) {
        simplified = best[0].trial().simpler().stream().anyMatch(fails);
      }
      ProgramTrial trial = best[0].trial();
      if (!sampleOnly) {
        // Empty tables explain a mistake badly.
        DatasetShrinker.smallest(
            trial.data(), data -> data.size() > 0 && fails.test(trial.on(data)));
      }
    }
    return best[0];
  }

  private boolean isAllowed(ProgramTrial trial) {
    return admitted(trial.data()) == trial.data()
        && trial.steps().stream()
            .allMatch(
                step ->
                    !(step instanceof TrialStep.OfCall call)
                        || assumptions.allow(call, trial.data()));
  }

  /** Whether two wrong answers go wrong in the same way. */
  public boolean alike(SqlScript first, SqlScript second) {
    InstalledPrograms one = new InstalledPrograms(database, first);
    InstalledPrograms other = new InstalledPrograms(database, second);
    Optional<DefinitionDifference> signature = signatures.compare(one.catalog());
    if (!signature.equals(signatures.compare(other.catalog()))) {
      return false;
    }
    return signature.isPresent()
        || common.stream()
            .map(SolvedTrial::trial)
            .filter(trial -> canRun(trial, one) && canRun(trial, other))
            .allMatch(
                trial ->
                    one.spent() + other.spent() < database.stepLimit()
                        && alike(trial, one.run(trial), other.run(trial)));
  }

  private boolean alike(ProgramTrial trial, TrialOutcome one, TrialOutcome other) {
    TrialFault forth = judge.compare(trial, one, other);
    return forth == null
        ? judge.compare(trial, other, one) == null
        : forth.mismatches().stream().anyMatch(each -> each.kind() == RowMismatch.Kind.OPEN_ORDER);
  }
}
