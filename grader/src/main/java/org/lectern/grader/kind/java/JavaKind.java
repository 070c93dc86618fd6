package org.lectern.grader.kind.java;

import java.util.List;
import java.util.Set;
import org.lectern.grader.course.SqlDialect;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.shared.JvmKind;
import org.lectern.grader.kind.shared.Toolchains;

/** Exercises of {@code kind: java}: snippets, methods, classes and programs. */
public final class JavaKind extends JvmKind {
  public JavaKind() {
    super("java");
  }

  @Override
  public boolean takesProjects() {
    return true;
  }

  @Override
  public Set<String> fenceOptions() {
    return Set.of("builds-on");
  }

  @Override
  public JudgeFactory start() {
    Toolchains toolchains = new Toolchains("", List.of());
    return exercise -> new JavaJudge(exercise, toolchains.of(exercise));
  }

  @Override
  public ConsoleInfo console(SqlDialect dialect) {
    return new ConsoleInfo(
        "Java",
        "",
        List.of("int apples = 12", "apples * 2", "int square(int n) { return n * n; }", "/vars"));
  }
}
