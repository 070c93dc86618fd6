package org.lectern.grader.kind.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.kind.java.compare.CodeConstants;
import org.lectern.grader.kind.java.compare.SolutionComparison;
import org.lectern.grader.kind.java.console.JavaConsole;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.junit.JUnitPlatform;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.RunningLocation;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Judges the answers to one Java exercise. */
final class JavaJudge implements Judge {
  private final JavaOptions options;
  private final Toolchain toolchain;
  private final @Nullable JdbcSample sample;
  private final @Nullable JavaSolution solution;
  private final WrongAnswerHints hints;
  private final Map<WrongAnswer, List<String>> wrongBehaviours = new HashMap<>();

  JavaJudge(Exercise exercise, Toolchain toolchain, JUnitPlatform platform) {
    this.options = exercise.options(JavaOptions.class);
    this.toolchain = toolchain;
    this.hints = new WrongAnswerHints(exercise);
    this.sample = JdbcSample.of(exercise);
    JdbcServer.use(sample);
    this.solution =
        exercise.solution().isBlank()
            ? null
            : new JavaSolution(exercise, toolchain, platform, sample);
    leave();
  }

  @Override
  public Verdict grade(String answer) {
    try {
      JavaSource source = JavaSource.of(answer);
      if (source.snippets().isEmpty()) {
        return Verdict.of(Status.INVALID, "Your answer has no code in it yet.");
      }
      CompiledProgram program = toolchain.build(source, solution().wanted());
      Verdict verdict = assess(source, program);
      Failure refused = JdbcServer.refusal();
      if (refused != null) {
        return Verdict.of(refused);
      }
      return verdict.status() == Status.CORRECT
          ? verdict
          : withAdvice(verdict, answer, source, program);
    } catch (CodeRefusedException refusal) {
      return Verdict.of(refusal.failure());
    } catch (MissingMemberException missing) {
      return Verdict.of(Status.INCORRECT, String.valueOf(missing.getMessage()));
    } finally {
      leave();
    }
  }

  @Override
  public Output run(String code, @Nullable String input) {
    try {
      CompiledProgram program = toolchain.build(JavaSource.of(code).showingValues(), Set.of());
      JdbcServer.use(sample);
      RunOutcome outcome =
          program.load().interactive().runProgram(input == null ? options.inputs().first() : input);
      Failure refused = JdbcServer.refusal();
      RunFailure thrown = outcome.failure();
      return new Output(
          List.of(),
          outcome.printed(),
          refused != null || thrown == null
              ? refused
              : thrown.withAdvice(JdbcServer.advice(thrown)));
    } catch (CodeRefusedException refusal) {
      return new Output(List.of(), "", refusal.failure());
    } finally {
      leave();
    }
  }

  @Override
  public ConsoleEntry.Result take(String code, ConsoleEntry turn) {
    try {
      return JavaConsole.take(toolchain, turn, code);
    } finally {
      leave();
    }
  }

  @Override
  public @Nullable Spot spot(Thread runner) {
    return RunningLocation.of(runner);
  }

  @Override
  public Review review() {
    JdbcServer.use(sample);
    SolutionComparison comparison = solution().comparison();
    List<String> warnings = comparison == null ? List.of() : comparison.warnings();
    leave();
    return new Review(warnings, JavaMutants.of(solution().source()));
  }

  private Verdict assess(JavaSource source, CompiledProgram program) {
    MemoryFolder.empty();
    JdbcServer.use(sample);
    return new JavaAssessment(solution(), program, CodeConstants.of(source.tokens())).verdict();
  }

  /** A known mistake comes before the general advice, and before an author's hint. */
  private Verdict withAdvice(
      Verdict verdict, String answer, JavaSource source, CompiledProgram program) {
    Optional<String> mistake = CommonMistakes.advice(source.tokens());
    Map<CompiledProgram, List<String>> own = new HashMap<>();
    return hints.addTo(
        mistake.map(verdict::withAdvice).orElse(verdict),
        answer,
        mistake.isPresent(),
        wrong ->
            wrongBehaviours
                .computeIfAbsent(wrong, this::behaviour)
                .equals(own.computeIfAbsent(program, it -> behaviour(verdict, it))));
  }

  private List<String> behaviour(WrongAnswer wrong) {
    try {
      JavaSource source = JavaSource.of(wrong.code());
      CompiledProgram program = toolchain.build(source, solution().wanted());
      return behaviour(assess(source, program), program);
    } catch (CodeRefusedException | MissingMemberException doesNotRun) {
      // The check of the course reports it, and learners lose only a hint.
      return List.of();
    }
  }

  /** How each test ended and what each compared input gave, without the lines where it happened. */
  private List<String> behaviour(Verdict verdict, CompiledProgram program) {
    List<String> behaviour = new ArrayList<>();
    for (TestResult test : verdict.tests()) {
      behaviour.add(test.passed() + test.message().replaceAll("(?s) at line \\d+.*", ""));
    }
    SolutionComparison comparison = solution().comparison();
    try {
      behaviour.addAll(comparison == null ? List.of() : comparison.behaviour(program));
    } catch (MissingMemberException missing) {
      behaviour.add("lacks the compared method");
    }
    return behaviour;
  }

  /** Leaves no file and no table for the next answer. */
  private static void leave() {
    MemoryFolder.discard();
    JdbcServer.use(null);
  }

  private JavaSolution solution() {
    if (solution == null) {
      throw new BrokenExerciseException("solution.jsh: the solution is empty.");
    }
    return solution;
  }
}
