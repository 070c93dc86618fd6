package org.lectern.grader.kind.java;

import java.util.List;
import java.util.Map;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.WrittenOptions;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.kind.JudgeFactory;
import org.lectern.grader.kind.registry.Kinds;

/** Judges for tests. They share one compiler, as they would in a worker. */
public final class Judges {
  static final JudgeFactory KIND = new JavaKind().start();

  private Judges() {}

  static Judge of(Map<String, List<String>> options, String solution, String tests) {
    return KIND.prepare(
        new Exercise(
            "test",
            Kinds.named("java"),
            new WrittenOptions(options).readBy(Kinds.named("java")),
            solution,
            ExerciseFiles.of(Map.of("tests.jsh", tests)),
            List.of(),
            17));
  }

  static Judge comparing(String method, String solution) {
    return of(Map.of("compare", List.of(method)), solution, "");
  }

  /** The judge of a lesson's examples. */
  public static Judge ofExamples() {
    return of(Map.of(), "", "");
  }
}
