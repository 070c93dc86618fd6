package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.lectern.web.browser.AccountForms.register;
import static org.lectern.web.browser.Buttons.button;
import static org.lectern.web.browser.Buttons.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.web.TestCourse;

/** An instructor's forms lose nothing: not to a second tab, to each other, or to a stray click. */
class InstructorFormsIT {

  @AutoClose private static BrowsedSite site;
  private static Page first;
  private static Page second;
  private static Page learner;

  private String room;
  private String assignment;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    site = new BrowsedSite(folder, "--course", TestCourse.FOLDER.toAbsolutePath().toString());
    first = site.newVisitor();
    register(first, site.firstInstructorLink(), "Ines", "Ines@example.edu");
    second = site.newVisitor();
    second.context().addCookies(first.context().cookies());
    learner = site.newVisitor();
    register(learner, site.at("sign-up"), "Mo", "Mo@example.edu");
  }

  @BeforeEach
  void makeAClassWithALearnerAndAnAssignment() {
    first.navigate(site.at("classes"));
    field(first, "name").fill("Gardening");
    field(first, "zone").selectOption("UTC");
    press(first, "Make the class");
    room = here();
    first.navigate(room + "/learners");
    learner.navigate(site.at(first.getByText("this link").getAttribute("href")));
    press(learner, "Join the class");
    first.navigate(room + "/assignments/new");
    field(first, "title").fill("Homework");
    task(first, "Tall plants").check();
    task(first, "Which grows under the ground?").check();
    press(first, "Set the assignment");
    assignment = here();
  }

  @Test
  void twoSheetsKeepEachOthersEditsAndAClashIsShownBeforeItIsReplaced() {
    first.locator("td.score a").first().click();
    first.waitForURL("**/learners/**");
    openInBoth(here());
    override(first, 1).fill("4");
    first.getByText("Extension", new Page.GetByTextOptions().setExact(true)).click();
    field(first, "due").fill("2190-01-01T12:00");
    press(first, "Save the extension");
    override(second, 2).fill("1");
    press(second, "Save overrides and comments");
    assertThat(second.locator("[data-total]")).hasText("5");
    assertThat(field(second, "due")).hasValue("2190-01-01T12:00");

    override(first, 2).fill("0.5");
    field(first, "extraAttempts").fill("2");
    first.locator("#task-1 textarea").fill("Good work");
    press(first, "Save overrides and comments");
    assertThat(first.locator(".error")).containsText("someone saved \"1\" here");
    assertThat(first.locator("[data-total]")).hasText("5");
    Axe.check(first);
    press(first, "Save overrides and comments");
    assertThat(first.locator("[data-total]")).hasText("4.5");
    assertThat(first.locator(".terms")).containsText("Attempts at a question3");
    assertThat(first.locator("#task-1 textarea")).hasValue("Good work");
  }

  @Test
  void twoEditsOfAnAssignmentAreMergedFieldByFieldAndTaskByTask() {
    openInBoth(assignment + "/edit");
    field(first, "due").fill("2190-01-01T12:00");
    task(first, "Double the harvest").check();
    task(first, "Tall plants").uncheck();
    press(first, "Save");
    field(second, "title").fill("Week 1");
    second.getByLabel("Points for Tall plants").fill("7");
    press(second, "Save");
    assertThat(second.locator(".error")).containsText("someone removed this");
    Axe.check(second);
    press(second, "Save");
    assertThat(second.locator("h1")).containsText("Week 1");
    assertThat(second.locator(".terms")).containsText("1 Jan 2190");
    second.navigate(assignment + "/edit");
    assertThat(second.locator("[data-tally]")).hasText("Tasks: 3. Points: 13.");
  }

  @Test
  void settingsKeepAnotherTabsChangeAndWhatIsTypedInAnotherForm() {
    openInBoth(room + "/settings");
    field(first, "zone").selectOption("Asia/Tokyo");
    press(first, "Save");
    field(second, "name").fill("Botany");
    field(second, "email").fill("nobody@example.edu");
    press(second, "Add the instructor");
    assertThat(field(second, "name")).hasValue("Botany");
    press(second, "Save");
    assertThat(second.locator(".crumbs")).containsText("Botany");
    assertThat(field(second, "zone")).hasValue("Asia/Tokyo");
    assertThat(field(second, "email")).hasValue("nobody@example.edu");
  }

  @Test
  void aStalePageDoesNotReopenJoining() {
    openInBoth(room + "/learners");
    button(first, "Close joining").click();
    press(first, "End this code");
    button(second, "Replace the code").click();
    press(second, "Make a new code");
    assertThat(second.locator("main")).containsText("had already been changed");
    assertThat(second.locator("main")).containsText("Joining is closed");
  }

  @Test
  void aStalePageDoesNotUndoAChangeOfRole() {
    openInBoth(site.at("people?email=mo@example.edu"));
    field(first, "role").selectOption("instructor");
    press(first, "Change role");
    press(second, "Change role");
    assertThat(second.locator("main")).containsText("set this account's role to instructor");
  }

  @Test
  void removingAndDeletingAskFirst() {
    first.navigate(room + "/learners");
    button(first, "Remove").click();
    assertThat(first.getByRole(AriaRole.DIALOG)).containsText("Remove Mo from the class?");
    assertThat(button(first, "No, go back")).isFocused();
    Axe.check(first);
    button(first, "No, go back").click();
    first.reload();
    button(first, "Remove").click();
    press(first, "Remove the learner");
    assertThat(first.locator("main")).containsText("Nobody has joined yet");

    first.navigate(assignment + "/edit");
    button(first, "Delete this assignment").click();
    press(first, "Delete the assignment");
    assertThat(first.locator(".notice.good")).hasText("Deleted.");
  }

  private static String here() {
    return first.url().replaceFirst("[?#].*", "");
  }

  private static void openInBoth(String address) {
    first.navigate(address);
    second.navigate(address);
  }

  private static Locator field(Page page, String name) {
    return page.locator("main [name=" + name + "]");
  }

  private static Locator task(Page page, String title) {
    return page.getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName(title));
  }

  private static Locator override(Page page, int task) {
    return page.locator("#task-" + task + " input");
  }
}
