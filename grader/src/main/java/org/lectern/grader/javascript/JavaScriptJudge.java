package org.lectern.grader.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Language;
import org.lectern.grader.javascript.source.Mutants;
import org.lectern.grader.javascript.source.Script;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one JavaScript exercise. */
final class JavaScriptJudge implements Judge {
  private final WrongAnswerHints hints;
  private final Setting setting;
  private final Map<Exercise.WrongAnswer, List<List<Object>>> wrongBehaviours = new HashMap<>();

  JavaScriptJudge(Exercise exercise, Setting setting) {
    this.hints = new WrongAnswerHints(exercise, Language.JAVASCRIPT);
    this.setting = setting;
  }

  @Override
  public Verdict grade(String answer) {
    Script script = new Script(answer);
    try (Trial trial = new Trial(setting, script)) {
      return trial
          .refusal()
          .map(Verdict::of)
          .orElseGet(() -> verdict(answer, script, trial.runTests()));
    }
  }

  /** Each line of {@code input} answers one {@code prompt}. */
  @Override
  public Output run(String code, @Nullable String input) {
    Script script = new Script(code);
    try (Trial trial = new Trial(setting, script)) {
      Optional<Failure> refusal = trial.refusal();
      if (refusal.isPresent()) {
        return new Output(List.of(), "", refusal.get());
      }
      Trial.Result result = trial.runAlone(input == null ? List.of() : input.lines().toList());
      String printed = Objects.requireNonNullElse(result.outcome().printed(), "");
      return new Output(List.of(), printed, new Feedback(script).failureIn(result));
    }
  }

  @Override
  public @Nullable Spot spot(Thread runner) {
    int line = setting.realms().runningLine().get();
    return line == 0 ? null : new Spot("on line " + line, new Position(line, 1));
  }

  @Override
  public Review review() {
    List<String> warnings = new ArrayList<>();
    List<Trial.Result> results = resultsOf(setting.solution());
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
    return new Review(warnings, Mutants.of(setting.solution()));
  }

  private Verdict verdict(String answer, Script script, List<Trial.Result> results) {
    return hints.addTo(
        new Feedback(script).on(results),
        answer,
        false,
        wrong ->
            wrongBehaviours
                .computeIfAbsent(wrong, it -> behaviour(resultsOf(new Script(it.code()))))
                .equals(behaviour(results)));
  }

  private List<Trial.Result> resultsOf(Script script) {
    try (Trial trial = new Trial(setting, script)) {
      return trial.refusal().isPresent() ? List.of() : trial.runTests();
    }
  }

  private static List<List<Object>> behaviour(List<Trial.Result> results) {
    return results.stream().map(result -> result.outcome().behaviour()).toList();
  }
}
