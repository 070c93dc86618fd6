package org.lectern.grader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a course folder for a test. */
public record TestCourse(Path folder) {
  public TestCourse file(String path, String text) {
    return bytes(path, text.getBytes(UTF_8));
  }

  public TestCourse bytes(String path, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.write(folder.resolve(path), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the database "garden", and the exercise "tall" on it. */
  public TestCourse withSql() {
    return file(
            "exercises/databases/garden/schema.sql",
            "CREATE TABLE plants (id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, height INT NOT NULL);")
        .file(
            "exercises/databases/garden/data.sql",
            "INSERT INTO plants VALUES (1, 'fern', 40), (2, 'birch', 900);")
        .file(
            "exercises/tall/exercise.md",
            "---\ntitle: Tall\nkind: sql\ndatabase: garden\n---\nList the tall plants.\n")
        .file("exercises/tall/solution.sql", "SELECT name FROM plants WHERE height > 100");
  }

  /** Adds the exercise "numbers/twice". */
  public TestCourse withJava() {
    return file(
            "exercises/numbers/twice/exercise.md",
            "---\ntitle: Twice\nkind: java\n---\nWrite twice.\n")
        .file("exercises/numbers/twice/solution.jsh", "int twice(int n) { return n * 2; }")
        .file(
            "exercises/numbers/twice/tests.jsh",
            "@Test void doubles() { assertEquals(6, twice(3)); }");
  }

  /** Adds the only lesson, "one", whose body starts on line 6. */
  public TestCourse withLesson(String body) {
    return file(
            "lessons/course.yml",
            "title: Plants\nchapters:\n  - title: Start\n    lessons: [start/one.md]\n")
        .file("lessons/start/one.md", "---\nid: one\ntitle: One\ndatabase: garden\n---\n" + body);
  }
}
