package org.lectern.grader.kind.shared;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.junit.TestFile;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.junit.TestSuite;
import org.lectern.grader.runtime.jvm.compile.SnippetCompiler.Appendix;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaSource;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.text.AnswerFiles;
import org.objectweb.asm.tree.ClassNode;

/** The code of {@code solution.jsh} and {@code tests.jsh}. */
final class SnippetSolution implements SolutionCode {
  private final Toolchain toolchain;
  private final TestRunner runner;
  private final JavaSource source;
  private final TestFile file;

  /** The names of variables and classes that are looked for in an answer. */
  private final Set<String> wanted = new HashSet<>();

  private final CompiledProgram program;
  private final @Nullable TestSuite tests;

  SnippetSolution(Exercise exercise, Toolchain toolchain, TestRunner runner) {
    this.toolchain = toolchain;
    this.runner = runner;
    source = JavaSolution.parse(path(), exercise.solution());
    file =
        new TestFile(JavaSolution.parse("tests.jsh", exercise.file("tests.jsh")), runner.imports());
    runner.check(file);
    wanted.addAll(file.source().names());
    wanted.addAll(source.typeNames());
    List<ClassNode> classes = compile();
    List<ClassNode> testClasses = TestFile.classes(classes);
    try {
      program =
          toolchain.admit(
              source, classes.stream().filter(type -> !TestFile.holds(type)).toList(), true);
    } catch (CodeRefusedException refusal) {
      throw JavaSolution.fault(path(), refusal);
    }
    String input = exercise.options(JavaOptions.class).inputs().first();
    tests =
        file.isEmpty() ? null : new TestSuite(testClasses, file.source().names(), program, input);
    if (tests != null) {
      runner.noteSolution(tests, program, source.tokens());
    }
  }

  @Override
  public String path() {
    return "solution.jsh";
  }

  @Override
  public CompiledProgram program() {
    return program;
  }

  @Override
  public List<JavaToken> tokens() {
    return source.tokens();
  }

  @Override
  public List<JavaToken> testTokens(boolean withHidden) {
    return withHidden ? file.source().tokens() : file.shownTokens();
  }

  @Override
  public boolean hasTests() {
    return tests != null;
  }

  @Override
  public CompiledProgram withMethod(Method beside, String header, String result)
      throws CodeRefusedException {
    List<JavaToken> body = JavaSource.of(result).tokens();
    Appendix appendix =
        new Appendix(
            "", List.of(), listing -> listing.add(header + " { return ").add(body).add("; }"));
    return toolchain.admit(source, toolchain.compile(source, wanted, appendix), false);
  }

  @Override
  public BuiltAnswer build(AnswerFiles answer) throws CodeRefusedException {
    BuiltAnswer built =
        new SnippetBuilder(toolchain, source.names().contains("junit"))
            .build(answer, wanted, false, classes -> {});
    if (built.source().snippets().isEmpty()) {
      throw new CodeRefusedException("Your answer has no code in it yet.");
    }
    return built;
  }

  @Override
  public TestRunner.Results runTests(BuiltAnswer answer) {
    return runner.run(Objects.requireNonNull(tests), answer.program(), answer.tokens());
  }

  @Override
  public List<TestOutcome> outcomesOfSolution() {
    return runner.run(Objects.requireNonNull(tests), program, List.of()).outcomes();
  }

  @Override
  public List<Judge.Mutant> mutants() {
    return JavaMutants.some(JavaMutants.of(source));
  }

  private List<ClassNode> compile() {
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
      throw JavaSolution.fault(path(), refusal);
    }
    throw JavaSolution.fault("tests.jsh", Objects.requireNonNull(first));
  }
}
