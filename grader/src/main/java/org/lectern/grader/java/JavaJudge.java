package org.lectern.grader.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.course.Language;
import org.lectern.grader.java.compare.Comparison;
import org.lectern.grader.java.compare.Constants;
import org.lectern.grader.java.console.JavaConsole;
import org.lectern.grader.java.guard.Folder;
import org.lectern.grader.java.jdbc.Sample;
import org.lectern.grader.java.jdbc.Server;
import org.lectern.grader.java.junit.Platform;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Mismatch;
import org.lectern.grader.java.run.Outcome;
import org.lectern.grader.java.run.Program;
import org.lectern.grader.java.run.Toolchain;
import org.lectern.grader.java.run.Whereabouts;
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Turn;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one Java exercise. */
final class JavaJudge implements Judge {
  private final Options options;
  private final Toolchain toolchain;
  private final @Nullable Sample sample;
  private final @Nullable Solution solution;
  private final WrongAnswerHints hints;
  private final Map<WrongAnswer, List<String>> wrongBehaviours = new HashMap<>();

  JavaJudge(Exercise exercise, Toolchain toolchain, Platform platform) {
    this.options = Options.of(exercise);
    this.toolchain = toolchain;
    this.hints = new WrongAnswerHints(exercise, Language.JAVA);
    this.sample = Sample.of(exercise);
    Server.use(sample);
    this.solution =
        exercise.solution().isBlank() ? null : new Solution(options, toolchain, platform, sample);
    leave();
  }

  @Override
  public Verdict grade(String answer) {
    try {
      Source source = Source.of(answer);
      if (source.snippets().isEmpty()) {
        return Verdict.of(Status.INVALID, "Your answer has no code in it yet.");
      }
      Program program = toolchain.build(source, solution().wanted());
      Verdict verdict = assess(source, program);
      Failure refused = Server.refusal();
      if (refused != null) {
        return Verdict.of(refused);
      }
      return verdict.status() == Status.CORRECT
          ? verdict
          : withAdvice(verdict, answer, source, program);
    } catch (Refusal refusal) {
      return Verdict.of(refusal.failure());
    } catch (Mismatch lacking) {
      return Verdict.of(Status.INCORRECT, String.valueOf(lacking.getMessage()));
    } finally {
      leave();
    }
  }

  @Override
  public Output run(String code, @Nullable String input) {
    try {
      Program program = toolchain.build(Source.of(code).showingValues(), Set.of());
      Server.use(sample);
      Outcome outcome =
          program.load().interactive().runProgram(input == null ? options.inputs().first() : input);
      Failure refused = Server.refusal();
      if (refused != null) {
        return new Output(List.of(), outcome.printed(), refused);
      }
      Mishap mishap = outcome.mishap();
      return new Output(
          List.of(),
          outcome.printed(),
          mishap == null
              ? null
              : new Failure(
                  mishap.status(),
                  ("Your code " + mishap.sentence() + " " + Server.advice(mishap)).strip(),
                  mishap.position()));
    } catch (Refusal refusal) {
      return new Output(List.of(), "", refusal.failure());
    } finally {
      leave();
    }
  }

  @Override
  public Turn.Result take(String code, Turn turn) {
    try {
      return JavaConsole.take(toolchain, turn, code);
    } finally {
      leave();
    }
  }

  @Override
  public @Nullable Spot spot(Thread runner) {
    return Whereabouts.of(runner);
  }

  @Override
  public Review review() {
    Server.use(sample);
    Comparison comparison = solution().comparison();
    List<String> warnings = comparison == null ? List.of() : comparison.warnings();
    leave();
    return new Review(warnings, Mutants.of(solution().source()));
  }

  private Verdict assess(Source source, Program program) {
    Folder.empty();
    Server.use(sample);
    return new Assessment(solution(), program, Constants.of(source.tokens())).verdict();
  }

  /** A known slip comes before the general advice, and before an author's hint. */
  private Verdict withAdvice(Verdict verdict, String answer, Source source, Program program) {
    Optional<String> slip = Habits.advice(source.tokens());
    Map<Program, List<String>> own = new HashMap<>();
    return hints.addTo(
        slip.map(verdict::withAdvice).orElse(verdict),
        answer,
        slip.isPresent(),
        wrong ->
            wrongBehaviours
                .computeIfAbsent(wrong, this::behaviour)
                .equals(own.computeIfAbsent(program, it -> behaviour(verdict, it))));
  }

  private List<String> behaviour(WrongAnswer wrong) {
    try {
      Source source = Source.of(wrong.code());
      Program program = toolchain.build(source, solution().wanted());
      return behaviour(assess(source, program), program);
    } catch (Refusal | Mismatch doesNotRun) {
      // The check of the course reports it, and learners lose only a hint.
      return List.of();
    }
  }

  /** How each test ended and what each compared input gave, without the lines where it happened. */
  private List<String> behaviour(Verdict verdict, Program program) {
    List<String> behaviour = new ArrayList<>();
    for (TestResult test : verdict.tests()) {
      behaviour.add(test.passed() + test.message().replaceAll("(?s) at line \\d+.*", ""));
    }
    Comparison comparison = solution().comparison();
    try {
      behaviour.addAll(comparison == null ? List.of() : comparison.behaviour(program));
    } catch (Mismatch lacking) {
      behaviour.add("lacks the compared method");
    }
    return behaviour;
  }

  /** Leaves no file and no table for the next answer. */
  private static void leave() {
    Folder.discard();
    Server.use(null);
  }

  private Solution solution() {
    if (solution == null) {
      throw new ExerciseFault("solution.jsh: the solution is empty.");
    }
    return solution;
  }
}
