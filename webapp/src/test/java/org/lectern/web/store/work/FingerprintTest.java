package org.lectern.web.store.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;

class FingerprintTest {
  private static final String LESSON =
      """
      ---
      id: one
      title: One
      database: shop
      ---

      ```question
      id: predicted
      kind: output
      language: sql
      ask: What is the result?
      code: SELECT 1
      explain: One.
      ```
      """;

  @TempDir private Path folder;

  /** A site takes an item with another fingerprint for a changed one, and regrades its answers. */
  @Test
  void unchangedItemsKeepTheFingerprintsThatSitesHaveStored() throws IOException {
    write("lessons/course.yml", "title: T\nchapters:\n  - title: C\n    lessons: [one.md]");
    write("lessons/one.md", LESSON);
    write("exercises/databases/shop/schema.sql", "CREATE TABLE items (id INT)");
    write("exercises/shared/webapp/style.css", "");
    exercise("query", "sql\ndatabase: shop\ncolumns: [typed, named]\nunknown:", "solution.sql");
    exercise(
        "jdbc", "java\ntolerance: .50", "solution.jsh", "data.sql", "given/a.jsh", "page.html");
    write("exercises/jdbc/schema.sql", "");
    exercise(
        "servlet",
        "Java\nservlet: /a\nbuilds-on: [shared, jdbc]",
        "solution.jsh",
        "tests.jsh",
        "given/a.jsh",
        "webapp/WEB-INF/a.jsp");
    exercise("script", "javascript", "solution.js", "tests.js", "page.html", "replies.json");
    exercise("view", "jsp\nkeep: a", "solution.jsp", "model.json", "includes/top/a.jspf");
    Course course = new CourseFolder(folder, Kinds.ALL).course();

    Stream<Item> exercises =
        course.exercises().keySet().stream().map(id -> Item.exercise(course, id));
    List<String> fingerprints =
        Stream.concat(exercises, Stream.of(Item.question(course, "predicted")))
            .map(item -> item.id() + " " + Fingerprint.of(course, item))
            .toList();
    assertThat(fingerprints)
        .containsExactly(
            "jdbc d252f0a59cf81caeea76497dda808e60b25c177bc6e0337ab93c62215dc107fa",
            "query 67c7414dc2c99ef8d1df07f6be8b7d1ca9a08144092f80cfa2f7fb167c266c71",
            "script a8f36ea1a7f0a76ddba54a456c1138f36cc7a48b63aaddc5819134dcf003c7fa",
            "servlet 2308b7ad980bfb3fa7ab33213e75968a3166efc217f116775f22b45acb80feab",
            "view 11619a57518d56e3819e9f2e94d8e6c7219854c45dbbc8ae0e5d95eccd6bc5c7",
            "predicted 57e61b1dcc1936c28df57cc2a8f6a67985618141fe71988ee2df19c206f381c9");
  }

  private void exercise(String id, String kindAndOptions, String... files) throws IOException {
    write("exercises/" + id + "/exercise.md", "---\ntitle: T\nkind: " + kindAndOptions + "\n---");
    for (String file : files) {
      write("exercises/" + id + "/" + file, "<" + file + ">");
    }
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }
}
