package org.lectern.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lectern.grader.course.CourseFolder;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.kind.registry.Kinds;
import org.lectern.web.Guest;

/** The pages of the course itself, which has kinds of card that the tests' small course lacks. */
class EveryLessonIT {
  @RegisterExtension static BrowsedSite site = BrowsedSite.ofOwnCourse();

  @Test
  void everyLessonIsServedUnderItsTitle() throws Exception {
    Guest guest = new Guest(URI.create(site.at("")));
    for (Lesson lesson : new CourseFolder(Path.of(".."), Kinds.ALL).course().lessons()) {
      assertThat(guest.get("lessons/" + lesson.id()).texts("h1")).containsExactly(lesson.title());
    }
  }

  @Test
  void aViewIsShownWithItsModelAndIncludesAndItsCounterexampleCanBeRun() throws Exception {
    Guest guest = new Guest(URI.create(site.at("")));

    assertThat(guest.get("exercises/templates/shop-frame").texts(".samples summary"))
        .contains("The sample model", "includes/top.jsp");
    Guest.Reply wrong = guest.graded(guest.submit("templates/shop-frame", "<p>"));
    assertThat(wrong.html().select("[data-rerun]").attr("data-rerun")).contains("Ida Brandt");
  }
}
