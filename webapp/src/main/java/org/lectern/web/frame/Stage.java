package org.lectern.web.frame;

import java.util.List;
import org.lectern.grader.course.Exercise;

/**
 * What code runs among. JavaScript has the HTML of its page and its canned replies, and a view has
 * its model and the files that it can include. Any may be empty.
 */
public record Stage(String page, String replies, String model, List<Include> includes) {
  public static Stage of(Exercise exercise) {
    List<Include> includes =
        exercise.files().keySet().stream()
            .filter(name -> name.startsWith("includes/"))
            .sorted()
            .map(name -> new Include(name, exercise.file(name)))
            .toList();
    return new Stage(
        exercise.file("page.html"),
        exercise.file("replies.json"),
        exercise.file("model.json"),
        includes);
  }

  /** A file that a view can include. */
  public record Include(String name, String text) {}
}
