package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lectern.grader.text.Spelling;

/** Reads the lessons that the outline lists, and checks that their ids are unique. */
final class ChapterReader {
  private final Path root;
  private final ExerciseReader exercises;
  private final Map<String, Path> exerciseFolders;
  private final ProblemCollector problems;
  private final Map<String, FileLocation> claimed = new HashMap<>();

  ChapterReader(
      Path root,
      ExerciseReader exercises,
      Map<String, Path> exerciseFolders,
      ProblemCollector problems) {
    this.root = root;
    this.exercises = exercises;
    this.exerciseFolders = exerciseFolders;
    this.problems = problems;
  }

  List<Chapter> read(CourseOutline outline) {
    Map<String, LessonPage> pages = parseAll(outline);
    LessonLinks links = new LessonLinks(root, pages, exerciseFolders, problems);
    List<Chapter> chapters = new ArrayList<>();
    for (CourseOutline.Entry entry : outline.chapters()) {
      List<Lesson> lessons = new ArrayList<>();
      for (String path : entry.lessons()) {
        LessonPage page = pages.get(path);
        if (page != null) {
          Lesson lesson = new LessonReader(page, links, exercises, problems).read();
          claim("lesson id " + lesson.id(), page.fields().place("id"));
          lesson
              .blocks(Question.class)
              .forEach(question -> claim("question id " + question.id(), question.place()));
          lessons.add(lesson);
        }
      }
      chapters.add(new Chapter(entry.number(), entry.part(), entry.title(), lessons));
    }
    return chapters;
  }

  private Map<String, LessonPage> parseAll(CourseOutline outline) {
    Map<String, Path> files = new TreeMap<>();
    CourseFiles.find(root, 4, ".md")
        .forEach(file -> files.put(CourseFiles.relative(root, file), file));
    Set<String> unlisted = new TreeSet<>(files.keySet());
    Map<String, LessonPage> pages = new HashMap<>();
    for (CourseOutline.Entry entry : outline.chapters()) {
      for (String path : entry.lessons()) {
        Path file = files.get(path);
        if (file == null) {
          problems.add(
              entry.place(),
              "there is no lesson " + path + "." + Spelling.suggestion(path, files.keySet()));
        } else if (!unlisted.remove(path)) {
          problems.add(entry.place(), path + " is listed twice. Keep one.");
        } else {
          problems.attempt(() -> LessonPage.read(file)).ifPresent(page -> pages.put(path, page));
        }
      }
    }
    unlisted.stream()
        .filter(path -> !path.endsWith("README.md"))
        .forEach(
            path ->
                problems.add(
                    new FileLocation(root.resolve(path), 0),
                    "list this lesson in lessons/" + CourseOutline.FILE + "."));
    return pages;
  }

  private void claim(String id, FileLocation place) {
    FileLocation first = claimed.putIfAbsent(id, place);
    if (first != null && !first.equals(place)) {
      problems.add(place, "the " + id + " is already used at " + first + ". Choose another.");
    }
  }
}
