package org.lectern.grader.author.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.workshop.ParallelTasks;
import org.lectern.grader.workshop.Workshop;

/** Checks exercises and lessons on every worker at once. */
public final class CourseCheck {
  private final Workshop workshop;
  private final Progress progress;

  /** Told of each exercise or lesson as it is finished, by one thread at a time. */
  public interface Progress {
    void finished(int done, int total, String name);
  }

  public CourseCheck(Workshop workshop, Progress progress) {
    this.workshop = workshop;
    this.progress = progress;
  }

  public CheckReport all() {
    Course course = workshop.course();
    return CheckReport.merge(
        List.of(
            some(List.copyOf(course.exercises().values()), course.lessons()),
            LeakCheck.run(course)));
  }

  public CheckReport some(List<ExerciseEntry> exercises, List<Lesson> lessons) {
    Map<String, Supplier<CheckReport>> checks = new LinkedHashMap<>();
    exercises.forEach(
        entry -> checks.put("exercise " + entry.id(), () -> VariantsCheck.run(workshop, entry)));
    lessons.forEach(
        lesson -> checks.put("lesson " + lesson.id(), () -> LessonCheck.run(workshop, lesson)));
    List<CheckReport> reports = new ArrayList<>();
    ParallelTasks.run(
        workshop,
        List.copyOf(checks.entrySet()),
        check -> check.getValue().get(),
        (check, report) -> {
          reports.add(report);
          progress.finished(reports.size(), checks.size(), check.getKey());
        });
    return CheckReport.merge(reports);
  }
}
