package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.AccountForms.PASSWORD;
import static org.lectern.web.browser.Cards.assertCode;
import static org.lectern.web.browser.Cards.button;
import static org.lectern.web.browser.Cards.card;
import static org.lectern.web.browser.Cards.submit;
import static org.lectern.web.browser.Cards.type;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.LoadState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

/** What a learner typed or sent outlives reloads, slow runs and the end of a session. */
class KeptWorkIT {
  private static final String STARTER = "SELECT name FROM plants;\n";
  private static final String EXAMPLES =
      """

      ```java run
      System.out.println(1);
      ```

      ```java run
      System.out.println(1);
      ```

      ```javascript run
      console.log(1);
      ```

      ```jsp run
      <p>${1}</p>
      ```
      """;

  @TempDir static Path folder;
  @AutoClose private static BrowsedSite site;

  private final Page page = site.newVisitor();
  private final Locator sql = card(page, "Tall plants");
  private final String email = UUID.randomUUID() + "@example.edu";

  @BeforeAll
  static void start() throws Exception {
    Path course = TestCourse.withSqlSolution(folder.resolve("course"), TestCourse.RIGHT_SQL);
    Files.writeString(
        course.resolve("lessons/garden/plants.md"), EXAMPLES, StandardOpenOption.APPEND);
    site = new BrowsedSite(folder, "--course", course.toString());
  }

  @AfterEach
  void noScriptFailed() {
    page.close();
    assertEquals(
        List.of(),
        site.takeComplaints().stream().filter(said -> !said.contains("status of 40")).toList());
  }

  private void openExercise() {
    page.navigate(site.at("exercises/" + TestCourse.SQL));
  }

  private void enter(String address, String password) {
    page.locator("[name=email]").fill(address);
    page.locator("[name=password]").fill(password);
    page.locator("[name=password]").press("Enter");
  }

  private void signUp(String address) {
    AccountForms.register(page, site.at("sign-up"), "Ines", address);
    page.waitForURL(site.at(""));
  }

  private void logOut() {
    page.locator(".account summary").click();
    button(page.locator(".account"), "Log out").click();
    assertThat(page.locator(".account")).hasText("Log in");
  }

  /** Posts a form as another tab would, and leaves this page as it is. */
  private void inAnotherTab(String path, String fields) {
    page.evaluate(
        """
        async ([path, fields]) => {
          const csrf = /data-csrf="([^"]+)"/.exec(await (await fetch("/")).text())[1];
          await fetch(path, { method: "POST", body: new URLSearchParams(`${fields}&csrf=${csrf}`) });
        }""",
        List.of(path, fields));
  }

  @Test
  void anAnswerSentAfterSomeoneElseLoggedInIsGradedWhenItsAuthorLogsIn() {
    signUp(email);
    openExercise();
    inAnotherTab("/log-out", "");
    inAnotherTab("/sign-up", "name=Ben&email=ben" + email + "&password=" + PASSWORD);

    submit(sql, TestCourse.RIGHT_SQL, "Log in to submit this answer");
    assertThat(sql.locator(".badge")).isHidden();
    Axe.check(page);
    button(sql, "Attempts").click();
    assertThat(sql.locator(".drawer")).containsText("Each answer that you submit is kept here.");
    sql.locator(".outcome")
        .getByText("Log in", new Locator.GetByTextOptions().setExact(true))
        .click();
    enter(email, PASSWORD);

    assertThat(sql.locator(".headline")).hasText("Correct");
    assertCode(sql, TestCourse.RIGHT_SQL);
  }

  @Test
  void aPageWhoseAccountLoggedInAgainStillSubmits() {
    signUp(email);
    openExercise();
    inAnotherTab("/log-in", "email=" + email + "&password=" + PASSWORD);

    submit(sql, TestCourse.RIGHT_SQL, "Correct");
  }

  @Test
  void aResponseSentWithNoCookieIsOfferedAtTheLogIn() {
    signUp(email);
    page.navigate(site.at("lessons/quiz"));
    page.waitForLoadState(LoadState.NETWORKIDLE);
    page.context().clearCookies();
    Locator question = card(page, "under the ground");
    question.getByLabel("Carrot").check();
    button(question, "Check").click();
    question.locator("a.button").click();
    enter(email, PASSWORD);

    assertThat(page.locator("h1")).hasText("Answers that wait for you");
    Axe.check(page);
    assertThat(page.locator(".held-answer")).containsText("under the ground?");
    assertThat(page.locator(".held-answer pre")).hasText("Carrot");
    button(page.locator("main"), "Submit them").click();
    assertThat(question.locator(".explanation")).containsText("It is a root.");
  }

  @Test
  void aGuestsDraftStaysOutOfTheAccountUnlessTheBoxIsTicked() {
    signUp(email);
    logOut();
    openExercise();
    type(sql, "SELECT 'a guest'");
    Locator keep = page.locator("[name=keep]");

    page.locator(".account").getByText("Log in").click();
    keep.uncheck();
    enter(email, "a wrong password");
    assertThat(page.locator("small.error")).isVisible();
    assertThat(keep).not().isChecked();
    enter(email, PASSWORD);
    assertThat(sql.locator(".ace_content")).hasText(STARTER);
    type(sql, "SELECT 'the account'");

    logOut();
    openExercise();
    assertCode(sql, "SELECT 'a guest'");
    page.locator(".account").getByText("Log in").click();
    enter(email, PASSWORD);
    assertCode(sql, "SELECT 'the account'");
    button(sql, "Show the other").click();
    assertCode(sql, "SELECT 'a guest'");
    button(sql, "Keep only this one").click();
    page.reload();
    assertCode(sql, "SELECT 'a guest'");
    assertThat(button(sql, "Show the other")).hasCount(0);
  }

  @Test
  void eachExampleKeepsItsOwnEditUntilItIsReset() {
    page.navigate(site.at("lessons/plants"));
    List<Locator> examples = page.locator(".example").all();
    assertEquals(5, examples.size());
    String original = examples.get(1).locator("[name=code]").inputValue();
    examples.forEach(example -> type(example, "edit " + examples.indexOf(example)));

    page.reload();
    examples.forEach(example -> assertCode(example, "edit " + examples.indexOf(example)));

    button(examples.get(1), "Reset").click();
    page.reload();
    assertCode(examples.get(2), "edit 2");
    assertCode(examples.get(1), original);
  }

  @Test
  void submitIsSentWhileARunIsUnderWayAndItsVerdictStays() {
    openExercise();
    List<Route> runs = new ArrayList<>();
    page.route("**/run", runs::add);
    type(sql, TestCourse.RIGHT_SQL);
    button(sql, "Run").click();

    button(sql, "Submit").click();
    assertThat(sql.locator(".headline")).hasText("Correct");

    runs.get(0).resume();
    assertThat(sql.locator(".outcome td")).hasText("Sunflower");
    assertThat(sql.locator(".headline")).hasText("Correct");
  }

  @Test
  void afterAReloadAVerdictAndItsMarkStandOnlyWithTheirOwnCode() {
    openExercise();
    submit(sql, "SELECT name\nFROM plants WHERE hieght > 1", "");
    assertThat(sql.locator(".fault-line")).hasText("2");
    page.reload();
    assertThat(sql.locator(".fault-line")).hasText("2");

    submit(sql, TestCourse.RIGHT_SQL, "Correct");
    type(sql, "SELECT 'something else'");
    page.reload();
    assertThat(sql.locator(".outcome")).containsText("This draft is not submitted.");
    assertThat(sql.locator(".headline")).hasCount(0);
  }

  @Test
  void codePastTheSizeLimitIsNeitherSavedNorSent() {
    openExercise();
    type(sql, "SELECT 'small'");

    submit(sql, "-- " + "é".repeat(33_000), "Too large");
    assertThat(sql.locator(".outcome")).containsText("It was not sent");
    assertThat(sql.locator(".draft-note")).containsText("64 KB");
    page.reload();
    assertCode(sql, "SELECT 'small'");
  }

  @Test
  void theEditorIsOneTabStop() {
    openExercise();
    assertThat(sql.locator(".ace_scroller")).isVisible();
    button(sql, "Run").focus();

    page.keyboard().press("Shift+Tab");
    assertThat(sql.locator(".ace_scroller")).isFocused();
    page.keyboard().press("Shift+Tab");
    assertThat(sql.locator(".editor:focus-within")).hasCount(0);
  }
}
