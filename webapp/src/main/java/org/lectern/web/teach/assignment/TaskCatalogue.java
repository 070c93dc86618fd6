package org.lectern.web.teach.assignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lectern.grader.course.Chapter;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.web.http.PageLink;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.work.Fingerprint;
import org.lectern.web.store.work.Item;

/** The course's exercises and questions in reading order, with titles for an instructor. */
public final class TaskCatalogue {
  private static final int LONGEST_TITLE = 90;

  private final Course course;
  private final Map<Item, Entry> entries = new LinkedHashMap<>();
  private final List<Group> groups = new ArrayList<>();

  /**
   * An exercise or question.
   *
   * @param path where it is in the course, or empty if it has been removed
   */
  public record Entry(Item item, String title, String lesson, String path) {
    /** Its name in a form. */
    public String key() {
      return item.type() + ":" + item.id();
    }

    public boolean question() {
      return item.type() == Item.Type.QUESTION;
    }

    public boolean removed() {
      return path.isEmpty();
    }
  }

  /** A chapter's entries. */
  public record Group(String title, List<Entry> entries) {}

  public TaskCatalogue(Course course) {
    this(course, Set.of());
  }

  /** Leaves out the private exercises whose ids are {@code closed}. */
  TaskCatalogue(Course course, Set<String> closed) {
    this.course = course;
    for (Chapter chapter : course.chapters()) {
      addGroup(
          chapter.number() + ". " + chapter.title(),
          chapter.lessons().stream().flatMap(lesson -> entriesOf(lesson).stream()).toList());
    }
    addGroup(
        course.chapters().isEmpty() ? "Exercises" : "Private exercises",
        course.exercises().values().stream()
            .filter(entry -> !closed.contains(entry.id()))
            .map(entry -> exercise(entry, ""))
            .toList());
  }

  public Course course() {
    return course;
  }

  List<Group> groups() {
    return groups;
  }

  public Entry of(Item item) {
    return entries.getOrDefault(item, new Entry(item, item.id(), "No longer in the course", ""));
  }

  /** Whether the task's grading has changed since it was assigned or last regraded. */
  public boolean hasChanged(AssignedTask task) {
    return entries.containsKey(task.item()) && !fingerprint(task.item()).equals(task.fingerprint());
  }

  public String fingerprint(Item item) {
    return Fingerprint.of(course, item);
  }

  private void addGroup(String title, List<Entry> candidates) {
    List<Entry> fresh = new ArrayList<>();
    for (Entry entry : candidates) {
      if (entries.putIfAbsent(entry.item(), entry) == null) {
        fresh.add(entry);
      }
    }
    if (!fresh.isEmpty()) {
      groups.add(new Group(title, fresh));
    }
  }

  private List<Entry> entriesOf(Lesson lesson) {
    List<Question> questions = lesson.blocks(Question.class);
    List<Entry> found = new ArrayList<>();
    int asked = 0;
    for (Item item : Item.in(course, lesson)) {
      if (item.type() == Item.Type.EXERCISE) {
        course.exercise(item.id()).ifPresent(entry -> found.add(exercise(entry, lesson.title())));
      } else {
        String title = shortened(questions.get(asked++).prompt());
        String path = PageLink.to(lesson).path() + "#question:" + UrlPaths.encode(item.id());
        found.add(new Entry(item, title, lesson.title() + ", question " + asked, path));
      }
    }
    return found;
  }

  private Entry exercise(ExerciseEntry entry, String lesson) {
    return new Entry(
        Item.exercise(course, entry.id()), entry.title(), lesson, PageLink.to(entry).path());
  }

  /** The start of some Markdown, as one line of text. */
  public static String shortened(String markdown) {
    String line =
        markdown
            .replaceAll("(?s)```.*?```", "…")
            .replaceAll("`|\\*\\*", "")
            .replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_TITLE
        ? line.strip()
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_TITLE)).replaceFirst(" \\S*$", "")
            + "…";
  }
}
