package org.lectern.grader.kind.shared;

import java.time.Duration;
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
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.WrongAnswerHints;
import org.lectern.grader.kind.shared.compare.SolutionComparison;
import org.lectern.grader.runtime.CodeLocation;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.guard.WorkCache;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.MissingMemberException;
import org.lectern.grader.runtime.jvm.run.RunningLocation;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.SourceFiles;
import org.lectern.grader.runtime.jvm.thread.ProgramThreads;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.TestResult;
import org.lectern.grader.verdict.Verdict;

/** Grades answers that are written in Java. A subclass says how they are run. */
public abstract class JvmJudge implements Judge {
  protected final Toolchain toolchain;
  private final @Nullable JdbcSample sample;
  private final Map<String, byte[]> resources;
  protected final boolean isProject;
  private final @Nullable JavaSolution solution;
  private final WrongAnswerHints hints;
  protected final WorkCache solutionsWork = new WorkCache();
  private final Map<WrongAnswer, List<String>> wrongBehaviours = new HashMap<>();

  protected JvmJudge(Exercise exercise, Toolchain toolchain, TestRunner runner) {
    this.toolchain = toolchain;
    this.hints = new WrongAnswerHints(exercise);
    this.sample = JdbcSample.of(exercise);
    this.resources = exercise.files().project().resources();
    this.isProject = exercise.isProject();
    setUp();
    try {
      this.solution =
          exercise.solution().isBlank()
              ? null
              : new JavaSolution(exercise, toolchain, runner, sample);
      solutionsWork.keepResults();
    } finally {
      cleanUp();
    }
  }

  @Override
  public Verdict grade(String answer) {
    return grade(AnswerFiles.of(answer));
  }

  @Override
  public Output run(String code, @Nullable String input) {
    return run(AnswerFiles.of(code), input);
  }

  @Override
  public abstract Output run(AnswerFiles code, @Nullable String input);

  @Override
  public Duration extraTime() {
    return solution == null ? Duration.ZERO : solution.code().extraTime();
  }

  @Override
  public Verdict grade(AnswerFiles answer) {
    try {
      BuiltAnswer built = solution().code().build(answer);
      Verdict verdict = assess(built);
      Failure refused = JdbcServer.refusal();
      if (refused != null) {
        return Verdict.of(built.files().locate(refused));
      }
      return verdict.status() == Status.CORRECT ? verdict : withAdvice(verdict, answer, built);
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
    setUp();
    SolutionComparison comparison = solution().comparison();
    List<String> warnings = new ArrayList<>(solution().code().warnings());
    warnings.addAll(comparison == null ? List.of() : comparison.warnings());
    cleanUp();
    return new Review(warnings, solution().code().mutants());
  }

  /** Builds code to be run, and not judged. A bare expression in a snippet then shows its value. */
  protected BuiltAnswer buildToRun(AnswerFiles code) throws CodeRefusedException {
    return isProject
        ? solution().code().build(code)
        : new SnippetBuilder(toolchain, false).build(code, Set.of(), true, classes -> {});
  }

  private Verdict assess(BuiltAnswer answer) {
    return ProgramThreads.inManyOrders(
        () -> assessOnce(answer), verdict -> verdict.status() == Status.CORRECT);
  }

  private Verdict assessOnce(BuiltAnswer answer) {
    setUp();
    MemoryFolder.empty();
    return new JavaAssessment(solution(), answer).verdict();
  }

  /** A known mistake comes before the general advice, and before an author's hint. */
  private Verdict withAdvice(Verdict verdict, AnswerFiles answer, BuiltAnswer built) {
    Optional<String> mistake = CommonMistakes.advice(built.tokens());
    Map<CompiledProgram, List<String>> own = new HashMap<>();
    Verdict advised =
        hints.addTo(
            mistake.map(verdict::withAdvice).orElse(verdict),
            answer.joined(),
            mistake.isPresent(),
            wrong ->
                wrongBehaviours
                    .computeIfAbsent(wrong, this::behaviour)
                    .equals(own.computeIfAbsent(built.program(), it -> behaviour(verdict, it))));
    return advised.withAdvice((built.notes() + "\n\n" + advised.advice()).strip());
  }

  private List<String> behaviour(WrongAnswer wrong) {
    try {
      BuiltAnswer built = solution().code().build(wrong.files());
      return behaviour(assess(built), built.program());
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

  /** Gives the code that runs next the exercise's database and resources. */
  protected final void setUp() {
    JdbcServer.use(sample);
    ExerciseResources.use(resources);
    solutionsWork.use();
  }

  /** Leaves no thread, no file and no table for the next answer. */
  protected static void cleanUp() {
    ProgramThreads.endAll();
    MemoryFolder.discard();
    JdbcServer.use(null);
    ExerciseResources.use(Map.of());
    WorkCache.forget();
    SourceFiles.run(SourceFiles.NONE);
  }

  private JavaSolution solution() {
    if (solution == null) {
      throw new BrokenExerciseException("solution.jsh: the solution is empty.");
    }
    return solution;
  }
}
