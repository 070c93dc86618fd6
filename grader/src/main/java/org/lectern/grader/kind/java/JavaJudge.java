package org.lectern.grader.kind.java;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.java.console.JavaConsole;
import org.lectern.grader.kind.shared.BuiltAnswer;
import org.lectern.grader.kind.shared.JavaOptions;
import org.lectern.grader.kind.shared.JvmJudge;
import org.lectern.grader.kind.shared.TestRunner;
import org.lectern.grader.runtime.database.jdbc.JdbcServer;
import org.lectern.grader.runtime.jvm.run.ProgramInstance;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;
import org.lectern.grader.runtime.jvm.run.Toolchain;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;

/** Grades a Java exercise, runs code as a program, and serves the console. */
final class JavaJudge extends JvmJudge {
  private final JavaOptions options;

  JavaJudge(Exercise exercise, Toolchain toolchain) {
    super(exercise, toolchain, TestRunner.PLAIN);
    this.options = exercise.options(JavaOptions.class);
  }

  @Override
  public Output run(AnswerFiles code, @Nullable String input) {
    try {
      BuiltAnswer built = buildToRun(code);
      ProgramInstance program = built.program().load();
      if (isProject && !program.hasMain()) {
        return new Output(
            List.of(),
            "Your code compiles. It has no main method to run, so submit it to run the tests.\n",
            null);
      }
      setUp();
      RunOutcome outcome =
          program.interactive().runProgram(input == null ? options.inputs().first() : input);
      Failure refused = JdbcServer.refusal();
      RunFailure thrown = outcome.failure();
      return new Output(
          List.of(),
          outcome.printed(),
          refused != null
              ? built.files().locate(refused)
              : thrown == null ? null : thrown.withAdvice(JdbcServer.advice(thrown)));
    } catch (CodeRefusedException refusal) {
      return new Output(List.of(), "", refusal.failure());
    } finally {
      cleanUp();
    }
  }

  @Override
  public ConsoleEntry.Result console(String code, ConsoleEntry entry) {
    try {
      return JavaConsole.take(toolchain, entry, code);
    } finally {
      cleanUp();
    }
  }
}
