package org.lectern.grader.kind.shared;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.junit.TestOutcome;
import org.lectern.grader.runtime.jvm.run.CompiledProgram;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.runtime.jvm.source.JavaToken;
import org.lectern.grader.text.AnswerFiles;

/** An exercise's compiled solution and tests: a snippet's, or a project's. */
interface SolutionCode {
  /** The solution's path, for a message to the author. */
  String path();

  /** The solution, which notes when its arithmetic overflows. */
  CompiledProgram program();

  List<JavaToken> tokens();

  /**
   * The tokens of the tests. Without the hidden ones, a counterexample may show their constants.
   */
  List<JavaToken> testTokens(boolean withHidden);

  boolean hasTests();

  /** The solution, with one more static method beside the given one. */
  CompiledProgram withMethod(Method beside, String header, String result)
      throws CodeRefusedException;

  BuiltAnswer build(AnswerFiles answer) throws CodeRefusedException;

  TestRunner.Results runTests(BuiltAnswer answer);

  List<TestOutcome> outcomesOfSolution();

  List<Judge.Mutant> mutants();

  default List<String> warnings() {
    return List.of();
  }

  /** See {@link Judge#extraTime}. */
  default Duration extraTime() {
    return Duration.ZERO;
  }
}
