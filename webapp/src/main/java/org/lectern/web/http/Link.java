package org.lectern.web.http;

import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;

/** A page of the course. The path is from the site's root, and is encoded. */
public record Link(String path, String title) {
  public static Link to(Lesson lesson) {
    return new Link("/lessons/" + Address.encode(lesson.id()), lesson.title());
  }

  public static Link to(ExerciseEntry exercise) {
    return new Link("/exercises/" + Address.encode(exercise.id()), exercise.title());
  }
}
