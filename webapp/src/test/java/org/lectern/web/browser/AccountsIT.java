package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.AccountForms.PASSWORD;
import static org.lectern.web.browser.Buttons.press;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

/**
 * A new site's first day in Chromium, on the WAR, with each page held to the accessibility rules.
 */
class AccountsIT {

  private static void check(Page page, String heading) {
    assertThat(page.locator("h1")).hasText(heading);
    page.waitForLoadState();
    Axe.check(page);
  }

  private static void assertLoggedInAs(Page page, String name) {
    assertThat(page.locator(".account summary")).hasText(name);
  }

  @Test
  void theOwnerSetsUpInvitesAndResetsAndALearnerComesAndGoes(@TempDir Path folder)
      throws Exception {
    try (BrowsedSite site = new BrowsedSite(folder, "--course", TestCourse.FOLDER.toString())) {
      Page owner = site.newVisitor();
      owner.navigate(site.firstInstructorLink());
      check(owner, "Set up this site");
      AccountForms.send(owner, "Ines Varga", "ines@example.edu", PASSWORD);
      owner.locator(".account summary").click();
      owner.locator(".account").getByText("People").click();
      press(owner, "Invite an instructor");
      check(owner, "An invitation to teach");

      Page colleague = site.newVisitor();
      colleague.navigate(owner.locator("#secret").textContent());
      AccountForms.send(colleague, "Ben Okafor", "ben@example.edu", PASSWORD);
      assertLoggedInAs(colleague, "Ben Okafor");

      Page learner = site.newVisitor();
      learner.navigate(site.at("lessons/plants"));
      learner.locator(".account").getByText("Log in").click();
      check(learner, "Log in");
      learner.getByText("Sign up").click();
      AccountForms.send(learner, "Zoë O’Neill", "zoe@example.edu", "short");
      assertThat(learner.locator("[name=password][aria-invalid]")).isFocused();
      check(learner, "Sign up");
      assertEquals(1, site.takeComplaints().size(), "the status of the refused form");
      AccountForms.send(learner, "Zoë O’Neill", "zoe@example.edu", PASSWORD);
      assertThat(learner).hasURL(site.at("lessons/plants"));

      owner.navigate(site.at("people?email=zoe@example.edu"));
      check(owner, "People");
      press(owner, "Make a reset link");
      learner.navigate(owner.locator("#secret").textContent());
      check(learner, "Choose a password");
      learner.locator("[name=password]").fill("four loud herons");
      press(learner, "Save and log in");
      assertThat(learner).hasURL(site.at(""));

      learner.navigate(site.at("account"));
      learner.locator("[name=label]").fill("My laptop");
      press(learner, "Make a token");
      learner.getByText("Done").click();
      check(learner, "Your account");
      press(learner, "Revoke");
      press(learner, "Revoke the token");
      assertThat(learner.locator(".notice")).containsText("revoked");
      assertEquals(
          "lectern-data.json",
          learner
              .waitForDownload(() -> learner.getByText("Download my data").click())
              .suggestedFilename());
      learner.locator("[name=confirm]").fill("four loud herons");
      press(learner, "Delete my data");
      check(learner, "You are a guest");

      colleague.locator(".account summary").click();
      press(colleague, "Log out");
      assertThat(colleague.locator(".account")).hasText("Log in");
      assertEquals(List.of(), site.takeComplaints());
    }
  }
}
