package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.SignedIn;
import org.lectern.web.TestStore;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.serve.EmbeddedTomcat;
import org.lectern.web.serve.Site;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.people.Role;

/** A guest practises in several variants, and a class gets variants and a pool. */
class VariantsIT {
  private static final String OVER = "SELECT id FROM trees WHERE height > ";

  private static Site site;
  private static EmbeddedTomcat server;
  private static Chromium chromium;

  @BeforeAll
  static void start(@TempDir Path data) throws Exception {
    site =
        Site.open(
            Workshop.open(
                Path.of("src/test/resources/variant-course").toAbsolutePath(),
                new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "1")))),
            TestStore.in(data),
            new GradingLimits(20, 2, 100, Duration.ofMinutes(2)),
            null);
    server = new EmbeddedTomcat("127.0.0.1", 0);
    server.serve(site, Path.of("target/lectern"), "");
    chromium = new Chromium();
  }

  @AfterAll
  static void stop() {
    chromium.close();
    server.close();
  }

  private static int numberIn(Locator card) {
    return Integer.parseInt(card.locator(".prose").first().innerText().replaceAll("\\D", ""));
  }

  private static Page open(SignedIn person, String path) {
    Page page = chromium.newVisitor();
    page.navigate(server.address().toString());
    Cookie session = page.context().cookies().get(0);
    session.value = person.browser().cookie();
    page.context().addCookies(List.of(session));
    page.navigate(server.address().resolve(path).toString());
    return page;
  }

  private static String api(SignedIn person, String path) {
    String token = site.store().tokens().create(person.id(), path.substring(0, 3));
    return person
        .browser()
        .send(person.browser().request("api/v1/" + path).header("Authorization", "Bearer " + token))
        .response()
        .body();
  }

  @Test
  void aGuestKeepsTheirVariantUntilTheyAskForAnother() {
    Page page = chromium.newVisitor();
    page.navigate(server.address().resolve("lessons/trees").toString());
    Locator card = Cards.card(page, "Tall trees");
    Locator question = Cards.card(page, "What is twice");
    int first = numberIn(card);
    Cards.submit(card, OVER + first, "Correct");
    question.locator("[name=response]").fill("" + 2 * numberIn(question));
    Cards.button(question, "Check").click();
    assertThat(question.locator(".result")).hasAttribute("data-status", "correct");
    Page stale = page.context().newPage();
    stale.navigate(page.url());

    int next = first % 30 + 10;
    Cards.button(card, "Another variant").click();
    assertThat(card).containsText("over " + next + " metres");
    page.waitForLoadState();
    Cards.assertCode(card, "");
    Cards.button(card, "Hint").click();
    assertThat(card.locator(".hint")).containsText("Compare with " + next);
    Cards.submit(card, OVER + next, "Correct");
    Cards.button(card, "Solution").click();
    assertThat(card.locator(".drawer")).containsText(OVER + next);
    Cards.button(card, "Attempts").click();
    assertThat(card.locator(".drawer")).containsText("With height = " + first);
    Cards.submit(Cards.card(stale, "Tall trees"), OVER + first, "You have another variant now");

    page.navigate(server.address().resolve("search?q=metres").toString());
    assertThat(page.locator("main")).containsText("over 10 metres");
  }

  @Test
  void anAssignmentDealsTasksAndVariants() {
    SignedIn instructor = SignedIn.as(Role.INSTRUCTOR, site.store(), server.address());
    SignedIn learner = SignedIn.as(Role.LEARNER, site.store(), server.address());
    Classroom room =
        site.store().teaching().classes().add("Class", ZoneOffset.UTC, instructor.id());
    site.store().teaching().members().join(room.id(), learner.id());
    try {
      Page page = open(instructor, room.path() + "/assignments/new");
      page.locator("[name=title]").fill("Week 1");
      page.locator("[name=item]").all().forEach(Locator::check);
      page.locator("[name=draw]").fill("1");
      Buttons.press(page, "Set the assignment");
      assertThat(page.locator("main")).containsText("the same points");
      page.locator("[name^='pool:QUESTION']").all().forEach(Locator::check);
      assertThat(page.locator("[data-tally]")).hasText("Tasks: 2 of 3. Points: 6.");
      Buttons.press(page, "Set the assignment");
      assertThat(page.locator(".book")).containsText("not drawn");
      Assignment assignment = site.store().teaching().assignments().of(room).get(0);
      page.navigate(server.address().resolve(assignment.path() + "/edit").toString());
      Buttons.press(page, "Save");
      assertThat(page.locator(".terms")).containsText("1 of 2 tasks");

      Page work = open(learner, assignment.path());
      Locator card = Cards.card(work, "Tall trees");
      int height = numberIn(card);
      assertThat(work.locator(".card")).hasCount(2);
      assertThat(Cards.button(card, "Another variant")).hasCount(0);
      Assertions.assertThat(learner.browser().post("variant", "exercise", "tall").status())
          .isEqualTo(409);
      Cards.submit(card, OVER + height, "Correct");

      Assertions.assertThat(api(learner, "exercise?id=tall"))
          .contains("over " + height + " metres");
      Assertions.assertThat(api(learner, "classes/" + room.id() + "/grades"))
          .containsOnlyOnce("\"question\"");
      Assertions.assertThat(
              instructor
                  .browser()
                  .get(assignment.path().substring(1) + "/scores.csv")
                  .response()
                  .body())
          .contains("Total (6)")
          .containsPattern(",5,(0,|,0),5,");
      page.navigate(
          server.address().resolve(assignment.path() + "/learners/" + learner.id()).toString());
      assertThat(page.locator(".work")).hasCount(2);
      page.getByText("Variant: height = " + height).click();
      assertThat(page.locator(".work .prose")).containsText("over " + height + " metres");
    } finally {
      site.store().teaching().classes().delete(room.id());
    }
  }
}
