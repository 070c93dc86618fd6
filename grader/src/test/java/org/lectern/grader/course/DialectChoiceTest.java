package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;
import org.lectern.grader.kind.registry.Kinds;

class DialectChoiceTest {
  private static final String BODY =
      "```sql run\nSELECT name FROM plants\n```\n\n[Try](../exercises/tall/exercise.md)\n";

  @TempDir Path folder;
  private TestCourse files;

  @BeforeEach
  void writeCourse() {
    files = new TestCourse(folder).withSql();
    outline("");
    lesson("one", "", BODY);
    lesson("two", "", "Text.");
  }

  private void outline(String field) {
    files.file(
        "lessons/course.yml",
        "title: T\n" + field + "\nchapters:\n  - title: C\n    lessons: [one.md, two.md]\n");
  }

  private void lesson(String id, String field, String body) {
    files.file(
        "lessons/" + id + ".md",
        "---\nid: %s\ntitle: T\ndatabase: garden\n%s\n---\n%s".formatted(id, field, body));
  }

  private CourseFolder open() {
    return new CourseFolder(folder, Kinds.ALL);
  }

  private void assertDialects(SqlDialect exercise, SqlDialect example) {
    assertThat(open().exercise("tall").exercise().dialect()).isEqualTo(exercise);
    assertThat(open().course().blocks(Example.class).get(0).setting().dialect()).isEqualTo(example);
  }

  @Test
  void theNearestDialectWins() {
    assertDialects(SqlDialect.MARIADB, SqlDialect.MARIADB);

    outline("dialect: MySQL");
    assertDialects(SqlDialect.MYSQL, SqlDialect.MYSQL);

    lesson("one", "dialect: derby", BODY);
    assertDialects(SqlDialect.DERBY, SqlDialect.DERBY);

    files.file(
        "exercises/tall/exercise.md",
        "---\ntitle: T\nkind: sql\ndatabase: garden\ndialect: mariadb\n---\nList them.\n");
    assertDialects(SqlDialect.MARIADB, SqlDialect.DERBY);
  }

  @Test
  void exerciseInLessonsOfTwoDialectsMustNameItsOwn() {
    lesson("one", "dialect: derby", BODY);
    lesson("two", "dialect: mysql", BODY);

    assertThatThrownBy(() -> open().exercise("tall"))
        .hasMessageContaining("lessons for mysql and derby");
  }

  @Test
  void misspeltDialectIsNamed() {
    outline("dialect: derbi");

    assertThatThrownBy(this::open)
        .hasMessageContaining("course.yml:2")
        .hasMessageContaining("Did you mean derby?");
  }
}
