package org.lectern.grader.kind.javascript;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.kind.javascript.source.JavaScriptSource;
import org.lectern.grader.kind.javascript.source.SyntaxErrors;
import org.lectern.grader.runtime.browser.simulated.GraalContexts;
import org.lectern.grader.runtime.browser.simulated.RunningLine;
import org.lectern.grader.runtime.browser.simulated.ScriptBrowser;
import org.lectern.grader.runtime.browser.simulated.ScriptLimitException;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/**
 * Runs an exercise's tests on one answer. They run in a context of their own, and reach the answer
 * only by text, through a fresh tab for each test.
 */
final class JavaScriptTestRun implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final String ANSWER = "answer";

  /** A test as tests.js declares it. */
  record Test(String name, boolean hidden) {}

  /**
   * @param stopped the limit that ended the test
   * @param missingFeature what the answer wanted that only a real browser has
   */
  record Result(
      Test test,
      ScriptOutcome outcome,
      @Nullable ScriptLimitException stopped,
      @Nullable String missingFeature) {}

  private final JavaScriptSetup setting;
  private final JavaScriptSource answer;
  private final Context context;
  private final Map<String, ScriptBrowser.Tab> tabs = new HashMap<>();
  private @Nullable RuntimeException interruption;

  JavaScriptTestRun(JavaScriptSetup setting, JavaScriptSource answer) {
    this.setting = setting;
    this.answer = answer;
    this.context = setting.contexts().create();
  }

  /** Why the answer cannot start, if it cannot. */
  Optional<Failure> refusal() {
    if (answer.isEmpty()) {
      return Optional.of(
          new Failure(
              Status.INVALID, "The answer has only comments. Write some code first.", null));
    }
    return SyntaxErrors.wrapping(answer).or(this::syntaxError);
  }

  /** Runs the tests in order. It stops after one that passes a limit. */
  List<Result> runTests() {
    Value runner = startRunner();
    inTests(() -> context.eval(setting.tests()));
    List<Result> results = new ArrayList<>();
    Test[] tests =
        GSON.fromJson(inTests(() -> runner.invokeMember("list")).asString(), Test[].class);
    for (Test test : tests) {
      Result result = result(test, () -> runner.invokeMember("runTest", results.size()));
      results.add(result);
      if (result.stopped() != null) {
        break;
      }
    }
    return results;
  }

  /** Runs the answer with no tests. Each prompt gets the next of the responses. */
  Result runAlone(List<String> responses) {
    Value runner = startRunner();
    return result(
        new Test("", false), () -> runner.invokeMember("runAlone", GSON.toJson(responses)));
  }

  @Override
  public void close() {
    tabs.values().forEach(ScriptBrowser.Tab::close);
    context.close(true);
  }

  private Optional<Failure> syntaxError() {
    try {
      GraalContexts.limited(
          () -> context.parse(GraalContexts.source(ScriptBrowser.ANSWER_FILE, answer.code())));
      return Optional.empty();
    } catch (ScriptLimitException e) {
      return Optional.of(new Failure(Status.LIMIT, String.valueOf(e.getMessage()), null));
    } catch (PolyglotException e) {
      if (e.isInternalError()) {
        throw e;
      }
      SourceSection place = e.getSourceLocation();
      return Optional.of(
          SyntaxErrors.explain(
              answer,
              reason(e),
              place == null
                  ? new Position(1, 1)
                  : new Position(place.getStartLine(), place.getStartColumn())));
    }
  }

  private Value startRunner() {
    ProxyExecutable open =
        given -> guarded(given[0], () -> open(given[0].asString(), given[1].asString()));
    ProxyExecutable send =
        given ->
            guarded(
                given[0],
                () ->
                    Objects.requireNonNull(tabs.get(given[0].asString()))
                        .send(given[1].asString()));
    List<Object> constants = new ArrayList<>(setting.solution().constants());
    constants.addAll(answer.constants());
    ProxyExecutable texts =
        given ->
            new ArgumentTexts(setting.solution().strings(), answer.strings())
                .reply(given[0].asString());
    return context
        .eval(setting.runner())
        .execute(
            ProxyObject.fromMap(Map.of("open", open, "send", send)),
            setting.replies(),
            GSON.toJson(constants),
            texts);
  }

  private String open(String side, String early) {
    JavaScriptSource script = side.equals(ANSWER) ? answer : setting.solution();
    tabs.put(side, setting.browser().open(script.code(), setting.pageFor(script), early));
    return side;
  }

  /** An exception is kept here, so that no catch in a test can lose it. */
  private @Nullable String guarded(Value side, Supplier<String> work) {
    try {
      return interruption == null ? work.get() : null;
    } catch (RuntimeException e) {
      interruption =
          e instanceof ScriptLimitException && !side.asString().equals(ANSWER)
              ? new BrokenExerciseException(
                  "solution.js passes a limit. If that is on generated arguments, narrow them with assume.")
              : e;
      return null;
    }
  }

  private Result result(Test test, Supplier<Value> run) {
    RunningLine line = setting.contexts().runningLine();
    line.follow(test.hidden() ? null : answer.code());
    ScriptOutcome outcome;
    try {
      outcome = GSON.fromJson(inTests(run).asString(), ScriptOutcome.class);
    } catch (ScriptLimitException e) {
      interruption = e;
      outcome = new ScriptOutcome(false, List.of(), null, null, null, null, null);
    } finally {
      line.follow(null);
    }
    if (interruption != null && !(interruption instanceof ScriptLimitException)) {
      throw interruption;
    }
    ScriptBrowser.Tab tab = tabs.get(ANSWER);
    String missingFeature = tab == null ? null : tab.missingFeature();
    tabs.values().forEach(ScriptBrowser.Tab::close);
    tabs.clear();
    return new Result(test, outcome, (ScriptLimitException) interruption, missingFeature);
  }

  private static Value inTests(Supplier<Value> work) {
    try {
      return GraalContexts.limited(work);
    } catch (PolyglotException e) {
      if (e.isInternalError()) {
        throw e;
      }
      int line =
          e.isSyntaxError() && e.getSourceLocation() != null
              ? e.getSourceLocation().getStartLine()
              : GraalContexts.lineIn(e, "tests.js");
      throw new BrokenExerciseException(
          "tests.js" + (line > 0 ? ":" + line : "") + ": " + reason(e));
    }
  }

  /** The message without the error's type, its place, or the line that GraalJS quotes. */
  private static String reason(PolyglotException error) {
    return String.valueOf(error.getMessage())
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\w*Error: (\\S+:\\d+:\\d+ )?", "");
  }
}
