package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.Cards.assertCode;
import static org.lectern.web.browser.Cards.button;
import static org.lectern.web.browser.Cards.card;
import static org.lectern.web.browser.Cards.submit;
import static org.lectern.web.browser.Cards.type;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.LoadState;
import com.microsoft.playwright.options.Media;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lectern.web.TestCourse;

/** A learner's aids in Chromium, with each kind of page held to the accessibility rules. */
class StudyIT {
  private static final String STARTER = "SELECT name FROM plants;\n";

  @RegisterExtension static BrowsedSite site = BrowsedSite.ofTestCourse();

  private final Page page = site.newVisitor();
  private final Locator sql = card(page, "Tall plants");
  private final List<String> requested = new ArrayList<>();

  @BeforeEach
  void noteRequests() {
    page.onRequest(request -> requested.add(request.url()));
  }

  @AfterEach
  void nothingCameFromAnotherHostAndTheBrowserHadNoComplaint() {
    page.close();
    requested.removeIf(url -> url.startsWith(site.at("")) || url.startsWith("data:"));
    assertEquals(List.of(), requested);
    assertEquals(List.of(), site.takeComplaints());
  }

  private void follow(String link) {
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link)).first().click();
    page.waitForLoadState();
  }

  @Test
  void theFrontPageLeadsToASearchWhichLeadsToThePlaceInALesson() {
    page.navigate(site.at(""));
    Axe.check(page);
    follow("Search");
    assertThat(page.getByRole(AriaRole.SEARCHBOX)).isFocused();
    page.keyboard().insertText("centimetres");
    assertThat(page.locator("#hits mark")).hasText("centimetres");
    Axe.check(page);
    follow("Tall plants");
    assertThat(sql).isInViewport();
    page.waitForLoadState(LoadState.NETWORKIDLE);
    follow("Contents");
    assertThat(page.locator(".resume a")).hasText("Resume: Plants");
    Axe.check(page);
  }

  @Test
  void aPageThatIsNotThereOffersASearch() {
    page.navigate(site.at("lessons/morning"));
    Axe.check(page);
    assertEquals(1, site.takeComplaints().size(), "the status of the page");
    page.getByRole(AriaRole.SEARCHBOX).fill("mornig");
    page.keyboard().press("Enter");
    follow("morning");
    assertThat(page.locator("#hits h2")).hasText("Rows & beds");
  }

  @Test
  void namesAreCompletedOnTabButNotOnEnter() {
    page.navigate(site.at("exercises/" + TestCourse.SQL));
    page.waitForLoadState(LoadState.NETWORKIDLE);
    Locator options = page.locator(".ace_autocomplete:visible .ace_line");
    type(sql, "SELECT ");
    page.keyboard().type("na");
    assertThat(options).hasText(new String[] {"name plants"});
    page.keyboard().press("Enter");
    assertCode(sql, "SELECT na\n");
    type(sql, "SELECT * FROM ");
    page.keyboard().type("pl");
    assertThat(options).hasText(new String[] {"plants table"});
    page.keyboard().press("Tab");
    page.keyboard().insertText(" AS p WHERE p");
    page.keyboard().type(".");
    assertThat(options).hasText(new String[] {"height plants", "id plants", "name plants"});
    page.keyboard().press("ArrowDown");
    Axe.check(page);
    page.keyboard().press("Control+Space");
    assertThat(options).hasCount(3);
    page.keyboard().press("Tab");
    assertCode(sql, "SELECT * FROM plants AS p WHERE p.height");
  }

  @Test
  void anEarlierAttemptIsReopenedWithItsVerdictAndItsErrorMarked() {
    page.navigate(site.at("lessons/plants"));
    submit(sql, "SELECT name\nFROM plnts", "This does not run");
    submit(sql, TestCourse.NEARLY_RIGHT_SQL, "Not yet");
    submit(card(page, "Double the harvest"), TestCourse.HALF_RIGHT_JAVA, "50% credit");
    sql.getByText("Sample rows").click();
    button(sql, "Attempts").press("Enter");
    assertThat(sql.locator(".drawer")).isFocused();
    Axe.check(page);
    button(sql, "Reopen attempt 1").press("Enter");
    assertCode(sql, "SELECT name\nFROM plnts");
    assertThat(sql.locator(".headline")).hasText("This does not run");
    assertThat(sql.locator(".fault-line")).hasText("2");
    page.keyboard().press("ControlOrMeta+Z");
    assertCode(sql, TestCourse.NEARLY_RIGHT_SQL);
  }

  @Test
  void givingUpIsAskedFirstAndThenShowsTheSolutionAndWhy() {
    page.navigate(site.at("exercises/" + TestCourse.SQL));
    button(sql, "Solution").click();
    button(sql, "Keep trying").click();
    assertThat(button(sql, "Solution")).isFocused();
    assertThat(sql.getByText("Solution seen")).isHidden();
    button(sql, "Hint").click();
    button(sql, "Solution").click();
    button(sql, "Show the solution").click();
    assertThat(sql.locator(".solution")).containsText("A metre itself");
    assertThat(sql.getByText("Solution seen")).isVisible();
    submit(sql, TestCourse.RIGHT_SQL, "Correct");
    Axe.check(page);
  }

  @Test
  void aMissedQuestionWaitsOnTheReviewPage() {
    page.navigate(site.at("lessons/quiz"));
    Locator question = card(page, "under the ground");
    question.getByLabel("Tomato").check();
    button(question, "Check").click();
    assertThat(question.locator(".headline")).hasText("Not quite.");
    Axe.check(page);
    follow("Review");
    Axe.check(page);
    follow("Practise early");
    assertThat(question.getByLabel("Tomato")).not().isChecked();
    question.getByLabel("Carrot").check();
    button(question, "Check").click();
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("It comes back in a day.");
    Axe.check(page);
  }

  @Test
  void aDraftFollowsAGuestIntoAnAccountOutlivesItsSessionAndIsShownToNobodyElse() {
    page.navigate(site.at("exercises/" + TestCourse.SQL));
    type(sql, "SELECT 'half done'");
    follow("Log in");
    follow("Sign up");
    page.locator("[name=name]").fill("Ines Varga");
    enterCredentials();
    assertCode(sql, "SELECT 'half done'");
    page.context().clearCookies();
    submit(sql, "SELECT 'nearly done'", "Log in to submit this answer");
    assertEquals(1, site.takeComplaints().size(), "the status of the refused answer");
    page.reload();
    assertCode(sql, STARTER);
    follow("Log in");
    enterCredentials();
    page.getByText("Discard them", new Page.GetByTextOptions().setExact(true)).click();
    assertCode(sql, "SELECT 'nearly done'");
  }

  private void enterCredentials() {
    page.locator("[name=email]").fill("ines@example.edu");
    page.locator("[name=password]").fill("three quiet herons");
    page.keyboard().press("Enter");
  }

  @Test
  void aLessonIsReadableBeforeAnyScriptHasLoaded() {
    page.route(
        "**/*.js",
        route ->
            route.fulfill(
                new Route.FulfillOptions().setContentType("text/javascript").setBody("")));
    page.navigate(site.at("lessons/plants"));
    assertThat(page.getByText("Water in the morning.")).isVisible();
    assertThat(sql.locator(".diagram svg")).isVisible();
    assertThat(sql.locator("[name=code]")).isVisible();
    assertCode(sql, STARTER);
  }

  @Test
  void paperGetsAllOfTheCodeAndNoneOfTheControls() {
    page.navigate(site.at("lessons/plants"));
    type(sql, "SELECT 1;\n".repeat(50));
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator("button:visible, nav:visible")).hasCount(0);
    Locator code = sql.locator("[name=code]");
    assertThat(code).isVisible();
    assertEquals(code.evaluate("it => it.scrollHeight"), code.evaluate("it => it.clientHeight"));
  }
}
