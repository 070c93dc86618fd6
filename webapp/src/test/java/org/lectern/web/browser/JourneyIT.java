package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lectern.web.browser.Cards.button;
import static org.lectern.web.browser.Cards.card;
import static org.lectern.web.browser.Cards.submit;
import static org.lectern.web.browser.Cards.type;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.LoadState;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lectern.web.TestCourse;

/** A learner in Chromium, on the WAR. */
class JourneyIT {
  @RegisterExtension static BrowsedSite site = BrowsedSite.ofTestCourse();

  private final Page page = site.newVisitor();

  @AfterEach
  void theBrowserHadNoComplaint() {
    page.close();
    assertEquals(List.of(), site.takeComplaints());
  }

  @Test
  void aLearnerReadsRunsAnswersAndFindsTheirProgressAfterARestart() throws Exception {
    page.navigate(site.at(""));
    page.getByText("Start the course").click();
    assertThat(page.locator(".prose pre .ace_keyword")).hasText("SELECT");
    button(page.locator(".example"), "Run").click();
    assertThat(page.locator(".example td")).hasText(new String[] {"Chives", "Moss", "Sunflower"});

    Locator sql = card(page, "Tall plants");
    submit(sql, TestCourse.NEARLY_RIGHT_SQL, "Not yet");
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("Not yet");
    button(sql, "Run my code on this data").click();
    assertThat(sql.locator(".rerun-output td"))
        .hasText(sql.locator("tr.extra td:not(.mark)").innerText());
    submit(sql, TestCourse.RIGHT_SQL, "Correct");

    Locator java = card(page, "Double the harvest");
    submit(java, TestCourse.HALF_RIGHT_JAVA, "50% credit");
    submit(java, TestCourse.RIGHT_JAVA, "Correct");
    assertThat(page.locator(".outline .progress")).hasText("2 of 2 solved");

    page.locator("a[rel=next]").click();
    Locator question = card(page, "under the ground");
    question.getByLabel("Carrot").check();
    button(question, "Check").click();
    assertThat(question.locator(".explanation")).containsText("It is a root.");

    site.restart();

    page.navigate(site.at(""));
    assertThat(page.locator(".resume .progress")).hasText("3 of 8 solved");
    page.getByText("Resume: Quiz").click();
    assertThat(question.getByLabel("Carrot")).isChecked();
    page.evaluate("localStorage.clear()");
    page.locator("a[rel=prev]").click();
    assertThat(java.locator(".badge")).isVisible();
    assertThat(java.locator(".ace_content")).hasText(TestCourse.RIGHT_JAVA);
  }

  @Test
  void theEditorRunsMarksAnErrorAndCanBeLeftFromTheKeyboard() {
    page.navigate(site.at("exercises/garden/double"));
    Locator card = card(page, "Double the harvest");
    type(card, "int a = 1;\nint b = nothing;");

    page.keyboard().press("ControlOrMeta+Enter");
    assertThat(card.locator(".fault-line")).hasText("2");
    assertThat(card.locator(".fault")).isVisible();
    page.keyboard().press("Space");
    assertThat(card.locator(".fault")).hasCount(0);

    page.keyboard().press("Escape");
    page.keyboard().press("Tab");
    assertThat(button(card, "Run")).isFocused();
  }

  @Test
  void noKeyFoldsCodeOutOfSight() {
    page.navigate(site.at("exercises/garden/double"));
    Locator card = card(page, "Double the harvest");
    type(card, "int twice(int n) {\n  return 2 * n;\n}");
    assertThat(card.locator(".ace_keyword")).containsText(new String[] {"return"});

    for (String keys : List.of("Alt+l", "F2", "Alt+F2", "Alt+0")) {
      page.keyboard().press("ControlOrMeta+Home");
      page.keyboard().press("End");
      page.keyboard().press(keys);
      page.evaluate("new Promise((drawn) => requestAnimationFrame(drawn))");
      assertEquals(0, card.locator(".ace_fold").count(), keys);
    }
  }

  @Test
  void aDraftOutlivesALostConnectionAndALostCookieUntilItIsReset() {
    page.navigate(site.at("exercises/garden/tall-plants"));
    Locator card = card(page, "Tall plants");
    page.waitForLoadState(LoadState.NETWORKIDLE);
    page.context().setOffline(true);
    submit(card, "SELECT 'half done'", "Lectern did not reply");
    page.context().setOffline(false);
    page.context().clearCookies();
    button(card, "Submit").click();
    assertThat(card.locator(".headline")).hasText("This page has expired");
    assertFalse(site.takeComplaints().isEmpty());

    page.reload();
    assertThat(card.locator(".ace_content")).hasText("SELECT 'half done'");
    button(card, "Reset").click();
    page.reload();
    assertThat(card.locator(".ace_content")).hasText("SELECT name FROM plants;");
  }

  @Test
  void hintsAppearOneAtATime() {
    page.navigate(site.at("exercises/garden/tall-plants"));
    Locator hint = button(card(page, "Tall plants"), "Hint");

    hint.click();
    assertThat(page.locator(".hint .prose")).hasText(new String[] {"Filter the rows."});
    hint.click();
    assertThat(page.locator(".hint").nth(1)).isFocused();
    assertThat(hint).isHidden();
  }

  @Test
  void linesCanBeOrderedByKeyboardAndByDragging() {
    page.navigate(site.at("lessons/quiz"));
    Locator card = card(page, "Put the jobs in order");
    Locator lines = card.locator(".lines code");

    button(card, "Move down: dig();").focus();
    page.keyboard().press("Enter");
    page.keyboard().press("ArrowDown");
    assertThat(lines.last()).hasText("dig();");
    assertThat(page.getByRole(AriaRole.STATUS)).hasText("Line 3 of 3");
    card.getByText("reap();").dragTo(lines.last());
    assertThat(lines.last()).hasText("reap();");
    button(card, "Move up: dig();").press("Space");

    button(card, "Check").click();
    assertThat(card.locator(".badge")).isVisible();
  }

  @Test
  void nothingSpillsOffAPhonesScreen() {
    page.setViewportSize(340, 700);
    page.navigate(site.at("lessons/plants"));
    submit(
        card(page, "Tall plants"), "SELECT CONCAT(name, REPEAT('-', 90)) FROM plants", "Not yet");

    assertEquals(340, page.evaluate("document.documentElement.scrollWidth"));
  }
}
