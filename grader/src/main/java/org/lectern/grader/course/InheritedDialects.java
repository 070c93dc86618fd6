package org.lectern.grader.course;

import com.vladsch.flexmark.ast.Link;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dialect of an exercise that names none: that of its lesson, or else that of the course. */
final class InheritedDialects {
  private static final Pattern NAMES_DIALECT =
      Pattern.compile("(?m)^\\h*[\"']?" + SqlDialect.FIELD + "[\"']?\\h*:");

  private final Path lessons;
  private final CourseOutline outline;
  private @Nullable Map<Path, Set<SqlDialect>> byTaskFile;

  InheritedDialects(Path lessons, CourseOutline outline) {
    this.lessons = lessons;
    this.outline = outline;
  }

  SqlDialect ofCourse() {
    return outline.dialect();
  }

  synchronized SqlDialect of(Path taskFile) {
    if (byTaskFile == null) {
      byTaskFile = readLessons();
    }
    Set<SqlDialect> dialects = byTaskFile.getOrDefault(taskFile.normalize(), Set.of(ofCourse()));
    if (dialects.size() > 1) {
      throw new CourseException(
          new FileLocation(taskFile, 1),
          "this exercise is in lessons for %s. Give it a dialect of its own."
              .formatted(
                  dialects.stream().map(SqlDialect::word).collect(Collectors.joining(" and "))));
    }
    return dialects.iterator().next();
  }

  private Map<Path, Set<SqlDialect>> readLessons() {
    Map<Path, Set<SqlDialect>> found = new HashMap<>();
    // Reading the whole course reports a broken lesson. It must not stop one answer's grading.
    ProblemCollector ignored = new ProblemCollector();
    for (CourseOutline.Entry chapter : outline.chapters()) {
      for (String path : chapter.lessons()) {
        Path file = lessons.resolve(path);
        // Few lessons name a dialect, and parsing them all would slow down the first verdict.
        if (ignored
            .attempt(() -> CourseFiles.read(file))
            .filter(NAMES_DIALECT.asPredicate())
            .isPresent()) {
          ignored.attempt(() -> addExercises(LessonPage.read(file), found));
        }
      }
    }
    return found;
  }

  private static LessonPage addExercises(LessonPage page, Map<Path, Set<SqlDialect>> found) {
    for (Link link : Markdown.all(page.document(), Link.class)) {
      if (page.dialect() != null && link.getUrl().endsWith("/" + ExerciseReader.TASK_FILE)) {
        found
            .computeIfAbsent(
                LessonLinks.target(link.getUrl().unescape(), page.place(link)),
                task -> EnumSet.noneOf(SqlDialect.class))
            .add(page.dialect());
      }
    }
    return page;
  }
}
