package org.lectern.grader.kind.shared;

import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Kind;

/** What the kinds whose answers are written in Java declare alike. */
public abstract class JvmKind extends Kind {
  protected JvmKind(String name) {
    super(name, ".jsh", "//", "tests.jsh");
  }

  @Override
  public boolean acceptsFile(String name) {
    return name.endsWith(extension()) || name.endsWith(".java");
  }

  @Override
  public boolean takesSeveralFiles() {
    return true;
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
    ProjectFiles project = exercise.files().project();
    boolean readsInput =
        (project.solution().joined() + project.given().joined()).contains("System.in");
    return readsInput
            || (exercise.options() instanceof JavaOptions options && !options.input().isEmpty())
        ? RunInput.TEXT
        : RunInput.NONE;
  }
}
