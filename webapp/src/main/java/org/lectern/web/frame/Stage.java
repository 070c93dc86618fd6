package org.lectern.web.frame;

import org.lectern.grader.course.Exercise;

/**
 * What JavaScript runs among: the HTML of its page, and its canned replies. Either may be empty.
 */
public record Stage(String page, String replies) {
  public static Stage of(Exercise exercise) {
    return new Stage(exercise.file("page.html"), exercise.file("replies.json"));
  }
}
