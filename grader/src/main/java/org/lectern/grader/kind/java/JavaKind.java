package org.lectern.grader.kind.java;

import java.util.List;
import java.util.Set;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.Kind;

/** Exercises of {@code kind: java}: snippets, methods, classes and programs. */
public final class JavaKind implements Kind {
  @Override
  public String name() {
    return "java";
  }

  @Override
  public String extension() {
    return ".jsh";
  }

  @Override
  public String comment() {
    return "//";
  }

  @Override
  public boolean acceptsFile(String name) {
    return name.endsWith(extension()) || name.endsWith(".java");
  }

  @Override
  public List<String> files() {
    return List.of("tests.jsh");
  }

  @Override
  public boolean usesLessonDatabase() {
    return true;
  }

  @Override
  public Set<String> fenceOptions() {
    return Set.of("builds-on");
  }

  @Override
  public ExerciseOptions readOptions(WrittenOptions written) {
    return JavaOptions.of(written);
  }

  @Override
  public JudgeFactory start() {
    return new JavaJudgeFactory();
  }

  @Override
  public int indent() {
    return 4;
  }

  @Override
  public RunInput runInput(Exercise exercise) {
    return exercise.options() instanceof JavaOptions options && !options.input().isEmpty()
        ? RunInput.TEXT
        : RunInput.NONE;
  }
}
