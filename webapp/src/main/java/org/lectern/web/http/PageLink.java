package org.lectern.web.http;

import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;

/** A page of the course. The path is from the site's root, and is encoded. */
public record PageLink(String path, String title) {
  public static PageLink to(Lesson lesson) {
    return new PageLink("/lessons/" + UrlPaths.encode(lesson.id()), lesson.title());
  }

  public static PageLink to(ExerciseEntry exercise) {
    return new PageLink("/exercises/" + UrlPaths.encode(exercise.id()), exercise.title());
  }
}
