package org.lectern.grader.kind.shared.compare;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.database.jdbc.DatabaseState;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.database.jdbc.PastedText;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.RunBudget;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.lectern.grader.runtime.jvm.run.MemberLookup;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.TextDifference;
import org.lectern.grader.verdict.Failure;

/** Compares a method that takes a connection, by its result and by what it does to the tables. */
public final class DatabaseComparison implements SolutionComparison {
  private static final String PASTED =
      "The argument became part of the statement. Keep it out of the SQL's text: write ? for a"
          + " value and give it with setString, and choose a column's name from a fixed list.";
  private static final int FEW_CALLS = 10;
  private static final int CALLS_PER_STATE = 3;
  private static final int MAX_STATES = 60;

  /** An answer may take this much more than the solution over all calls, or is too slow. */
  private static final long SPARE_STEPS = 4 * RunBudget.STEPS;

  /**
   * What one call did.
   *
   * @param seen holds the changes to the tables in place of the arguments
   * @param sent the statements as the code wrote them
   * @param tied whether a query's order was left open
   */
  private record Trial(
      List<Object> arguments,
      CallSetting setting,
      CallOutcome seen,
      List<String> sent,
      boolean tied) {}

  private final CompiledProgram solution;
  private final Method method;
  private final ComparisonOptions rules;
  private final @Nullable ArgumentAssumption assumption;
  private final SampleCalls calls;
  private final List<Trial> common;
  private final CallMatcher matcher;

  public DatabaseComparison(
      CompiledProgram solution,
      Method method,
      @Nullable ArgumentAssumption assumption,
      CodeConstants constants,
      ComparisonOptions rules,
      JdbcSample sample) {
    MethodComparison.requireComparable(method.getReturnType());
    this.solution = solution;
    this.method = method;
    this.rules = rules;
    this.assumption = assumption;
    this.calls = new SampleCalls(method, sample);
    this.common = expected(calls.honest(constants));
    boolean usesLike =
        common.stream()
            .flatMap(each -> each.sent.stream())
            .anyMatch(sql -> sql.matches("(?is).*\\bLIKE\\b.*"));
    if (rules.variesData()) {
      common.addAll(inOtherSettings(sample));
    }
    common.addAll(expected(calls.hostile(!usesLike)));
    Failure refusal = JdbcServer.refusal();
    if (refusal != null) {
      throw new BrokenExerciseException("solution.jsh: " + refusal.message());
    } else if (common.isEmpty()) {
      throw new BrokenExerciseException(
          "solution.jsh: " + method.getName() + " throws on every call that meets assume.");
    }
    this.matcher = CallMatcher.of(rules, common.stream().map(Trial::seen));
  }

  public static boolean suits(Method method) {
    return List.of(method.getParameterTypes()).contains(Connection.class);
  }

  @Override
  public String name() {
    return method.getName() + " agrees with the solution on ordinary and hostile arguments";
  }

  /** Reports a plain mistake first, then an injection that works, then one that only throws. */
  @Override
  public Optional<Discrepancy> compare(CompiledProgram answer, CodeConstants constants) {
    Set<List<Object>> own = calls.honest(constants);
    common.forEach(each -> own.remove(each.arguments));
    List<Trial> all = new ArrayList<>(common);
    all.addAll(expected(own));
    ProgramInstance instance = started(answer);
    Method called = find(instance);
    Discrepancy broken = null;
    long spare = SPARE_STEPS;
    for (Trial expected : all) {
      Trial actual =
          call(
              instance,
              called,
              expected.arguments,
              expected.setting,
              Math.min(spare, RunBudget.STEPS));
      spare -= Math.max(0, actual.seen.outcome().steps() - expected.seen.outcome().steps());
      if (!matcher.same(expected.seen, actual.seen)) {
        RunFailure failure = actual.seen.failure();
        if (failure == null || failure.isExhaustion() || pasted(actual).isEmpty()) {
          return Optional.of(explain(expected, actual));
        }
        broken = broken == null ? explain(expected, actual) : broken;
      }
    }
    return Optional.ofNullable(broken).or(() -> pastedArgument(instance, called, constants));
  }

  /** Finds an argument that the answer lets into its SQL, and the solution does not. */
  private Optional<Discrepancy> pastedArgument(
      ProgramInstance instance, Method called, CodeConstants constants) {
    for (List<Object> arguments : PastedArguments.around(common.get(0).arguments, constants)) {
      call(instance, called, arguments, CallSetting.SAMPLE, RunBudget.STEPS / 50);
      Optional<String> sql = PastedText.statement();
      if (sql.isPresent()
          && !expected(Set.of(arguments)).isEmpty()
          && PastedText.statement().isEmpty()) {
        String call = source(arguments);
        return Optional.of(
            Discrepancy.of(
                null,
                "Your SQL can be injected. On this call an argument becomes part of the statement:",
                Discrepancy.example(
                    call, call.indent(2) + "  your SQL: " + CallEvidence.cut(sql.get())),
                PASTED));
      }
    }
    return Optional.empty();
  }

  @Override
  public List<String> behaviour(CompiledProgram program) {
    ProgramInstance instance = started(program);
    Method called = find(instance);
    List<String> behaviour = new ArrayList<>();
    for (Trial expected : common) {
      long steps = 100_000 + 10 * expected.seen.outcome().steps();
      CallOutcome seen = call(instance, called, expected.arguments, expected.setting, steps).seen;
      RunFailure failure = seen.failure();
      behaviour.add(failure != null ? failure.what() : matcher.describe(seen));
    }
    return behaviour;
  }

  @Override
  public List<String> warnings() {
    if (common.size() < FEW_CALLS && method.getParameterCount() > 1) {
      return List.of(
          "compare found only "
              + common.size()
              + " calls on which the solution returns. Add tests for what they miss.");
    }
    return behaviour(solution).stream().distinct().count() == 1
        ? List.of("The solution does the same on every generated call, so compare proves little.")
        : List.of();
  }

  /**
   * Tries the calls so far on each variation of the sample, and keeps a few: first those on which
   * the solution does something new. A call whose result a tie leaves open proves nothing.
   */
  private List<Trial> inOtherSettings(JdbcSample sample) {
    if (!sample.canVary()) {
      throw new BrokenExerciseException("exercise.md: data: generated needs a MySQL dialect.");
    }
    Map<List<Object>, CallOutcome> usual = new LinkedHashMap<>();
    common.forEach(trial -> usual.put(trial.arguments, trial.seen));
    Set<String> words =
        common.stream()
            .flatMap(trial -> trial.sent.stream())
            .flatMap(sql -> Stream.of(sql.toLowerCase(Locale.ROOT).split("\\W+")))
            .collect(Collectors.toSet());
    CallMatcher alike = CallMatcher.of(rules, usual.values().stream());
    Predicate<Trial> sameResult =
        trial -> alike.sameResult(usual.getOrDefault(trial.arguments, trial.seen), trial.seen);
    List<Trial> trials = new ArrayList<>();
    DatabaseState.variationsOf(sample, table -> words.contains(table.toLowerCase(Locale.ROOT)))
        .stream()
        .limit(MAX_STATES)
        .flatMap(
            state ->
                expected(usual.keySet(), new CallSetting(state, false)).stream()
                    .filter(trial -> !trial.tied || rules.anyOrder())
                    .sorted(Comparator.comparing(sameResult::test))
                    .limit(CALLS_PER_STATE))
        .forEach(trials::add);
    expected(usual.keySet(), CallSetting.BUSY).stream()
        .filter(trial -> trial.sent.stream().anyMatch(sql -> sql.matches("(?is)\\s*INSERT.*")))
        .filter(sameResult)
        .limit(CALLS_PER_STATE)
        .forEach(trials::add);
    return trials;
  }

  private List<Trial> expected(Set<List<Object>> candidates) {
    return expected(candidates, CallSetting.SAMPLE);
  }

  /** What the solution does, on those calls that meet the assumption and on which it returns. */
  private List<Trial> expected(Set<List<Object>> candidates, CallSetting setting) {
    List<Trial> trials = new ArrayList<>();
    ProgramInstance instance = started(solution);
    Method called = find(instance);
    for (List<Object> arguments : candidates) {
      if (isAssumed(arguments, setting)) {
        Trial trial = call(instance, called, arguments, setting, RunBudget.STEPS);
        if (trial.seen.failure() == null && !trial.seen.outcome().overflowed()) {
          trials.add(trial);
        }
      }
    }
    return trials;
  }

  private boolean isAssumed(List<Object> arguments, CallSetting setting) {
    setting.arrange();
    return assumption == null || assumption.holds(home -> connected(arguments), RunBudget.STEPS);
  }

  private static ProgramInstance started(CompiledProgram program) {
    ProgramInstance instance = program.load();
    JdbcServer.reset();
    instance.runStatements("");
    return instance;
  }

  private Method find(ProgramInstance instance) {
    return MemberLookup.method(instance, method.getDeclaringClass().getName(), method, true);
  }

  private Trial call(
      ProgramInstance instance,
      Method called,
      List<Object> arguments,
      CallSetting setting,
      long steps) {
    ValueSnapshot.Order order =
        rules.anyOrder() ? ValueSnapshot.Order.ANY : ValueSnapshot.Order.BY_TYPE;
    MemoryFolder.empty();
    setting.arrange();
    RunOutcome outcome =
        instance.run(
            () -> {
              Object result =
                  called.invoke(ProgramInstance.receiverFor(called), connected(arguments));
              return method.getReturnType() == void.class ? null : ValueSnapshot.of(result, order);
            },
            "",
            steps);
    ValueSnapshot result =
        outcome.value() instanceof ValueSnapshot value ? value : CallOutcome.NOTHING;
    // Which rows the other visitor adds depends on how the code writes its own.
    List<String> changes = setting.busy() ? List.of() : JdbcServer.changes();
    ValueSnapshot tables =
        new ValueSnapshot.Atom(changes.isEmpty() ? "no change" : String.join("; ", changes));
    return new Trial(
        arguments,
        setting,
        new CallOutcome(result, tables, outcome),
        JdbcServer.sent(),
        JdbcServer.metTie());
  }

  private static Object[] connected(List<Object> arguments) {
    return arguments.stream()
        // A text of its own, so that == is not true by chance.
        .map(each -> each instanceof String text ? new String(text) : each)
        .map(each -> each == Connection.class ? JdbcServer.connect() : each)
        .toArray();
  }

  /** A statement that holds an argument in which SQL sees more than a value, escaped or not. */
  private static Optional<String> pasted(Trial trial) {
    for (Object argument : trial.arguments) {
      if (argument instanceof String text && text.matches("(?s).*(['\"\\\\]|-- |1=1).*")) {
        String core = unquoted(text);
        for (String sql : trial.sent) {
          if (sql.contains(text) || (core.length() > 4 && unquoted(sql).contains(core))) {
            return Optional.of(sql);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String unquoted(String text) {
    return text.replaceAll("['\"\\\\]", "");
  }

  private Discrepancy explain(Trial wanted, Trial trial) {
    CallOutcome expected = wanted.seen;
    CallOutcome actual = trial.seen;
    RunFailure failure = actual.failure();
    String advice = failure == null ? "" : JdbcServer.explain(failure);
    String what;
    String shown = "";
    if (failure != null) {
      what = failure.sentence();
    } else if (!matcher.sameResult(expected, actual)) {
      what = "returns the wrong result:";
      shown = CallEvidence.pair(expected.result(), actual.result());
    } else if (!matcher.sameArguments(expected, actual)) {
      what = "leaves the wrong rows in the tables:";
      shown = CallEvidence.pair(expected.arguments(), actual.arguments());
      advice =
          actual.arguments().text().equals("no change")
              ? "Only what is executed, and committed, changes a table."
              : "";
    } else {
      what = "prints the wrong text:";
      shown = TextDifference.difference(matcher.output(expected), matcher.output(actual));
    }
    String summary = "On this call " + method.getName() + " " + what;
    Optional<String> pasted = pasted(trial);
    if (pasted.isPresent()) {
      summary = "Your SQL can be injected. " + summary;
      shown = (shown + "\n  your SQL: " + CallEvidence.cut(pasted.get())).replaceFirst("^\n", "");
      advice = PASTED;
    } else if (failure != null && failure.name().contains("SQL") && !trial.sent.isEmpty()) {
      shown = "  your SQL: " + CallEvidence.cut(trial.sent.get(trial.sent.size() - 1));
    } else if (failure == null && trial.arguments.contains("%")) {
      advice = "After LIKE, a % matches any text, even when it is given through a ?.";
    }
    String call = trial.setting.source() + source(trial.arguments);
    String text = (call.indent(2) + shown).stripTrailing();
    return Discrepancy.of(failure, summary, Discrepancy.example(call, text), advice);
  }

  private String source(List<Object> arguments) {
    return arguments.stream()
        .map(DatabaseComparison::literal)
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  private static String literal(Object argument) {
    if (argument instanceof BigDecimal) {
      return "new BigDecimal(\"" + argument + "\")";
    } else if (argument instanceof LocalDate) {
      return "java.time.LocalDate.parse(\"" + argument + "\")";
    }
    return argument == Connection.class ? "db" : JavaLiterals.of(argument);
  }
}
