package org.lectern.web.learn.frame;

import java.util.List;
import java.util.stream.Stream;
import org.lectern.grader.course.Exercise;

/**
 * What code runs among. JavaScript has the HTML of its page and its canned replies, a view has its
 * model and the files that it can include, and Java has what it is given. Any may be empty.
 */
public record FrameFiles(
    String page, String replies, String model, List<Include> includes, List<Include> given) {
  public static FrameFiles of(Exercise exercise) {
    // The solutions that an exercise builds on stay hidden, as they are in their own exercises.
    Stream<Include> code =
        files(exercise, "(earlier/.*/)?given/[^/]*")
            .map(file -> new Include(file.name().replaceFirst(".*/", ""), file.text()));
    return new FrameFiles(
        exercise.file("page.html"),
        exercise.file("replies.json"),
        exercise.file("model.json"),
        files(exercise, "includes/.*").toList(),
        Stream.concat(code, files(exercise, "webapp/.*")).toList());
  }

  private static Stream<Include> files(Exercise exercise, String pattern) {
    return exercise.files().keySet().stream()
        .filter(name -> name.matches(pattern))
        .sorted()
        .map(name -> new Include(name, exercise.file(name)));
  }

  /** A file that the learner can read beside the task. */
  public record Include(String name, String text) {
    /** What to highlight it as. */
    public String language() {
      return name.replaceFirst(".*\\.", "")
          .replaceFirst("^jsh$", "java")
          .replaceFirst("^js$", "javascript");
    }
  }
}
