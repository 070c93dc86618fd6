package org.lectern.grader.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code lessons/course.yml} says: the course's settings, and the order of its lessons. */
record CourseOutline(
    String title, String description, int javaLevel, SqlDialect dialect, List<Entry> chapters) {
  static final String FILE = "course.yml";

  private static final int DEFAULT_JAVA_LEVEL = 17;

  /** A chapter, with its lessons' paths under {@code lessons/}. */
  record Entry(int number, String part, String title, List<String> lessons, FileLocation place) {}

  static CourseOutline read(Path lessons) {
    Path file = lessons.resolve(FILE);
    if (!Files.exists(file)) {
      return new CourseOutline("Lectern", "", DEFAULT_JAVA_LEVEL, SqlDialect.DEFAULT, List.of());
    }
    YamlFields fields = YamlFields.parse(CourseFiles.read(file), new FileLocation(file, 1));
    fields.allowOnly("title", "description", "java", SqlDialect.FIELD, "chapters");
    List<Entry> chapters = new ArrayList<>();
    int number = 0;
    String part = "";
    for (YamlFields chapter : fields.mappings("chapters")) {
      chapter.allowOnly("title", "part", "number", "lessons");
      number = wholeNumber(chapter, "number", number + 1);
      part = chapter.text("part", part);
      chapters.add(
          new Entry(
              number,
              part,
              chapter.text("title"),
              chapter.texts("lessons"),
              chapter.place("lessons")));
    }
    int javaLevel = wholeNumber(fields, "java", DEFAULT_JAVA_LEVEL);
    int newest = Runtime.version().feature();
    if (javaLevel < DEFAULT_JAVA_LEVEL || javaLevel > newest) {
      throw fields.fault(
          "java",
          "the language level must be at least %s, and no higher than this JDK, which is %s."
              .formatted(DEFAULT_JAVA_LEVEL, newest));
    }
    return new CourseOutline(
        fields.text("title"),
        fields.text("description", ""),
        javaLevel,
        SqlDialect.in(fields).orElse(SqlDialect.DEFAULT),
        chapters);
  }

  private static int wholeNumber(YamlFields fields, String key, int otherwise) {
    String text = fields.text(key, Integer.toString(otherwise));
    if (!text.matches("[0-9]{1,4}")) {
      throw fields.fault(key, key + " must be a whole number, not \"" + text + "\".");
    }
    return Integer.parseInt(text);
  }
}
