package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.web.store.work.Item;

class QueuePriorityTest {
  @Test
  void onlyServletsAndJavaScriptGiveWay() {
    Course course = new CourseFolder(Path.of(".."), Kinds.ALL).course();
    Item servlet = Item.exercise("social-network/profile");
    Item script = Item.exercise("first-steps-in-javascript/wish-list");

    assertThat(
            Stream.of(
                    servlet,
                    script,
                    Item.exercise("joins/medals"),
                    Item.exercise("control-flow/postage"),
                    Item.exercise("since-removed"),
                    Item.question(servlet.id()))
                .filter(item -> !QueuePriority.givesWay(course, item).isZero()))
        .containsExactly(servlet, script);
  }
}
