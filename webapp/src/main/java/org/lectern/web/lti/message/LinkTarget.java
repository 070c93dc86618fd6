package org.lectern.web.lti.message;

import java.util.HashMap;
import java.util.Map;
import org.lectern.web.store.classes.Assignment;

/**
 * What a link in the LMS opens. It travels in the link's custom parameters.
 *
 * @param course the key of Lectern's course
 * @param lesson a lesson's id, or empty
 * @param assignment an assignment's id, or empty
 */
public record LinkTarget(String course, String lesson, String assignment) {
  static LinkTarget read(LmsJson custom) {
    return new LinkTarget(
        custom.text("lectern_course"),
        custom.text("lectern_lesson"),
        custom.text("lectern_assignment"));
  }

  public Map<String, String> parameters() {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "lectern_course",
                course,
                "lectern_lesson",
                lesson,
                "lectern_assignment",
                assignment));
    all.values().removeIf(String::isEmpty);
    return all;
  }

  /** An assignment's column in the LMS. By its {@code resourceId}, Lectern can find it again. */
  public static Map<String, Object> column(Assignment assignment) {
    return Map.of(
        "label", assignment.title(),
        // The LMS needs a positive maximum. It scales each score to it.
        "scoreMaximum", Math.max(1, assignment.possible().hundredths()) / 100.0,
        "resourceId", resourceId(assignment));
  }

  public static String resourceId(Assignment assignment) {
    return "lectern-assignment-" + assignment.id();
  }
}
