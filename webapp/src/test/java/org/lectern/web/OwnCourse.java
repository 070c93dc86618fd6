package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.registry.Kinds;

/** The course that the build puts in the WAR. */
public final class OwnCourse {
  private OwnCourse() {}

  /** Has a guest open the first lesson and submit the solution of an exercise of each kind. */
  public static void solveOneOfEachKind(Guest guest) throws Exception {
    Course course = new CourseFolder(Path.of(".."), Kinds.ALL).course();
    assertThat(guest.get("lessons/" + course.lessons().get(0).id()).texts("h1"))
        .containsExactly(course.lessons().get(0).title());
    for (String kind : List.of("sql", "java", "jsp", "servlet")) {
      Exercise exercise =
          course.exercises().values().stream()
              .filter(entry -> entry.variants().isEmpty())
              .map(ExerciseEntry::exercise)
              .filter(each -> each.format().name().equals(kind))
              .findFirst()
              .orElseThrow();
      Guest.Reply reply = guest.graded(guest.submit(exercise.id(), exercise.solution()));
      assertThat(reply.verdict()).as(reply.html().text()).isEqualTo("correct");
    }
  }
}
