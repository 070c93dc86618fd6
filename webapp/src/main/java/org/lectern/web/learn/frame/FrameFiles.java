package org.lectern.web.learn.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseFiles;
import org.lectern.grader.course.GivenSource;
import org.lectern.grader.kind.Kind;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;

/**
 * The files that are shown beside an editor. JavaScript has the HTML of its page and its canned
 * replies, a view has its model and the files that it can include, and Java has what it is given.
 * Any may be empty.
 */
public record FrameFiles(
    String page, String replies, String model, List<Include> includes, List<Include> given) {
  /** The files of an exercise or example, as the learner may read them. */
  public static FrameFiles of(ExerciseGate gate, Optional<Long> learner, Exercise exercise) {
    ExerciseFiles files = gate.openFiles(learner, exercise);
    SolutionMask mask = gate.mask(learner);
    List<Include> given = new ArrayList<>();
    for (GivenSource source : files.given()) {
      if (!source.isSolution()) {
        given.add(
            new Include(
                source.path().replaceFirst(".*/", ""),
                Kind.of(exercise).editorMode(),
                mask.code(source.code())));
      }
    }
    files
        .site()
        .forEach((path, text) -> given.add(include(ExerciseFiles.SITE + path, mask.code(text))));
    return new FrameFiles(
        mask.code(exercise.file("page.html")),
        mask.code(exercise.file("replies.json")),
        mask.code(exercise.file("model.json")),
        files.own().keySet().stream()
            .filter(name -> name.startsWith("includes/"))
            .map(name -> include(name, mask.code(exercise.file(name))))
            .toList(),
        given);
  }

  private static Include include(String name, String text) {
    return new Include(name, name.replaceFirst(".*\\.", ""), text);
  }

  /** A file that the learner can read beside the task, and the language to colour it as. */
  public record Include(String name, String language, String text) {}
}
