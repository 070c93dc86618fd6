package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.Buttons.button;
import static org.lectern.web.browser.Buttons.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.Csv;
import org.lectern.web.TestCourse;

/** An instructor and two learners go through a term as docs/teaching.md describes it. */
class TermIT {
  private static final String PASSWORD = "a few good words";

  /** Its clocks never change, so thirty hours ago is two days late on any date. */
  private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

  @TempDir Path folder;
  @AutoClose private BrowsedSite site;
  private Page instructor;
  private Page zoe;
  private Page mo;
  private String appliedRegrade;

  @BeforeEach
  void start() throws Exception {
    copyTheCourse();
    site = new BrowsedSite(folder, "--course", "course");
    instructor = site.newVisitor();
    zoe = site.newVisitor();
    mo = site.newVisitor();
  }

  @Test
  void anInstructorTeachesAWholeTerm() throws Exception {
    setUpTheSiteAndAClass();
    zoeComesInByTheRoster();
    moComesInByTheCode();
    setTwoAssignments();
    theLearnersDoTheHomework();
    moAnswersLateAndGetsAnExtension();
    lookAtTheClass();
    changeAnExerciseAndRegrade();
    overrideAScore();

    tab("Gradebook");
    Axe.check(instructor);
    assertEquals(
        List.of(
            List.of("Name", "Email", "Warm-up (5)", "Homework (11)", "Total (16)"),
            List.of("'=Mo", "mo@example.edu", "5", "10", "15"),
            List.of("Zoë Müller", "zoe@example.edu", "0", "9", "9")),
        download(link(instructor, "Export CSV")));
    assertEquals(List.of(), site.takeComplaints());
  }

  private void setUpTheSiteAndAClass() throws Exception {
    instructor.navigate(site.firstInstructorLink());
    makeAccount(instructor, "Ines Varga", "ines@example.edu", "Become the owner");
    link(instructor, "Classes").click();
    instructor.locator("[name=name]").fill("Gardening 101");
    instructor.getByLabel("Time zone").selectOption(ZONE.getId());
    Axe.check(instructor);
    press(instructor, "Make the class");
    assertThat(instructor.locator("h1")).hasText("Gardening 101");
  }

  private void zoeComesInByTheRoster() throws IOException {
    Path roster = folder.resolve("roster.csv");
    Files.writeString(roster, "Gardening 101;\r\nE-mail;Name\r\nZoe@example.edu;Müller, Zoë\r\n");
    tab("Learners");
    instructor.getByLabel("CSV file").setInputFiles(roster);
    press(instructor, "Preview");
    assertThat(instructor.locator("tbody th")).hasText("Zoë Müller");
    Axe.check(instructor);
    press(instructor, "Import");
    assertThat(instructor.locator("tbody tr")).containsText("Not joined yet");
    Axe.check(instructor);

    zoe.navigate(download(button(instructor, "Download the links")).get(1).get(2));
    zoe.getByLabel("Password").fill(PASSWORD);
    press(zoe, "Join the class");
    assertThat(zoe.locator("h1")).hasText("Gardening 101");
    assertThat(zoe.locator(".masthead")).containsText("Zoë Müller");
  }

  private void moComesInByTheCode() {
    mo.navigate(site.at(link(instructor, "this link").getAttribute("href")));
    link(mo, "Sign up").click();
    makeAccount(mo, "=Mo", "mo@example.edu", "Sign up");
    press(mo, "Join the class");
    assertThat(mo.locator("h1")).hasText("Gardening 101");
  }

  private void setTwoAssignments() {
    beginAssignment("Warm-up", -30);
    instructor.getByLabel("Days for late answers").fill("3");
    tick("Double the harvest");
    press(instructor, "Set the assignment");
    assertThat(instructor.locator("h1")).containsText("Taking late answers");

    beginAssignment("Homework", 100);
    instructor.getByLabel("Attempts for each exercise").fill("2");
    tick("Tall plants");
    instructor.getByLabel("Points for Tall plants").fill("10");
    tick("Which grows under the ground?");
    assertThat(instructor.locator("[data-tally]")).hasText("Tasks: 2. Points: 11.");
    Axe.check(instructor);
    press(instructor, "Set the assignment");
    assertThat(instructor.locator("h1")).containsText("Open");
  }

  private void theLearnersDoTheHomework() {
    open(zoe, "Homework");
    Locator plants = submit(zoe, "Tall plants", TestCourse.RIGHT_SQL, "Correct");
    assertThat(plants.locator(".assigned")).containsText("10 of 10 points");
    zoe.getByLabel("Carrot").check();
    press(zoe, "Check");
    assertThat(zoe.locator(".page-head .total")).containsText("11 of 11 points");
    press(zoe, "Solution");
    assertThat(plants.locator(".drawer-place time")).isVisible();
    assertThat(zoe.locator("main")).not().containsText("SECRET");
    Axe.check(zoe);

    open(mo, "Homework");
    plants = submit(mo, "Tall plants", "SELECT name FROM plants", "Not yet");
    assertThat(plants.locator(".assigned")).containsText("1 attempt left");
    submit(mo, "Tall plants", TestCourse.NEARLY_RIGHT_SQL, "Not yet");
    assertThat(plants.locator(".assigned")).containsText("No attempts left");
    submit(mo, "Tall plants", TestCourse.RIGHT_SQL, "No attempts left");
    // The browser reports the refusal's status.
    assertEquals(
        List.of(), site.takeComplaints().stream().filter(line -> !line.contains("409")).toList());
  }

  private void moAnswersLateAndGetsAnExtension() {
    open(mo, "Warm-up");
    Locator harvest = submit(mo, "Double the harvest", TestCourse.RIGHT_JAVA, "Correct");
    assertThat(harvest.locator(".assigned")).containsText("4 of 5 points");

    tab("Gradebook");
    assertScores("4 late", "0", "–", "11");
    link(instructor, "4 late").click();
    assertThat(instructor.locator("tbody tr")).containsText("2 days late");
    instructor.locator("summary", new Page.LocatorOptions().setHasText("Extension")).click();
    instructor.getByLabel("Their deadline").fill(in(24));
    press(instructor, "Save the extension");
    assertThat(instructor.locator("tbody tr")).containsText("On time");
    Axe.check(instructor);
  }

  private void lookAtTheClass() {
    tab("Insights");
    assertThat(instructor.getByLabel("Who is stuck").locator("tbody th")).hasText("=Mo");
    Axe.check(instructor);
    link(instructor, "Tall plants").click();
    assertThat(instructor.locator(".mistake pre"))
        .hasText(new String[] {"SELECT name FROM plants", TestCourse.NEARLY_RIGHT_SQL});
    Axe.check(instructor);
  }

  private void changeAnExerciseAndRegrade() throws Exception {
    Files.writeString(
        folder.resolve("course/exercises/garden/tall-plants/solution.sql"),
        TestCourse.NEARLY_RIGHT_SQL);
    site.restart();

    tab("Assignments");
    assertThat(instructor.locator(".pill.warn")).containsText(new String[] {"1 changed"});
    Axe.check(instructor);
    link(instructor, "Homework").click();
    assertThat(instructor.getByLabel("Regrade task 1")).isChecked();
    Axe.check(instructor);
    press(instructor, "Preview a regrade");
    assertThat(instructor.locator("td .pill")).hasText(new String[] {"-10", "+10"});
    Axe.check(instructor);
    tab("Gradebook");
    assertScores("5", "0", "–", "11");

    tab("Assignments");
    link(instructor, "Open it").click();
    press(instructor, "Apply");
    assertThat(instructor.locator("h1")).containsText("Applied");
    appliedRegrade = instructor.url();
    link(instructor, "Zoë Müller").click();
    instructor.locator("#task-1 tbody a").click();
    assertThat(instructor.locator(".work h2"))
        .hasText(new String[] {"Verdict Incorrect", "Earlier verdict Correct"});
    Axe.check(instructor);
  }

  private void overrideAScore() {
    link(instructor, "Zoë Müller").click();
    Locator task = instructor.locator("#task-1");
    task.getByLabel("Override").fill("8");
    task.getByLabel("Comment for the learner").fill("The task was unclear about one metre.");
    press(instructor, "Save overrides and comments");
    assertThat(instructor.locator("[data-total]")).hasText("9");
    instructor.navigate(appliedRegrade);
    assertThat(instructor.locator("td .pill")).hasText(new String[] {"-10", "+10"});

    open(zoe, "Homework");
    assertThat(zoe.locator(".comment")).containsText("unclear about one metre");
    link(zoe, "Gardening 101").click();
    assertThat(zoe.locator(".page-head .total")).containsText("9 of 16 points");
    Axe.check(zoe);
  }

  private void copyTheCourse() throws IOException {
    try (Stream<Path> files = Files.walk(TestCourse.FOLDER)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("course").resolve(TestCourse.FOLDER.relativize(file)));
      }
    }
  }

  private static void makeAccount(Page page, String name, String email, String button) {
    page.getByLabel("Name").fill(name);
    page.getByLabel("Email address").fill(email);
    page.getByLabel("Password").fill(PASSWORD);
    press(page, button);
    assertThat(page.locator(".masthead")).containsText(name);
  }

  private void beginAssignment(String title, int dueInHours) {
    tab("Assignments");
    link(instructor, "New assignment").click();
    instructor.getByLabel("Title").fill(title);
    instructor.locator("[name=opens]").fill(in(-100));
    instructor.locator("[name=due]").fill(in(dueInHours));
  }

  private static String in(int hours) {
    return LocalDateTime.now(ZONE).plusHours(hours).truncatedTo(ChronoUnit.MINUTES).toString();
  }

  private void tick(String task) {
    instructor.getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName(task)).check();
  }

  private void assertScores(String... cells) {
    assertThat(instructor.locator("td.score")).hasText(cells);
  }

  private void tab(String name) {
    instructor.locator(".tabs").getByText(name).click();
    instructor.waitForLoadState();
  }

  private static void open(Page learner, String assignment) {
    link(learner, "Classes").first().click();
    learner.locator(".tiles").getByText("Gardening 101").click();
    learner.locator(".tiles").getByText(assignment).click();
    learner.waitForLoadState();
  }

  private static Locator submit(Page page, String title, String code, String headline) {
    Locator card = page.locator(".card", new Page.LocatorOptions().setHasText(title));
    card.locator(".ace_scroller").first().click();
    page.keyboard().press("ControlOrMeta+A");
    page.keyboard().insertText(code);
    card.locator("[data-action=submit]").click();
    assertThat(card.locator(".outcome .headline")).containsText(headline);
    return card;
  }

  private List<List<String>> download(Locator control) throws IOException {
    byte[] file = Files.readAllBytes(instructor.waitForDownload(control::click).path());
    return Csv.read(file).stream().map(Csv.Row::cells).toList();
  }

  private static Locator link(Page page, String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
