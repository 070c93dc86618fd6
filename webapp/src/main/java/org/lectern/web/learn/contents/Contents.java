package org.lectern.web.learn.contents;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Chapter;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.web.http.PageLink;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

/**
 * The course as one learner sees it.
 *
 * @param resume the lesson to read now, or null in a course without lessons
 * @param started whether the learner has been here before
 * @param unplaced the exercises that are in no lesson
 */
public record Contents(
    String description,
    @Nullable Entry resume,
    boolean started,
    Progress.Count count,
    List<Section> chapters,
    List<Entry> unplaced) {

  /**
   * A chapter; {@code part} is empty unless the chapter opens one. The current one holds {@code
   * resume}.
   */
  public record Section(
      String part,
      int number,
      String title,
      Progress.Count count,
      List<Entry> lessons,
      boolean current) {}

  /** A link, from the site's root, to a lesson or an exercise. */
  public record Entry(String path, String title, Progress.Count count) {}

  static Contents of(Course course, Progress progress, Optional<Lesson> bookmark) {
    Entry resume = resume(course, progress, bookmark);
    List<Section> sections = new ArrayList<>();
    String part = "";
    for (Chapter chapter : course.chapters()) {
      List<Entry> lessons =
          chapter.lessons().stream().map(lesson -> entry(course, lesson, progress)).toList();
      sections.add(
          new Section(
              chapter.part().equals(part) ? "" : chapter.part(),
              chapter.number(),
              chapter.title(),
              progress.count(items(course, chapter.lessons())),
              lessons,
              lessons.contains(resume)));
      part = chapter.part();
    }
    Set<Item> all = items(course, course.lessons());
    List<Entry> unplaced = new ArrayList<>();
    for (ExerciseEntry exercise : course.exercises().values()) {
      Item item = Item.exercise(course, exercise.id());
      if (all.add(item)) {
        unplaced.add(
            new Entry(
                PageLink.to(exercise).path(), exercise.title(), progress.count(List.of(item))));
      }
    }
    return new Contents(
        course.description(),
        resume,
        bookmark.isPresent(),
        progress.count(all),
        sections,
        unplaced);
  }

  /** The lesson last opened; if that is finished, the next that is not. */
  private static @Nullable Entry resume(
      Course course, Progress progress, Optional<Lesson> bookmark) {
    List<Lesson> lessons = course.lessons();
    List<Entry> ahead =
        lessons.stream()
            .skip(bookmark.map(lessons::indexOf).orElse(0))
            .map(lesson -> entry(course, lesson, progress))
            .toList();
    return ahead.stream()
        .filter(entry -> !entry.count().complete())
        .findFirst()
        .or(() -> ahead.stream().findFirst())
        .orElse(null);
  }

  private static Entry entry(Course course, Lesson lesson, Progress progress) {
    return new Entry(
        PageLink.to(lesson).path(), lesson.title(), progress.count(Item.in(course, lesson)));
  }

  private static Set<Item> items(Course course, List<Lesson> lessons) {
    return lessons.stream()
        .flatMap(lesson -> Item.in(course, lesson).stream())
        .collect(Collectors.toCollection(HashSet::new));
  }
}
