package org.lectern.grader.runtime.junit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.compile.ProjectCompiler;
import org.lectern.grader.runtime.jvm.guard.ExerciseResources;
import org.lectern.grader.runtime.jvm.guard.LearnerStackTraces;
import org.lectern.grader.runtime.jvm.guard.MemoryFolder;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.verdict.Status;
import org.objectweb.asm.tree.ClassNode;
import org.opentest4j.MultipleFailuresError;

/** A project's test classes, ready to run on any answer. They run as they would under Maven. */
public final class ProjectTests {
  /**
   * The keys of {@code junit-platform.properties} that are read. The others ask for threads or
   * plug-ins.
   */
  private static final Pattern SETTINGS =
      Pattern.compile(
          "junit\\.jupiter\\.(testinstance|displayname|testmethod|testclass|params)\\..*");

  private final ProjectTestCompiler compiler;
  private final CompiledProgram solution;
  private final Map<String, String> settings = new HashMap<>();
  private final List<TestOutcome> onSolution;
  private final TestBudget.Usage usage;
  private final Duration solutionTime;

  /** Compiles the tests, and runs them on the solution to learn what an answer may need. */
  public ProjectTests(
      ProjectCompiler javac,
      ProjectFiles project,
      List<ClassNode> classes,
      CompiledProgram solution) {
    project
        .tests()
        .files()
        .forEach(
            (path, text) -> {
              if (ProjectFiles.hasHiddenTag(text)) {
                throw new BrokenExerciseException(
                    ProjectFiles.TESTS
                        + path
                        + ": learners can read this file, so its tag \"hidden\" hides nothing. Move the test to "
                        + ProjectFiles.HIDDEN_TESTS
                        + ".");
              }
            });
    this.compiler = new ProjectTestCompiler(javac, project, classes, solution);
    this.solution = solution;
    readSettings();
    long start = System.nanoTime();
    TestBudget budget = TestBudget.forSolution(false);
    List<TestOutcome> outcomes = run(solution, compiler.forSolution(), budget);
    if (passesALimit(outcomes)) {
      budget = TestBudget.forSolution(true);
      outcomes = run(solution, compiler.forSolution(), budget);
    }
    onSolution = outcomes;
    solutionTime = Duration.ofNanos(System.nanoTime() - start);
    usage = passesALimit(outcomes) ? TestBudget.Usage.NONE : budget.used();
  }

  private static boolean passesALimit(List<TestOutcome> outcomes) {
    return outcomes.stream().anyMatch(outcome -> outcome.status() == Status.LIMIT);
  }

  public List<TestOutcome> onSolution() {
    return onSolution;
  }

  /**
   * The time in which an answer that is several times slower than the solution passes the tests.
   */
  public Duration time() {
    return Duration.ofSeconds(solutionTime.toSeconds() * TestBudget.Usage.MARGIN);
  }

  /**
   * Runs all tests. The hidden ones get a new copy of the answer, and are not loaded before.
   *
   * @throws MissingMemberException if the tests do not compile with the answer
   */
  public List<TestOutcome> run(List<ClassNode> classes, CompiledProgram answer) {
    return run(answer, compiler.compileFor(classes, answer), TestBudget.beside(usage));
  }

  /** What the author should know about tests that never run. */
  public List<String> warnings() {
    ProjectTestCompiler.Result tests = compiler.forSolution();
    ProgramInstance loaded = solution.load(tests.hidden().classes());
    List<String> warnings =
        new ArrayList<>(
            JUnitPlatform.issues(
                Stream.concat(tests.visible().roots().stream(), tests.hidden().roots().stream())
                    .<Class<?>>map(loaded::type)
                    .toList()));
    onSolution.stream()
        .filter(outcome -> outcome.skipped() != null)
        .forEach(
            outcome ->
                warnings.add(
                    "the test \""
                        + outcome.name()
                        + "\" is skipped for the solution, so it counts for no answer that skips it too."));
    return warnings;
  }

  private List<TestOutcome> run(
      CompiledProgram answer, ProjectTestCompiler.Result tests, TestBudget budget) {
    List<TestOutcome> outcomes = new ArrayList<>(run(answer, tests.visible(), budget));
    outcomes.addAll(HiddenTests.run(() -> run(answer, tests.hidden(), budget)));
    if (compiler.mention("assertj")) {
      TestLeftovers.emptyAssertJCaches();
    }
    return outcomes;
  }

  private List<TestOutcome> run(CompiledProgram program, CompiledTests tests, TestBudget budget) {
    if (tests.roots().isEmpty()) {
      return List.of();
    }
    ProgramInstance answer =
        program.apartFrom(tests.classes().keySet()).load(tests.classes()).withAssertions();
    TestRecorder recorder = new TestRecorder(new ProjectScope(tests, answer), budget);
    budget.open(0);
    JUnitPlatform.execute(answer, tests.roots(), settings, recorder);
    return recorder.outcomes();
  }

  private void readSettings() {
    Properties written = new Properties();
    try {
      Optional<String> file = ExerciseResources.findForTests("junit-platform.properties");
      written.load(
          new ByteArrayInputStream(file.map(ExerciseResources::bytes).orElse(new byte[0])));
    } catch (IOException | IllegalArgumentException e) {
      throw new BrokenExerciseException("junit-platform.properties: " + e.getMessage());
    }
    written.stringPropertyNames().stream()
        .filter(SETTINGS.asMatchPredicate())
        .forEach(key -> settings.put(key, written.getProperty(key)));
  }

  /**
   * The tests of a class share the streams, the folder and the database, which its set-up may fill.
   */
  private final class ProjectScope implements TestScope {
    private final CompiledTests tests;
    private final ProgramInstance answer;
    private long seed;

    ProjectScope(CompiledTests tests, ProgramInstance answer) {
      this.tests = tests;
      this.answer = answer;
    }

    @Override
    public void enter(boolean outermostClass) {
      answer.console().clear();
      if (outermostClass) {
        answer.console().attach("");
        MemoryFolder.empty();
        JdbcServer.reset();
      }
    }

    /** A test's fields and its body must not get the same numbers. Near seeds give near numbers. */
    @Override
    public long nextSeed() {
      return new SplittableRandom(seed++).nextLong();
    }

    @Override
    public TestOutcome explain(String test, Throwable thrown) {
      Throwable first =
          thrown instanceof MultipleFailuresError several && several.hasFailures()
              ? several.getFailures().get(0)
              : thrown;
      return new TestFailures(answer).explain(test, first, place(first), null);
    }

    @Override
    public boolean allowsDisabled() {
      return true;
    }

    @Override
    public int rank(MethodSource test) {
      return tests.rank(test);
    }

    /** The outermost line of a test in a stack trace. A helper's line would say less. */
    private String place(Throwable thrown) {
      try {
        return Stream.of(thrown.getStackTrace())
            .filter(
                frame ->
                    LearnerStackTraces.isTest(frame)
                        && !frame.getMethodName().startsWith("lambda$")
                        && compiler.files().isOwn(frame.getLineNumber()))
            .reduce((inner, outer) -> outer)
            .map(frame -> "at " + compiler.files().words(frame.getLineNumber()))
            .orElse("");
      } catch (RuntimeException | Error overriddenByTheAnswer) {
        return "";
      }
    }
  }
}
