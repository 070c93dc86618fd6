package org.lectern.grader.kind.shared;

import java.util.List;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Kind;

/** What the kinds whose answers are written in Java declare alike. */
public abstract class JvmKind implements Kind {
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
  public ExerciseOptions readOptions(WrittenOptions written) {
    return JavaOptions.of(written);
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
