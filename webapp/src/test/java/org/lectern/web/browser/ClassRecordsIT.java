package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lectern.web.browser.AccountForms.PASSWORD;
import static org.lectern.web.browser.AccountForms.register;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

/** In Chromium: a roster's link, a deleted account's record, and Back after a log-out. */
class ClassRecordsIT {

  private static void press(Page page, String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .first()
        .click();
  }

  @Test
  void aClassKnowsItsLearnersKeepsTheirWorkAndShowsNothingAfterALogOut(@TempDir Path folder)
      throws Exception {
    try (BrowsedSite site = new BrowsedSite(folder, "--course", TestCourse.FOLDER.toString())) {
      Page ines = site.newVisitor();
      register(ines, site.firstInstructorLink(), "Ines Varga", "ines@example.edu");
      String room = makeClass(site, ines);

      Page mo = site.newVisitor();
      register(mo, site.at("sign-up"), "mo", "mo@example.edu");
      mo.navigate(site.at(ines.getByText("this link").getAttribute("href")));
      press(mo, "Join the class");
      assertThat(mo.locator("h1")).hasText("Gardening");
      ines.reload();
      Axe.check(ines);
      press(ines, "Confirm mo");
      assertThat(ines.locator("tbody th")).hasText(new String[] {"Mo Said", "Zoe Berg"});

      press(ines, "Link to join");
      String link = ines.locator("#secret").textContent();
      Page zoe = site.newVisitor();
      zoe.navigate(link);
      Axe.check(zoe);
      zoe.getByLabel("Password").fill(PASSWORD);
      press(zoe, "Join the class");
      assertThat(zoe).hasURL(room);

      zoe.getByText("Homework").click();
      zoe.getByLabel("Carrot").check();
      press(zoe, "Check");
      assertThat(zoe.locator(".page-head .total")).containsText("1 of 1 point");
      zoe.navigate(site.at("account"));
      assertThat(zoe.locator("main")).containsText("keeps its record of your assigned work");
      zoe.locator("[name=confirm]").fill(PASSWORD);
      press(zoe, "Delete my data");
      assertThat(zoe.locator("h1")).hasText("You are a guest");

      ines.navigate(room + "/gradebook");
      assertThat(ines.locator("tbody tr").last()).containsText("Zoe Berg");
      assertThat(ines.locator("tbody tr").last()).containsText("100%");
      ines.waitForDownload(() -> ines.getByText("Export CSV").click());
      ines.locator(".account summary").click();
      press(ines, "Log out");
      assertThat(ines.locator(".account")).hasText("Log in");

      ines.goBack();
      assertThat(ines.locator("h1")).hasText("Log in");
      // Back, and a download that is resumed, take whatever the cache has.
      assertNotCached(ines, room + "/gradebook.csv");
    }
  }

  private static void assertNotCached(Page page, String address) {
    Object text =
        page.evaluate("at => fetch(at, {cache: 'force-cache'}).then(r => r.text())", address);
    Assertions.assertThat((String) text).contains("Log in").doesNotContain("Zoe Berg");
  }

  /** With one question set and a roster of two. Gives its address. */
  private static String makeClass(BrowsedSite site, Page ines) {
    ines.navigate(site.at("classes"));
    ines.locator("[name=name]").fill("Gardening");
    ines.getByLabel("Time zone").selectOption("UTC");
    press(ines, "Make the class");
    assertThat(ines.locator("h1")).hasText("Gardening");
    String room = ines.url().replaceFirst("\\?.*", "");

    LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MINUTES);
    ines.navigate(room + "/assignments/new");
    ines.locator("[name=title]").fill("Homework");
    ines.locator("[name=opens]").fill(now.minusDays(1).toString());
    ines.locator("[name=due]").fill(now.plusDays(1).toString());
    ines.locator("[name=item][value='QUESTION:root']").evaluate("box => box.click()");
    press(ines, "Set the assignment");
    assertThat(ines.locator("h1")).containsText("Homework");

    ines.navigate(room + "/learners");
    String roster = "Name,Email\nMo Said,mo@example.edu\nZoe Berg,zoe@example.edu\n";
    ines.getByLabel("CSV file")
        .setInputFiles(new FilePayload("roster.csv", "text/csv", roster.getBytes(UTF_8)));
    press(ines, "Preview");
    assertThat(ines.locator("h1")).containsText("Preview");
    press(ines, "Import");
    return room;
  }
}
