package org.lectern.web.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.web.TestCourse;
import org.lectern.web.store.work.Item;

class QueuePriorityTest {
  @Test
  void onlyServletsAndJavaScriptGiveWay() {
    Course course = new CourseFolder(Path.of(".."), Kinds.ALL).course();
    Item servlet = TestCourse.exercise("social-network/profile");
    Item script = TestCourse.exercise("first-steps-in-javascript/wish-list");

    assertThat(
            Stream.of(
                    servlet,
                    script,
                    TestCourse.exercise("joins/medals"),
                    TestCourse.exercise("control-flow/postage"),
                    TestCourse.exercise("since-removed"),
                    TestCourse.question(servlet.id()))
                .filter(item -> !QueuePriority.givesWay(course, item).isZero()))
        .containsExactly(servlet, script);
  }
}
