package org.lectern.grader.kind.shared;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.kind.shared.compare.ArgumentAssumption;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.ComparisonOptions;
import org.lectern.grader.kind.shared.compare.DatabaseComparison;
import org.lectern.grader.kind.shared.compare.MethodComparison;
import org.lectern.grader.kind.shared.compare.OutputComparison;
import org.lectern.grader.kind.shared.compare.SolutionComparison;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.text.Spelling;

/** An exercise's solution, with the tests and the comparison that are made from it once. */
final class JavaSolution {
  private final SolutionCode code;
  private final @Nullable SolutionComparison comparison;

  /**
   * The ids of the tests that are skipped for the solution. It is worked out when it is first
   * needed.
   */
  private @Nullable Set<String> skipped;

  JavaSolution(
      Exercise exercise, Toolchain toolchain, TestRunner runner, @Nullable JdbcSample sample) {
    JavaOptions options = exercise.options(JavaOptions.class);
    code =
        exercise.isProject()
            ? new ProjectSolution(exercise.files().project(), toolchain)
            : new SnippetSolution(exercise, toolchain, runner);
    String name = options.method();
    if (name == null && !options.comparesOutput(code.hasTests())) {
      comparison = null;
      return;
    }
    CompiledProgram program = code.program();
    List<JavaToken> spelt = new ArrayList<>(code.tokens());
    List<JavaToken> stated = new ArrayList<>(code.testTokens(false));
    options
        .assumptions()
        .forEach(each -> stated.addAll(parse("exercise.md, assume", each).tokens()));
    spelt.addAll(stated);
    CodeConstants constants = CodeConstants.of(spelt);
    if (name == null) {
      comparison =
          new OutputComparison(
              code.path(),
              program,
              options.inputs(),
              constants,
              options.comparison().exactSpaces());
      return;
    }
    Method method = method(program.load(), name);
    boolean negatives =
        CodeConstants.of(stated).hasNegative()
            || CodeConstants.of(code.testTokens(true)).hasNegative();
    ArgumentAssumption assumption = assumption(method, options.assumptions());
    ComparisonOptions rules = options.comparison().withNegatives(negatives);
    comparison =
        sample != null && DatabaseComparison.suits(method)
            ? new DatabaseComparison(program, method, assumption, constants, rules, sample)
            : new MethodComparison(program, method, assumption, constants, rules);
  }

  SolutionCode code() {
    return code;
  }

  /** A test that is skipped for the solution too does not count. Any other skipped test fails. */
  TestRunner.Results runTests(BuiltAnswer answer) {
    if (!code.hasTests()) {
      return new TestRunner.Results(List.of());
    }
    TestRunner.Results results = code.runTests(answer);
    List<TestOutcome> counted =
        results.outcomes().stream()
            .filter(outcome -> outcome.skipped() == null || !skipped().contains(outcome.skipped()))
            .toList();
    if (counted.isEmpty()) {
      throw new BrokenExerciseException(
          (code instanceof ProjectSolution ? ProjectFiles.TESTS : "tests.jsh")
              + ": there is no test that runs. Each is a void method marked @Test.");
    }
    return new TestRunner.Results(counted, results.checks(), results.discrepancy());
  }

  @Nullable SolutionComparison comparison() {
    return comparison;
  }

  private Set<String> skipped() {
    if (skipped == null) {
      skipped =
          code.outcomesOfSolution().stream()
              .flatMap(outcome -> Stream.ofNullable(outcome.skipped()))
              .collect(Collectors.toSet());
    }
    return skipped;
  }

  /** Among overloads, the public one, and then the one with the fewest parameters. */
  private static Method method(ProgramInstance solution, String name) {
    List<Method> all =
        solution.classes().stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .toList();
    return all.stream()
        .filter(
            method ->
                method.getName().equals(name)
                    || name.equals(
                        method.getDeclaringClass().getSimpleName() + "." + method.getName()))
        .min(
            Comparator.comparing((Method method) -> Modifier.isPrivate(method.getModifiers()))
                .thenComparing(Method::getParameterCount)
                .thenComparing(Method::toString))
        .orElseThrow(
            () ->
                new BrokenExerciseException(
                    "exercise.md: compare names "
                        + name
                        + ", but the solution has no such method."
                        + Spelling.suggestion(
                            name, all.stream().map(Method::getName).sorted().toList())));
  }

  /** Compiles the conditions as one method beside the solution's, with the same parameters. */
  private @Nullable ArgumentAssumption assumption(Method method, List<String> conditions) {
    if (conditions.isEmpty()) {
      return null;
    }
    String parameters =
        Arrays.stream(method.getParameters())
            .map(
                each ->
                    each.getParameterizedType().getTypeName().replace('$', '.')
                        + " "
                        + each.getName())
            .collect(Collectors.joining(", "));
    String variables =
        Arrays.stream(method.getTypeParameters())
            .map(Object::toString)
            .collect(Collectors.joining(", ", "<", ">"));
    String header =
        "static %s boolean $assume(%s) throws Exception"
            .formatted(variables.replace("<>", ""), parameters);
    try {
      ProgramInstance home =
          code.withMethod(method, header, "(" + String.join(") && (", conditions) + ")").load();
      home.runStatements("");
      Method condition = method(home, "$assume");
      condition.setAccessible(true);
      return new ArgumentAssumption(home, condition);
    } catch (CodeRefusedException refusal) {
      throw new BrokenExerciseException(
          "exercise.md: in assume, "
              + refusal.failure().message().replaceFirst("^(Line|\\S+, line) \\d+: ", ""));
    }
  }

  static JavaSource parse(String file, String text) {
    try {
      return JavaSource.of(text);
    } catch (CodeRefusedException refusal) {
      throw fault(file, refusal);
    }
  }

  static BrokenExerciseException fault(String file, CodeRefusedException refusal) {
    String message = refusal.failure().message();
    return new BrokenExerciseException(
        message.startsWith("Line ")
            ? file + ":" + message.substring("Line ".length())
            : file + ": " + message);
  }
}
