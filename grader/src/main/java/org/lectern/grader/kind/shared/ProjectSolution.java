package org.lectern.grader.kind.shared;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.junit.ProjectTests;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.runtime.jvm.source.Snippet;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.text.JavaOutline;
import org.lectern.grader.verdict.Position;

/** The code under a project's {@code src/}. */
final class ProjectSolution implements SolutionCode {
  private final ProjectFiles project;
  private final ProjectBuilder builder;
  private final BuiltAnswer built;
  private final @Nullable ProjectTests tests;

  ProjectSolution(ProjectFiles project, Toolchain toolchain) {
    this.project = project;
    this.builder = new ProjectBuilder(toolchain, project);
    this.built = buildSolution(false);
    this.tests =
        project.tests().isBlank() && project.hiddenTests().isBlank()
            ? null
            : new ProjectTests(toolchain.javac(), project, built.classes(), built.program());
  }

  @Override
  public String path() {
    return ProjectFiles.SOLUTION;
  }

  @Override
  public CompiledProgram program() {
    return buildSolution(true).program();
  }

  @Override
  public List<JavaToken> tokens() {
    return built.tokens();
  }

  @Override
  public List<JavaToken> testTokens(boolean withHidden) {
    return Stream.of(project.tests(), withHidden ? project.hiddenTests() : AnswerFiles.none())
        .flatMap(part -> part.files().values().stream())
        .flatMap(text -> parse(text).stream())
        .flatMap(source -> source.tokens().stream())
        .toList();
  }

  @Override
  public boolean hasTests() {
    return tests != null;
  }

  /** Writes the method at the end of the top-level class that holds the other one. */
  @Override
  public CompiledProgram withMethod(Method beside, String header, String result)
      throws CodeRefusedException {
    Class<?> home = beside.getDeclaringClass().getNestHost();
    for (Map.Entry<String, String> file : project.solution().files().entrySet()) {
      int index = JavaOutline.of(file.getValue()).classNames().indexOf(home.getName());
      if (index >= 0) {
        List<JavaToken> tokens =
            JavaSource.of(file.getValue()).snippets(Snippet.Member.class).get(index).tokens();
        String text =
            new StringBuilder(file.getValue())
                .insert(
                    tokens.get(tokens.size() - 1).offset(),
                    "; " + header + " { return " + result + "; }")
                .toString();
        return builder.build(project.solution().with(file.getKey(), text), false).program();
      }
    }
    throw new BrokenExerciseException("exercise.md: compare names a method of a given file.");
  }

  @Override
  public BuiltAnswer build(AnswerFiles answer) throws CodeRefusedException {
    return builder.build(answer, false);
  }

  @Override
  public TestRunner.Results runTests(BuiltAnswer answer) {
    return new TestRunner.Results(
        Objects.requireNonNull(tests).run(answer.classes(), answer.program()));
  }

  @Override
  public List<TestOutcome> outcomesOfSolution() {
    return Objects.requireNonNull(tests).onSolution();
  }

  @Override
  public List<Judge.Mutant> mutants() {
    List<Judge.Mutant> all = new ArrayList<>();
    project
        .solution()
        .files()
        .forEach(
            (path, text) ->
                parse(text).stream()
                    .flatMap(source -> JavaMutants.of(source).stream())
                    .forEach(
                        mutant ->
                            all.add(
                                new Judge.Mutant(
                                    path + ", " + mutant.change(),
                                    project.solution().with(path, mutant.code())))));
    return JavaMutants.some(all);
  }

  @Override
  public List<String> warnings() {
    return tests == null ? List.of() : tests.warnings();
  }

  @Override
  public Duration extraTime() {
    return tests == null ? Duration.ZERO : tests.time();
  }

  private BuiltAnswer buildSolution(boolean watchOverflow) {
    try {
      return builder.build(project.solution(), watchOverflow);
    } catch (CodeRefusedException refusal) {
      Position place = refusal.failure().position();
      boolean given =
          place != null
              && place.file() != null
              && project.given().files().containsKey(place.file());
      throw new BrokenExerciseException(
          (given ? ProjectFiles.GIVEN : path())
              + (place == null ? ": " : "")
              + refusal.failure().message());
    }
  }

  private static Optional<JavaSource> parse(String text) {
    try {
      return Optional.of(JavaSource.of(text));
    } catch (CodeRefusedException onlyJavacReadsIt) {
      return Optional.empty();
    }
  }
}
