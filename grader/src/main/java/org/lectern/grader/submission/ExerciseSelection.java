package org.lectern.grader.submission;

import java.util.List;
import org.lectern.grader.course.Block;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Lesson;

/** The exercises that an instructor means by a name. */
public final class ExerciseSelection {
  private ExerciseSelection() {}

  /**
   * An exercise's id, a folder under {@code exercises/}, a lesson's id or a chapter's number, tried
   * in that order. It is empty if the name means nothing.
   */
  public static List<String> of(String name, CourseFolder folder) {
    String path = name.replaceFirst("/$", "");
    List<String> under =
        folder.exerciseIds().stream()
            .filter(id -> id.equals(path) || id.startsWith(path + "/"))
            .toList();
    if (!under.isEmpty()) {
      return under;
    }
    Course course = folder.course();
    List<Lesson> lessons =
        course
            .lesson(name)
            .map(List::of)
            .orElseGet(
                () ->
                    course.chapters().stream()
                        .filter(chapter -> name.equals(Integer.toString(chapter.number())))
                        .flatMap(chapter -> chapter.lessons().stream())
                        .toList());
    return lessons.stream()
        .flatMap(lesson -> lesson.blocks(Block.Placement.class).stream())
        .map(Block.Placement::exerciseId)
        .toList();
  }
}
