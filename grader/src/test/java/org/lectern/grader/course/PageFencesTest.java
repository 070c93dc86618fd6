package org.lectern.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.TestCourse;
import org.lectern.grader.kind.registry.Kinds;

class PageFencesTest {
  @Test
  void pageAndRepliesServeOnlyTheExampleDirectlyBeneathThem(@TempDir Path folder) {
    String example = "```javascript run\nf();\n```\n\n";
    new TestCourse(folder)
        .withSql()
        .withLesson("```html page\n<p>\n```\n\n```json replies\n[]\n```\n\n" + example + example);
    Lesson lesson = new CourseFolder(folder, Kinds.ALL).course().lessons().get(0);
    assertThat(lesson.blocks(Example.class))
        .extracting(each -> each.setting().files().byPath())
        .containsExactly(Map.of("page.html", "<p>", "replies.json", "[]"), Map.of());
  }

  @Test
  void aFenceCanNameTheFileThatItHolds(@TempDir Path folder) {
    new TestCourse(folder)
        .withSql()
        .withLesson("```jsp file=includes/top.jsp\n<nav>\n```\n\n```jsp run\n<p>\n```\n");
    Lesson lesson = new CourseFolder(folder, Kinds.ALL).course().lessons().get(0);
    assertThat(lesson.blocks(Example.class).get(0).setting().files().byPath())
        .isEqualTo(Map.of("includes/top.jsp", "<nav>"));
  }
}
