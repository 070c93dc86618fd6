package org.lectern.grader.kind.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.Exercise.WrongAnswer;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.SolutionComparison;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.RunningLocation;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.thread.ProgramThreads;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Grades answers that are written in Java. A subclass says how they are run. */
public abstract class JvmJudge implements Judge {
  protected final Toolchain toolchain;
  protected final @Nullable JdbcSample sample;
  private final @Nullable JavaSolution solution;
  private final WrongAnswerHints hints;
  private final Map<WrongAnswer, List<String>> wrongBehaviours = new HashMap<>();

  protected JvmJudge(Exercise exercise, Toolchain toolchain, TestRunner runner) {
    this.toolchain = toolchain;
    this.hints = new WrongAnswerHints(exercise);
    this.sample = JdbcSample.of(exercise);
    JdbcServer.use(sample);
    this.solution =
        exercise.solution().isBlank()
            ? null
            : new JavaSolution(exercise, toolchain, runner, sample);
    cleanUp();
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
      cleanUp();
    }
  }

  @Override
  public @Nullable CodeLocation location(Thread runner) {
    return RunningLocation.of(runner);
  }

  @Override
  public Review review() {
    JdbcServer.use(sample);
    SolutionComparison comparison = solution().comparison();
    List<String> warnings = comparison == null ? List.of() : comparison.warnings();
    cleanUp();
    return new Review(warnings, JavaMutants.of(solution().source()));
  }

  private Verdict assess(JavaSource source, CompiledProgram program) {
    return ProgramThreads.inManyOrders(
        () -> assessOnce(source, program), verdict -> verdict.status() == Status.CORRECT);
  }

  private Verdict assessOnce(JavaSource source, CompiledProgram program) {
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

  /** Leaves no thread, no file and no table for the next answer. */
  protected static void cleanUp() {
    ProgramThreads.endAll();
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
