package org.lectern.grader.java.compare;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.sql.Connection;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.guard.Budget;
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.jdbc.Sample;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.run.Instance;
import org.lectern.grader.java.run.Literals;
import org.lectern.grader.java.run.Members;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.java.run.Texts;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** Compares a method that takes a connection, by its result and by what it does to the tables. */
public final class DatabaseComparison implements Comparison {
  private static final int FEW_CALLS = 10;

  /** An answer may take this much more than the solution over all calls, or is too slow. */
  private static final long SPARE_STEPS = 4 * Budget.STEPS;

  /**
   * What one call did.
   *
   * @param seen holds the changes to the tables in place of the arguments
   * @param sent the statements as the code wrote them
   */
  private record Trial(List<Object> arguments, Observation seen, List<String> sent) {}

  private final Program solution;
  private final Method method;
  private final Rules rules;
  private final @Nullable Assumption assumption;
  private final SampleCalls calls;
  private final List<Trial> common;
  private final Likeness likeness;

  public DatabaseComparison(
      Program solution,
      Method method,
      @Nullable Assumption assumption,
      Constants constants,
      Rules rules,
      Sample sample) {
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
    common.addAll(expected(calls.hostile(!usesLike)));
    Failure refusal = Server.refusal();
    if (refusal != null) {
      throw new ExerciseFault("solution.jsh: " + refusal.message());
    } else if (common.isEmpty()) {
      throw new ExerciseFault(
          "solution.jsh: " + method.getName() + " throws on every call that meets assume.");
    }
    this.likeness =
        new Likeness(
            rules, common.stream().anyMatch(each -> !each.seen.outcome().printed().isEmpty()));
  }

  public static boolean suits(Method method) {
    return List.of(method.getParameterTypes()).contains(Connection.class);
  }

  @Override
  public String name() {
    return method.getName() + " agrees with the solution on ordinary and hostile arguments";
  }

  /** A plain mistake comes first, then an attack that works, and then one that only breaks. */
  @Override
  public Optional<Discrepancy> compare(Program answer, Constants constants) {
    Set<List<Object>> own = calls.honest(constants);
    common.forEach(each -> own.remove(each.arguments));
    List<Trial> all = new ArrayList<>(common);
    all.addAll(expected(own));
    Instance instance = started(answer);
    Method called = find(instance);
    Discrepancy broken = null;
    long spare = SPARE_STEPS;
    for (Trial expected : all) {
      Trial actual = call(instance, called, expected.arguments, Math.min(spare, Budget.STEPS));
      spare -= Math.max(0, actual.seen.outcome().steps() - expected.seen.outcome().steps());
      if (!agrees(expected.seen, actual.seen)) {
        Mishap mishap = actual.seen.mishap();
        if (mishap == null || mishap.isExhaustion() || pasted(actual).isEmpty()) {
          return Optional.of(explain(expected, actual));
        }
        broken = broken == null ? explain(expected, actual) : broken;
      }
    }
    return Optional.ofNullable(broken);
  }

  @Override
  public List<String> behaviour(Program program) {
    Instance instance = started(program);
    Method called = find(instance);
    List<String> behaviour = new ArrayList<>();
    for (Trial expected : common) {
      long steps = 100_000 + 10 * expected.seen.outcome().steps();
      Observation seen = call(instance, called, expected.arguments, steps).seen;
      Mishap mishap = seen.mishap();
      behaviour.add(
          mishap != null
              ? mishap.what()
              : seen.result().text() + seen.arguments().text() + likeness.output(seen));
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

  /** What the solution does, on those calls that meet the assumption and on which it returns. */
  private List<Trial> expected(Set<List<Object>> candidates) {
    List<Trial> trials = new ArrayList<>();
    Instance instance = started(solution);
    Method called = find(instance);
    for (List<Object> arguments : candidates) {
      if (isFair(arguments)) {
        Trial trial = call(instance, called, arguments, Budget.STEPS);
        if (trial.seen.mishap() == null && !trial.seen.outcome().overflowed()) {
          trials.add(trial);
        }
      }
    }
    return trials;
  }

  private boolean isFair(List<Object> arguments) {
    Assumption given = assumption;
    Server.reset();
    return given == null
        || Boolean.TRUE.equals(
            given
                .home()
                .run(() -> given.condition().invoke(null, connected(arguments)), "", Budget.STEPS)
                .value());
  }

  private static Instance started(Program program) {
    Instance instance = program.load();
    Server.reset();
    instance.runStatements("");
    return instance;
  }

  private Method find(Instance instance) {
    return Members.method(instance, method.getDeclaringClass().getName(), method, true);
  }

  private Trial call(Instance instance, Method called, List<Object> arguments, long steps) {
    Snapshot.Order order = rules.anyOrder() ? Snapshot.Order.ANY : Snapshot.Order.BY_TYPE;
    Folder.empty();
    Server.reset();
    Outcome outcome =
        instance.run(
            () -> {
              Object result = called.invoke(Instance.receiverFor(called), connected(arguments));
              return method.getReturnType() == void.class ? null : Snapshot.of(result, order);
            },
            "",
            steps);
    Snapshot result = outcome.value() instanceof Snapshot value ? value : Observation.NOTHING;
    List<String> changes = Server.changes();
    Snapshot tables =
        new Snapshot.Atom(changes.isEmpty() ? "no change" : String.join("; ", changes));
    return new Trial(arguments, new Observation(result, tables, outcome), Server.sent());
  }

  private static Object[] connected(List<Object> arguments) {
    return arguments.stream()
        // A text of its own, so that == is not true by chance.
        .map(each -> each instanceof String text ? new String(text) : each)
        .map(each -> each == Connection.class ? Server.connect() : each)
        .toArray();
  }

  private boolean agrees(Observation expected, Observation actual) {
    return actual.mishap() == null
        && likeness.sameResult(expected, actual)
        && likeness.sameArguments(expected, actual)
        && likeness.sameOutput(expected, actual);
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
    Observation expected = wanted.seen;
    Observation actual = trial.seen;
    Mishap mishap = actual.mishap();
    String advice = mishap == null ? "" : mishap.advice();
    String what;
    String shown = "";
    if (mishap != null) {
      what = mishap.sentence();
    } else if (!likeness.sameResult(expected, actual)) {
      what = "returns the wrong result:";
      shown = Evidence.pair(expected.result(), actual.result());
    } else if (!likeness.sameArguments(expected, actual)) {
      what = "leaves the wrong rows in the tables:";
      shown = Evidence.pair(expected.arguments(), actual.arguments());
      advice =
          actual.arguments().text().equals("no change")
              ? "Only what is executed, and committed, changes a table."
              : "";
    } else {
      what = "prints the wrong text:";
      shown = Texts.difference(likeness.output(expected), likeness.output(actual));
    }
    String summary = "On this call " + method.getName() + " " + what;
    Optional<String> pasted = pasted(trial);
    if (pasted.isPresent()) {
      summary = "Your SQL can be injected. " + summary;
      shown =
          (shown + "\n  your SQL: " + Evidence.cut(new Snapshot.Atom(pasted.get())))
              .replaceFirst("^\n", "");
      advice =
          "The argument became part of the statement. Keep it out of the SQL's text: write ? for a"
              + " value and give it with setString, and choose a column's name from a fixed list.";
    } else if (mishap != null && mishap.name().contains("SQL") && !trial.sent.isEmpty()) {
      shown =
          "  your SQL: " + Evidence.cut(new Snapshot.Atom(trial.sent.get(trial.sent.size() - 1)));
    } else if (mishap == null && trial.arguments.contains("%")) {
      advice = "After LIKE, a % matches any text, even when it is given through a ?.";
    }
    String call =
        trial.arguments.stream()
            .map(DatabaseComparison::source)
            .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    return new Discrepancy(
        mishap == null ? Status.INCORRECT : mishap.status(),
        summary,
        new Counterexample(call, (call.indent(2) + shown).stripTrailing(), List.of(), List.of()),
        advice,
        mishap == null ? null : mishap.position());
  }

  private static String source(Object argument) {
    if (argument instanceof BigDecimal) {
      return "new BigDecimal(\"" + argument + "\")";
    } else if (argument instanceof LocalDate) {
      return "java.time.LocalDate.parse(\"" + argument + "\")";
    }
    return argument == Connection.class ? "db" : Literals.of(argument);
  }
}
