package org.lectern.grader.author.create;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.kind.registry.Kinds;

class SkeletonTest {
  @TempDir Path folder;

  @Test
  void lessonJoinsItsChapterOrStartsOneAndCommentsStay() throws IOException {
    Skeleton skeleton = new Skeleton(folder);
    skeleton.course();
    Path outline = folder.resolve("lessons/course.yml");
    Files.writeString(outline, Files.readString(outline) + "description: Mine # for now\n");
    skeleton.lesson("outer-joins/left");
    skeleton.lesson("start/next");
    assertThat(new CourseFolder(folder, Kinds.ALL).course().chapters())
        .extracting(
            chapter -> chapter.title() + chapter.lessons().stream().map(Lesson::id).toList())
        .containsExactly("Start[welcome, next]", "Outer joins[left]");
    assertThat(outline).content().contains("# for now");
  }

  @Test
  void nothingIsOverwrittenOrWrittenOutsideTheCourse() throws IOException {
    Skeleton skeleton = new Skeleton(folder);
    skeleton.course();
    assertThatThrownBy(skeleton::course).hasMessageContaining("already exists");
    assertThatThrownBy(() -> skeleton.lesson("other/welcome"))
        .hasMessageContaining("already has the id");
    assertThatThrownBy(() -> skeleton.exercise("start/tall-plants", Kinds.named("java")))
        .hasMessageContaining("already exists");
    assertThatThrownBy(() -> skeleton.exercise("../out", Kinds.named("java")))
        .hasMessageContaining("small letters");
  }
}
