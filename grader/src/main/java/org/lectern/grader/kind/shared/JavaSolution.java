package org.lectern.grader.kind.shared;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.shared.compare.ArgumentAssumption;
import org.lectern.grader.kind.shared.compare.CodeConstants;
import org.lectern.grader.kind.shared.compare.ComparisonOptions;
import org.lectern.grader.kind.shared.compare.DatabaseComparison;
import org.lectern.grader.kind.shared.compare.MethodComparison;
import org.lectern.grader.kind.shared.compare.OutputComparison;
import org.lectern.grader.kind.shared.compare.SolutionComparison;
import org.lectern.grader.runtime.database.jdbc.JdbcSample;
import org.lectern.grader.runtime.junit.TestFile;
import org.lectern.grader.runtime.junit.TestSuite;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.text.Spelling;
import org.objectweb.asm.tree.ClassNode;

/** An exercise's solution, with the tests and the comparison that are made from it once. */
final class JavaSolution {
  private final Toolchain toolchain;
  private final JavaSource source;
  private final Set<String> wanted = new HashSet<>();
  private final @Nullable TestSuite tests;
  private final @Nullable SolutionComparison comparison;
  private final TestRunner runner;

  JavaSolution(
      Exercise exercise, Toolchain toolchain, TestRunner runner, @Nullable JdbcSample sample) {
    this.toolchain = toolchain;
    JavaOptions options = exercise.options(JavaOptions.class);
    source = parse("solution.jsh", exercise.solution());
    this.runner = runner;
    TestFile file = new TestFile(parse("tests.jsh", exercise.file("tests.jsh")), runner.imports());
    runner.check(file);
    wanted.addAll(file.source().names());
    wanted.addAll(source.typeNames());
    List<ClassNode> classes = compile(file);
    List<ClassNode> testClasses = TestFile.classes(classes);
    CompiledProgram program =
        admit(classes.stream().filter(type -> !TestFile.holds(type)).toList());
    tests =
        file.isEmpty()
            ? null
            : new TestSuite(testClasses, file.source().names(), program, options.inputs().first());

    List<JavaToken> spelt = new ArrayList<>(source.tokens());
    List<JavaToken> stated = new ArrayList<>(file.shownTokens());
    options
        .assumptions()
        .forEach(each -> stated.addAll(parse("exercise.md, assume", each).tokens()));
    spelt.addAll(stated);
    CodeConstants constants = CodeConstants.of(spelt);
    String name = options.method();
    if (name != null) {
      Method method = method(program.load(), name);
      boolean negatives =
          CodeConstants.of(stated).hasNegative()
              || CodeConstants.of(file.source().tokens()).hasNegative();
      ArgumentAssumption assumption = assumption(method, options.assumptions());
      ComparisonOptions rules = options.comparison().withNegatives(negatives);
      comparison =
          sample != null && DatabaseComparison.suits(method)
              ? new DatabaseComparison(program, method, assumption, constants, rules, sample)
              : new MethodComparison(program, method, assumption, constants, rules);
    } else if (options.comparesOutput(tests != null)) {
      comparison =
          new OutputComparison(
              program, options.inputs(), constants, options.comparison().exactSpaces());
    } else {
      comparison = null;
    }
  }

  JavaSource source() {
    return source;
  }

  /** The names of variables and classes that are looked for in an answer. */
  Set<String> wanted() {
    return wanted;
  }

  TestRunner.Results runTests(CompiledProgram answer) {
    if (tests == null) {
      return new TestRunner.Results(List.of());
    }
    TestRunner.Results results = runner.run(tests, answer);
    if (results.outcomes().isEmpty()) {
      throw new BrokenExerciseException(
          "tests.jsh: there is no test. Each is a void method marked @Test.");
    }
    return results;
  }

  @Nullable SolutionComparison comparison() {
    return comparison;
  }

  private List<ClassNode> compile(TestFile file) {
    CodeRefusedException first = null;
    for (JavaSource attempt : file.attempts(source)) {
      try {
        return toolchain.compile(attempt, wanted, file.appendix());
      } catch (CodeRefusedException refusal) {
        first = first == null ? refusal : first;
      }
    }
    try {
      toolchain.compile(source, wanted, Appendix.NONE);
    } catch (CodeRefusedException refusal) {
      throw fault("solution.jsh", refusal);
    }
    throw fault("tests.jsh", Objects.requireNonNull(first));
  }

  private CompiledProgram admit(List<ClassNode> classes) {
    try {
      return toolchain.admit(source, classes, true);
    } catch (CodeRefusedException refusal) {
      throw fault("solution.jsh", refusal);
    }
  }

  /** Among overloads, the public one, and then the one with the fewest parameters. */
  private static Method method(ProgramInstance solution, String name) {
    List<Method> all =
        solution.classes().stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .toList();
    return all.stream()
        .filter(method -> method.getName().equals(name))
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
        "static %s boolean $assume(%s)".formatted(variables.replace("<>", ""), parameters);
    try {
      List<JavaToken> body = JavaSource.of("(" + String.join(") && (", conditions) + ")").tokens();
      Appendix appendix =
          new Appendix(
              "", List.of(), listing -> listing.add(header + " { return ").add(body).add("; }"));
      List<ClassNode> classes = toolchain.compile(source, wanted, appendix);
      ProgramInstance home = toolchain.admit(source, classes, false).load();
      home.runStatements("");
      Method condition = method(home, "$assume");
      condition.setAccessible(true);
      return new ArgumentAssumption(home, condition);
    } catch (CodeRefusedException refusal) {
      throw new BrokenExerciseException(
          "exercise.md: in assume, "
              + refusal.failure().message().replaceFirst("^Line \\d+: ", ""));
    }
  }

  static JavaSource parse(String file, String text) {
    try {
      return JavaSource.of(text);
    } catch (CodeRefusedException refusal) {
      throw fault(file, refusal);
    }
  }

  private static BrokenExerciseException fault(String file, CodeRefusedException refusal) {
    String message = refusal.failure().message();
    return new BrokenExerciseException(
        message.startsWith("Line ")
            ? file + ":" + message.substring("Line ".length())
            : file + ": " + message);
  }
}
