package org.lectern.grader.course;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files of a course that learners may get to see: not hidden tests or tests.jsh, and not right/
 * or wrong/.
 */
public final class ShownFiles {
  private static final int MAX_DEPTH = 32;
  private static final Pattern SHOWN =
      Pattern.compile(
          ".*/(exercise\\.md|(starter|solution)\\.\\w+|(schema|data)\\.sql|page\\.html"
              + "|(model|replies)\\.json|given/[^/]*\\.jsh|(webapp|includes)/.*|src/(main|starter|given|test)/.*)");

  private ShownFiles() {}

  /** Each file's text, by its path from the course's folder. */
  public static Map<String, String> of(Course course) {
    Map<String, String> texts = new TreeMap<>();
    for (Lesson lesson : course.lessons()) {
      texts.put(
          CourseFiles.relative(course.folder(), lesson.file()), CourseFiles.read(lesson.file()));
    }
    // A file that cannot be read is one that no exercise uses, or the course would not have loaded.
    ProblemCollector unused = new ProblemCollector();
    for (Path file : CourseFiles.find(course.folder().resolve("exercises"), MAX_DEPTH, "")) {
      String path = CourseFiles.relative(course.folder(), file);
      if (SHOWN.matcher(path).matches()) {
        unused.attempt(() -> CourseFiles.read(file)).ifPresent(text -> texts.put(path, text));
      }
    }
    return texts;
  }
}
