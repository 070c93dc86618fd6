package org.lectern.grader.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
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
import org.lectern.grader.java.source.Refusal;
import org.lectern.grader.java.source.Source;
import org.lectern.grader.kind.ExerciseFault;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.Turn;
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

  /** The hint for the behaviour of each named wrong answer, worked out when first needed. */
  private @Nullable Map<List<String>, String> hints;

  JavaJudge(Exercise exercise, Toolchain toolchain, Platform platform) {
    this.options = Options.of(exercise);
    this.toolchain = toolchain;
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
      return verdict.status() == Status.CORRECT ? verdict : withAdvice(verdict, source, program);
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

  /** An author's hint comes before a known slip, and that before the general advice. */
  private Verdict withAdvice(Verdict verdict, Source source, Program program) {
    boolean comparable =
        verdict.status() == Status.INCORRECT && !options.exercise().wrongAnswers().isEmpty();
    String hint = comparable ? hints().get(behaviour(verdict, program)) : null;
    String advice = hint != null ? hint : Habits.advice(source.tokens()).orElse(verdict.advice());
    return new Verdict(
        verdict.status(),
        verdict.score(),
        verdict.summary(),
        verdict.counterexample(),
        advice,
        verdict.position(),
        verdict.tests());
  }

  private Map<List<String>, String> hints() {
    if (hints == null) {
      Map<List<String>, String> found = new HashMap<>();
      for (WrongAnswer wrong : options.exercise().wrongAnswers()) {
        try {
          Source source = Source.of(wrong.code());
          Program program = toolchain.build(source, solution().wanted());
          found.putIfAbsent(behaviour(assess(source, program), program), wrong.hint());
        } catch (Refusal | Mismatch doesNotRun) {
          // The check of the course reports it, and learners lose only a hint.
          continue;
        }
      }
      hints = found;
    }
    return hints;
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
