package org.lectern.grader.kind.javascript;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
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
 * only by text, through a freshly loaded page for each test.
 */
final class JavaScriptTestRun implements AutoCloseable, TestsRealm.Client {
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
  private final TestsRealm realm;
  private final JavaScriptSource answer;
  private final Map<String, ScriptBrowser.Tab> tabs = new HashMap<>();
  private @Nullable RuntimeException interruption;

  /** Of the test that is running: the first feature that one of the answer's pages lacked. */
  private @Nullable String missingFeature;

  private boolean answerLoaded;

  /** False while the tests' context may have been stopped halfway. */
  private boolean realmSound = true;

  JavaScriptTestRun(JavaScriptSetup setting, TestsRealm realm, JavaScriptSource answer) {
    this.setting = setting;
    this.realm = realm;
    this.answer = answer;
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
    List<Object> constants = new ArrayList<>(setting.solution().constants());
    constants.addAll(answer.constants());
    realmSound = false;
    Test[] tests = GSON.fromJson(realm.declareTests(GSON.toJson(constants)), Test[].class);
    List<Result> results = new ArrayList<>();
    for (Test test : tests) {
      if (!test.hidden() && !results.isEmpty() && results.get(results.size() - 1).test().hidden()) {
        // Nothing of a hidden test may reach one whose evidence is shown.
        closeTabs();
      }
      Result result = result(test, () -> realm.ask("runTest", results.size()));
      results.add(result);
      if (result.stopped() != null) {
        break;
      }
    }
    return results;
  }

  /** Runs the answer with no tests. Each prompt gets the next of the responses. */
  Result runAlone(List<String> responses) {
    return result(new Test("", false), () -> realm.ask("runAlone", GSON.toJson(responses)));
  }

  @Override
  public @Nullable String open(String side, String early) {
    return guarded(side, () -> load(side, early));
  }

  @Override
  public @Nullable String send(String side, String request) {
    return guarded(side, () -> Objects.requireNonNull(tabs.get(side)).send(request));
  }

  @Override
  public String textsFor(String request) {
    return new ArgumentTexts(setting.solution().strings(), answer.strings()).reply(request);
  }

  @Override
  public void close() {
    closeTabs();
    realm.serve(null);
    if (!realmSound) {
      realm.close();
    }
  }

  private void closeTabs() {
    tabs.values().forEach(ScriptBrowser.Tab::close);
    tabs.clear();
  }

  private Optional<Failure> syntaxError() {
    try {
      realm.parse(GraalContexts.source(ScriptBrowser.ANSWER_FILE, answer.code()));
      return Optional.empty();
    } catch (ScriptLimitException e) {
      realmSound = false;
      return Optional.of(new Failure(Status.LIMIT, String.valueOf(e.getMessage()), null));
    } catch (PolyglotException e) {
      if (e.isInternalError()) {
        throw e;
      }
      SourceSection place = e.getSourceLocation();
      return Optional.of(
          SyntaxErrors.explain(
              answer,
              TestsRealm.reason(e),
              place == null
                  ? new Position(1, 1)
                  : new Position(place.getStartLine(), place.getStartColumn())));
    }
  }

  private String load(String side, String early) {
    boolean ofAnswer = side.equals(ANSWER);
    if (ofAnswer) {
      noteMissingFeature();
      answerLoaded = true;
    }
    ScriptBrowser.Tab used = tabs.get(side);
    if (used != null && setting.testsLeaveBuiltInsAlone() && used.reload(early)) {
      return side;
    }
    if (used != null) {
      tabs.remove(side).close();
    }
    JavaScriptSource script = ofAnswer ? answer : setting.solution();
    tabs.put(side, setting.browser().open(script.code(), setting.pageFor(script), early));
    return side;
  }

  private void noteMissingFeature() {
    ScriptBrowser.Tab tab = tabs.get(ANSWER);
    if (missingFeature == null && answerLoaded && tab != null) {
      missingFeature = tab.missingFeature();
    }
  }

  /** An exception is kept here, so that no catch in a test can lose it. */
  private @Nullable String guarded(String side, Supplier<String> work) {
    try {
      return interruption == null ? work.get() : null;
    } catch (RuntimeException e) {
      interruption =
          e instanceof ScriptLimitException && !side.equals(ANSWER)
              ? new BrokenExerciseException(
                  "solution.js passes a limit. If that is on generated arguments, narrow them with assume.")
              : e;
      return null;
    }
  }

  private Result result(Test test, Supplier<String> run) {
    realm.serve(this);
    realmSound = false;
    answerLoaded = false;
    missingFeature = null;
    RunningLine line = setting.contexts().runningLine();
    line.follow(test.hidden() ? null : answer.code());
    ScriptOutcome outcome;
    try {
      outcome = GSON.fromJson(run.get(), ScriptOutcome.class);
    } catch (ScriptLimitException e) {
      interruption = e;
      outcome = new ScriptOutcome(false, List.of(), null, null, null, null, null);
    } finally {
      line.follow(null);
    }
    if (interruption != null && !(interruption instanceof ScriptLimitException)) {
      throw interruption;
    }
    realmSound = interruption == null;
    noteMissingFeature();
    return new Result(test, outcome, (ScriptLimitException) interruption, missingFeature);
  }
}
