package org.lectern.grader.kind.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.kind.javascript.source.JavaScriptMutants;
import org.lectern.grader.kind.javascript.source.JavaScriptSource;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one JavaScript exercise. */
final class JavaScriptJudge implements Judge {
  private static final Pattern TRIES_MARKUP = Pattern.compile("\\bplainText\\b|<[a-z]+>");

  private final WrongAnswerHints hints;
  private final JavaScriptSetup setting;
  private final TestsRealm realm;
  private final Map<Exercise.WrongAnswer, List<List<Object>>> wrongBehaviours = new HashMap<>();

  JavaScriptJudge(Exercise exercise, JavaScriptSetup setting) {
    this.hints = new WrongAnswerHints(exercise);
    this.setting = setting;
    this.realm = new TestsRealm(setting);
  }

  @Override
  public Verdict grade(String answer) {
    JavaScriptSource script = new JavaScriptSource(answer);
    try (JavaScriptTestRun trial = new JavaScriptTestRun(setting, realm, script)) {
      return trial
          .refusal()
          .map(Verdict::of)
          .orElseGet(() -> verdict(answer, script, trial.runTests()));
    }
  }

  /** Each line of {@code input} answers one {@code prompt}. */
  @Override
  public Output run(String code, @Nullable String input) {
    JavaScriptSource script = new JavaScriptSource(code);
    try (JavaScriptTestRun trial = new JavaScriptTestRun(setting, realm, script)) {
      Optional<Failure> refusal = trial.refusal();
      if (refusal.isPresent()) {
        return new Output(List.of(), "", refusal.get());
      }
      JavaScriptTestRun.Result result =
          trial.runAlone(input == null ? List.of() : input.lines().toList());
      String printed = Objects.requireNonNullElse(result.outcome().printed(), "");
      return new Output(List.of(), printed, new JavaScriptFeedback(script).failureIn(result));
    }
  }

  @Override
  public @Nullable CodeLocation location(Thread runner) {
    int line = setting.contexts().runningLine().get();
    return line == 0 ? null : new CodeLocation("on line " + line, new Position(line, 1));
  }

  @Override
  public Review review() {
    List<String> warnings = new ArrayList<>();
    List<JavaScriptTestRun.Result> results = resultsOf(setting.solution());
    if (results.stream().allMatch(result -> result.test().hidden())) {
      warnings.add("every test is hidden, so a wrong answer is shown no evidence.");
    }
    results.stream()
        .flatMap(result -> Stream.ofNullable(result.missingFeature()))
        .distinct()
        .forEach(
            feature ->
                warnings.add(
                    "the solution uses "
                        + feature
                        + ", which the grader lacks, so wrong answers will be called unsupported."));
    boolean plainText = TRIES_MARKUP.matcher(setting.tests().getCharacters()).find();
    return new Review(warnings, JavaScriptMutants.of(setting.solution(), plainText));
  }

  @Override
  public void close() {
    realm.close();
  }

  private Verdict verdict(
      String answer, JavaScriptSource script, List<JavaScriptTestRun.Result> results) {
    return hints.addTo(
        new JavaScriptFeedback(script).on(results),
        answer,
        false,
        wrong ->
            wrongBehaviours
                .computeIfAbsent(wrong, it -> behaviour(resultsOf(new JavaScriptSource(it.code()))))
                .equals(behaviour(results)));
  }

  private List<JavaScriptTestRun.Result> resultsOf(JavaScriptSource script) {
    try (JavaScriptTestRun trial = new JavaScriptTestRun(setting, realm, script)) {
      return trial.refusal().isPresent() ? List.of() : trial.runTests();
    }
  }

  private static List<List<Object>> behaviour(List<JavaScriptTestRun.Result> results) {
    return results.stream().map(result -> result.outcome().behaviour()).toList();
  }
}
