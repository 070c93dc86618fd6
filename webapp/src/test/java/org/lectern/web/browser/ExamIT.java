package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.web.browser.AccountForms.register;
import static org.lectern.web.browser.Buttons.press;
import static org.lectern.web.browser.Cards.card;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.text.Csv;
import org.lectern.web.Patience;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;

/** Two learners take an exam, and their instructor marks it, as docs/exams.md describes. */
class ExamIT {
  private static final String QUESTIONS =
      """

      ```question
      id: below
      kind: choice
      ask: Which grows under the ground?
      options:
        - right: Carrot in row {{row}}
          why: It is a root.
        - wrong: Tomato in row {{row}}
          why: It hangs from a stem.
      variants: {row: [1, 2, 3, 4, 5, 6, 7, 8, 9]}
      ```

      ```question
      id: why-mulch
      kind: essay
      ask: Why does mulch help in bed {{bed}}?
      explain: SECRET It keeps bed {{bed}} damp.
      variants: {bed: [1, 2, 3, 4, 5, 6, 7, 8, 9]}
      ```
      """;
  private static final String PLANTS = "Tall plants";
  private static final String HARVEST = "Double the harvest";

  @TempDir Path folder;
  @AutoClose private BrowsedSite site;
  private Page ines;
  private String room;
  private String exam;

  @Test
  void anExamIsTakenMarkedAndReleased() throws Exception {
    Path course = TestCourse.withSqlSolution(folder.resolve("course"), TestCourse.RIGHT_SQL);
    Files.writeString(
        course.resolve("lessons/garden/quiz.md"), QUESTIONS, StandardOpenOption.APPEND);
    site = new BrowsedSite(folder, "--course", course.toString());
    setTheExam();
    Page zoe = join("Zoe");
    Page mo = join("Mo");

    zoeWorksOnTwoComputersAndHandsIn(zoe);
    moLeavesHisDraftsAndHisTimeRunsOut(mo);
    markTheEssays();
    ines.navigate(exam + "/live");
    press(ines, "Release the results");
    press(ines, "Release them");
    assertThat(ines.locator("[data-live]")).containsText("Released on");

    // Zoe: 5 + 5 + 1, and the essay's 3. Mo: 0 + 5 + 0, and the essay's 0.5.
    ines.navigate(room + "/gradebook");
    Patience.until(
        "the drafts' verdicts",
        () -> {
          ines.reload();
          return Optional.of(
                  ines.locator("td.score").allInnerTexts().stream().map(String::strip).toList())
              .filter(List.of("5.5", "14")::equals);
        });
    List<List<String>> rows =
        Csv.read(ines.request().get(exam + "/scores.csv").body()).stream()
            .skip(1)
            .map(row -> row.cells().subList(0, 8))
            .toList();
    assertEquals(
        List.of(
            List.of("Mo", "mo@example.edu", "0", "5", "0", "0.5", "5.5", "0"),
            List.of("Zoe", "zoe@example.edu", "5", "5", "1", "3", "14", "0")),
        rows);
    zoe.reload();
    assertThat(zoe.locator(".page-head .total")).containsText("14 of 15");
    assertThat(card(zoe, PLANTS).locator(".headline")).hasText("Correct");
    assertEquals(
        List.of(),
        site.takeComplaints().stream()
            .filter(text -> !text.contains("ERR_INTERNET_DISCONNECTED"))
            .toList());
  }

  private void setTheExam() throws Exception {
    ines = site.newVisitor();
    register(ines, site.firstInstructorLink(), "Ines", "ines@example.edu");
    ines.navigate(site.at("classes"));
    ines.locator("[name=name]").fill("Gardening");
    ines.getByLabel("Time zone").selectOption("UTC");
    press(ines, "Make the class");
    assertThat(ines.locator("h1")).hasText("Gardening");
    room = ines.url().replaceFirst("\\?.*", "");
    ines.navigate(room + "/assignments/new");
    ines.locator("[name=title]").fill("Final");
    ines.locator("[name=opens]").fill(TaughtClass.in(-1));
    ines.getByLabel("This is an exam").check();
    ines.getByLabel("Minutes from the start").fill("30");
    ines.getByLabel("Access code").fill("fern");
    for (String item :
        List.of(TaughtClass.SQL, TaughtClass.JAVA, "QUESTION:below", "QUESTION:why-mulch")) {
      ines.locator("[name=item][value='" + item + "']").check();
    }
    ines.locator("[name='points:QUESTION:why-mulch']").fill("4");
    Axe.check(ines);
    press(ines, "Set the assignment");
    assertThat(ines.locator("h1")).containsText("Final");
    exam = ines.url().replaceFirst("\\?.*", "");
    ines.navigate(room + "/learners");
  }

  private Page join(String name) {
    Page learner = site.newVisitor();
    register(learner, site.at("sign-up"), name, name + "@example.edu");
    learner.navigate(site.at(ines.getByText("this link").getAttribute("href")));
    press(learner, "Join the class");
    assertThat(learner.locator("h1")).hasText("Gardening");
    learner.navigate(exam);
    return learner;
  }

  private void zoeWorksOnTwoComputersAndHandsIn(Page zoe) {
    Axe.check(zoe);
    start(zoe);
    Cards.submit(card(zoe, PLANTS), TestCourse.RIGHT_SQL, "Handed in");
    zoe.getByLabel("Carrot").check();
    zoe.getByLabel("Your essay").fill("It keeps water in.");
    Cards.type(card(zoe, HARVEST), TestCourse.RIGHT_JAVA);
    assertThat(zoe.locator("[data-saved]")).hasText("All work is saved");

    ines.navigate(exam + "/live");
    assertThat(ines.locator("[data-live] h2")).hasText("1 writing, 0 finished, 1 not started");
    ines.locator("[name=learner]")
        .selectOption(new SelectOption().setLabel("Zoe (zoe@example.edu)"));
    ines.getByLabel("Minutes to add").fill("60");
    press(ines, "Add time");
    assertThat(ines.locator("tbody tr").last()).containsText("In 90 min");
    Axe.check(ines);

    Page other = site.newVisitor();
    other.navigate(exam);
    other.getByLabel("Email address").fill("zoe@example.edu");
    other.getByLabel("Password").fill(AccountForms.PASSWORD);
    other.keyboard().press("Enter");
    assertThat(other.locator("[role=timer]")).containsText("1:2");
    Cards.assertCode(card(other, HARVEST), TestCourse.RIGHT_JAVA);
    assertThat(other.getByLabel("Carrot")).isChecked();
    assertThat(other.getByLabel("Your essay")).hasValue("It keeps water in.");
    Axe.check(other);
    anUnsentEssayIsOfferedBesideANewerOne(zoe, other);
    press(other, "Finish the exam");
    press(other, "Hand in and finish");
    assertThat(other.locator("main")).containsText("answers to 4 of 4 tasks");
  }

  private static void anUnsentEssayIsOfferedBesideANewerOne(Page zoe, Page other) {
    zoe.route("**/draft", route -> route.abort("internetdisconnected"));
    zoe.getByLabel("Your essay").fill("Never sent.");
    assertThat(zoe.locator("[data-saved]")).containsText("Not saved");
    other.getByLabel("Your essay").fill("It holds water.");
    assertThat(other.locator("[data-saved]")).hasText("All work is saved");
    zoe.reload();
    for (String text : List.of("Never sent.", "It holds water.")) {
      press(zoe, "Show the other");
      assertThat(zoe.getByLabel("Your essay")).hasValue(text);
    }
    zoe.unroute("**/draft");
    assertThat(zoe.locator("[data-saved]")).hasText("All work is saved");
  }

  private void moLeavesHisDraftsAndHisTimeRunsOut(Page mo) {
    start(mo);
    mo.context().setOffline(true);
    Cards.type(card(mo, HARVEST), TestCourse.RIGHT_JAVA);
    assertThat(mo.locator("[data-saved]")).containsText("Not saved");
    mo.close();
    mo.context().setOffline(false);

    Page again = mo.context().newPage();
    again.navigate(exam);
    Cards.assertCode(card(again, HARVEST), TestCourse.RIGHT_JAVA);
    again.getByLabel("Tomato").check();
    again.getByLabel("Your essay").fill("It looks tidy.");
    Cards.type(card(again, PLANTS), TestCourse.NEARLY_RIGHT_SQL);
    assertThat(again.locator("[data-saved]")).hasText("All work is saved");
    again.close();

    ines.navigate(exam + "/edit");
    ines.locator("[name=due]")
        .fill(
            LocalDateTime.now(ZoneOffset.UTC)
                .minusMinutes(1)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString());
    press(ines, "Save");
    assertThat(ines.locator("h1")).containsText("Closed");
  }

  private void markTheEssays() throws Exception {
    Patience.until(
        "both essays",
        () -> {
          ines.navigate(exam + "/marking");
          return Optional.of(ines.locator("tbody").innerText())
              .filter(text -> text.contains("2 to mark"));
        });
    for (int essay = 0; essay < 2; essay++) {
      ines.navigate(exam + "/marking/4");
      String bed = ines.getByText("Variant: bed =").innerText().replaceAll("\\D", "");
      assertThat(ines.locator("#marking")).containsText("It keeps bed " + bed + " damp.");
      ines.getByLabel("Adjust the points")
          .fill(ines.locator(".numbered").innerText().contains("water") ? "3" : "0.5");
      press(ines, "Save and go on");
    }
    ines.navigate(exam + "/marking");
    press(ines, "Release the marks");
  }

  private static void start(Page learner) {
    assertThat(learner.locator("main")).not().containsText(PLANTS);
    learner.getByLabel("Access code").fill("Fern");
    press(learner, "Start the exam");
    assertThat(learner.locator("[role=timer]")).containsText("29:");
  }
}
