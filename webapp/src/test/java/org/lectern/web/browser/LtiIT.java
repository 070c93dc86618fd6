package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.Patience;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.lti.MockLms;

/** From an LMS's link to the grade in the LMS. The LMS is another site, and frames Lectern. */
class LtiIT {
  @Test
  void aGradeReachesTheLmsThroughAnOutage(@TempDir Path folder) throws Exception {
    try (BrowsedSite site = new BrowsedSite(folder, "--course", TestCourse.FOLDER.toString());
        MockLms lms = new MockLms(site.at(""))) {
      register(site, lms);
      Page teacher = open(site, lms, "tess", "Instructor");
      Buttons.press(teacher, "Make the class");
      teacher.getByText("New assignment").first().click();
      teacher.locator("[name=title]").fill("Homework");
      teacher
          .locator("details:has([value='" + TaughtClass.SQL + "'])")
          .evaluate("group => group.open = true");
      teacher.locator("[value='" + TaughtClass.SQL + "']").check();
      Buttons.press(teacher, "Set the assignment");

      Page editor = site.newVisitor();
      editor.navigate(lms.framing(lms.deepLink("tess", "Instructor")));
      FrameLocator dialog = editor.frameLocator("iframe");
      assertThat(dialog.locator("h1")).hasText("Choose what the link opens");
      dialog.getByText("Homework").click();
      assertThat(dialog.locator("p")).hasText("Added Homework");

      Page ana = open(site, lms, "ana", "Learner");
      assertThat(ana.locator("h1")).containsText("Homework");
      teacher.locator(".tabs").getByText("LMS").click();
      reloadUntil(teacher, "0 sent, 0 waiting");
      lms.down = true;
      Cards.submit(ana.locator(".card"), TestCourse.RIGHT_SQL, "Correct");
      reloadUntil(teacher, "0 sent, 1 waiting", "<i>ana Homework 5");
      reloadUntil(teacher, "5 Lectern got no access token. The LMS replied with status 503");

      lms.down = false;
      reloadUntil(teacher, "1 sent, 0 waiting");
      Assertions.assertEquals("5.0/5.0", lms.score("ana"));
    }
  }

  private static void register(BrowsedSite site, MockLms lms) throws Exception {
    Page owner = site.newVisitor();
    AccountForms.register(owner, site.firstInstructorLink(), "Olu", "olu@example.edu");
    owner.locator(".menu summary").click();
    owner.getByText("LMS platforms").click();
    owner.locator("[name=invited]").fill(lms.origin);
    Buttons.press(owner, "Make a registration link");
    String link = owner.locator("#registration-link").innerText();
    owner.navigate(
        link + "?registration_token=invited&openid_configuration=" + lms.origin + "/config");
    assertThat(owner.locator("h1")).hasText("Lectern is registered");
  }

  /** Follows the LMS's link, and returns the window that opens. */
  private static Page open(BrowsedSite site, MockLms lms, String user, String role) {
    Page course = site.newVisitor();
    course.navigate(lms.framing(lms.launch(user, role)));
    Locator button = course.frameLocator("iframe").getByText("Open Lectern");
    assertThat(button).isVisible();
    Page window = course.context().waitForPage(button::click);
    assertThat(window.locator(".masthead")).isVisible();
    return window;
  }

  private static void reloadUntil(Page page, String... texts) throws Exception {
    Patience.until(
        String.join(" and ", texts),
        () -> {
          page.waitForTimeout(300);
          page.reload();
          String shown = page.locator("main").innerText().replaceAll("\\s+", " ");
          return Optional.of(shown).filter(all -> Stream.of(texts).allMatch(all::contains));
        });
  }
}
