package org.lectern.grader.kind.shared;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseOptions;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.course.ProjectFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.ExportOrder;
import org.lectern.grader.kind.ExportedProject;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.shared.export.EarlierAnswers;
import org.lectern.grader.kind.shared.export.JavaExport;
import org.lectern.grader.runtime.jvm.source.CodeRefusedException;
import org.lectern.grader.text.AnswerFiles;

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
  public ExportedProject export(Exercise exercise, ExportOrder order) {
    try {
      return new JavaExport(exercise, order)
          .ofJava(HandedInFiles.code(order.code(), !exercise.isProject()));
    } catch (CodeRefusedException refusal) {
      return ExportedProject.failed(refusal.failure());
    }
  }

  @Override
  public Optional<List<GivenSource>> givenWith(
      List<GivenSource> given, Map<Exercise, AnswerFiles> answers, String code) {
    try {
      Map<Exercise, AnswerFiles> compiled = new HashMap<>();
      for (Map.Entry<Exercise, AnswerFiles> answer : answers.entrySet()) {
        compiled.put(answer.getKey(), HandedInFiles.code(answer.getValue(), false));
      }
      return Optional.of(EarlierAnswers.in(given, compiled, code));
    } catch (CodeRefusedException unreadable) {
      return Optional.empty();
    }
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
