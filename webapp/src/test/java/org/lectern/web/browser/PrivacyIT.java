package org.lectern.web.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.grader.sandbox.WorkerPool;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.Guest;
import org.lectern.web.SignedIn;
import org.lectern.web.TestCourse;
import org.lectern.web.TestStore;
import org.lectern.web.grading.GradingLimits;
import org.lectern.web.serve.EmbeddedTomcat;
import org.lectern.web.serve.Site;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;

/** A course with a private exercise, all of which says PRIVATE, and with copies of solutions. */
class PrivacyIT {
  private static final String CUBE = "side * side * side";

  private static Site site;
  private static EmbeddedTomcat server;
  private static Chromium chromium;

  private final ClassStore teaching = site.store().teaching();
  private final SignedIn instructor = account(Role.INSTRUCTOR);
  private final SignedIn learner = account(Role.LEARNER);
  private final Classroom room = teaching.classes().add("Class", ZoneOffset.UTC, instructor.id());

  @BeforeAll
  static void start(@TempDir Path data) throws Exception {
    Path course = Path.of("src/test/resources/exam-course").toAbsolutePath();
    site =
        Site.open(
            Workshop.open(
                course, new WorkerPool(WorkerPool.Settings.from(Map.of("LECTERN_WORKERS", "1")))),
            TestStore.in(data),
            new GradingLimits(20, 2, 100, Duration.ofMinutes(2)),
            null);
    server = new EmbeddedTomcat("127.0.0.1", 0);
    server.serve(site, Path.of("target/lectern"), "");
    chromium = new Chromium();
  }

  @AfterEach
  void deleteTheClass() {
    teaching.classes().delete(room.id());
  }

  @AfterAll
  static void stop() {
    chromium.close();
    server.close();
  }

  private static SignedIn account(Role role) {
    return SignedIn.as(role, site.store(), server.address());
  }

  /** Sets the learner an assignment that is due a week after it opens. */
  private Assignment assign(String title, int opensInDays, int attempts, String... exercises) {
    teaching.members().join(room.id(), learner.id());
    Instant opens = Instant.now().plus(Duration.ofDays(opensInDays));
    AssignmentTerms terms =
        new AssignmentTerms(
            room.zone(), opens, opens.plus(Duration.ofDays(7)), 0, 0, attempts, null);
    return teaching
        .assignments()
        .add(
            room,
            title,
            terms,
            Stream.of(exercises)
                .map(id -> new AssignedTask(TestCourse.exercise(id), new Points(100), ""))
                .toList());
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

  private static Guest.Reply visit(Guest visitor, String exercise, String target) {
    String code = "@WebServlet(\"/box\") public class Box extends HttpServlet {}";
    return visitor.post(
        "visit", "exercise", exercise, "code", code, "visitor", "1", "target", target);
  }

  private static List<Guest.Reply> requestsForTheExam(SignedIn person) {
    Guest browser = person.browser();
    return List.of(
        browser.get("exercises/exam"),
        browser.get("attempts/exam"),
        browser.post("hint", "exercise", "exam"),
        browser.post("solution", "exercise", "exam", "give-up", ""),
        browser.post("run", "exercise", "exam", "code", ""),
        browser.post("download", "exercise", "exam", "code", ""),
        visit(browser, "exam", "/exam"),
        browser.submit("exam", ""),
        browser.post("playground", "action", "sample", "database", "finals"),
        submitByApi(person, "\"exercise\":\"exam\""));
  }

  private static Guest.Reply submitByApi(SignedIn person, String fields) {
    return person
        .browser()
        .send(
            person
                .browser()
                .request("api/v1/answers")
                .header("Authorization", "Bearer " + site.store().tokens().create(person.id(), "T"))
                .POST(HttpRequest.BodyPublishers.ofString("{\"answer\":\"\"," + fields + "}")));
  }

  private static void assertTheExamIsHiddenFrom(SignedIn person) {
    assertThat(requestsForTheExam(person)).extracting(Guest.Reply::status).containsOnly(404);
    assertThat(visit(person.browser(), "boxes", "/paper.txt").response().body())
        .contains("404")
        .doesNotContain("PRIVATE");
    for (String path :
        List.of(
            "",
            "search?q=task",
            "search?q=privat",
            "review",
            "playground",
            "lessons/shapes",
            "classes/standing?type=EXERCISE&id=exam")) {
      assertThat(
              person
                  .browser()
                  .get(path)
                  .response()
                  .body()
                  .lines()
                  .filter(line -> line.matches(".*(PRIVATE|[Ff]inals).*")))
          .as(path)
          .isEmpty();
    }
  }

  @Test
  void aDownloadHoldsNoWithheldSolutionAndNothingPrivate() throws IOException {
    assertThat(download(learner, "boxes")).contains(CUBE, "class Mine").doesNotContain("PRIVATE");

    assign("Cubes", -1, 3, "cube");

    assertThat(download(learner, "boxes"))
        .contains("class Mine", "litres")
        .doesNotContain(CUBE, "PRIVATE");
  }

  /** All the text in the zip file. */
  private static String download(SignedIn person, String exercise) throws IOException {
    Guest browser = person.browser();
    String fields = "csrf=" + browser.csrf() + "&exercise=" + exercise + "&code=class+Mine+%7B%7D";
    StringBuilder text = new StringBuilder();
    try (ZipInputStream zip =
        new ZipInputStream(browser.stream(browser.form("download", fields)))) {
      for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
        text.append(file.getName()).append(new String(zip.readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }

  @Test
  void aPrivateExerciseIsOnlyForLearnersWhoseAssignmentHasOpened() {
    Assignment finals = assign("Finals", 1, 0, "exam");
    assertTheExamIsHiddenFrom(learner);

    // It has closed too, so the learner can give up on it, which puts it on their review page.
    assign("Mock", -9, 0, "exam");
    teaching.assignments().delete(finals.id());
    assertThat(requestsForTheExam(learner)).extracting(Guest.Reply::status).isSubsetOf(200, 202);
    assertThat(learner.browser().get("review").html().text()).contains("PRIVATE title");
    assertThat(learner.browser().get("search?q=task").html().text()).contains("PRIVATE title");
    assertThat(learner.browser().get("lessons/shapes").html().text())
        .contains("PRIVATE given", "PRIVATE file");
    assertThat(visit(learner.browser(), "boxes", "/paper.txt").response().body())
        .contains("PRIVATE paper");
    assertThat(open(learner, "").locator(".entries").last()).containsText("PRIVATE title");
    assertTheExamIsHiddenFrom(account(Role.LEARNER));

    learner.browser().post("playground", "action", "reset");
    teaching.members().remove(room.id(), learner.id());
    assertTheExamIsHiddenFrom(learner);
  }

  /** Whether each place that has a copy shows it. */
  private static List<Boolean> placesOfTheCube(Guest visitor) {
    return Stream.of(
            visitor.get("lessons/shapes"),
            visitor.get("exercises/boxes"),
            visitor.get("search?q=side"),
            visitor.post("hint", "exercise", "boxes"),
            visitor.post("solution", "exercise", "boxes", "give-up", ""),
            visit(visitor, "boxes", "/cube.txt"))
        .map(reply -> (reply.response().body() + reply.html().text()).contains(CUBE))
        .toList();
  }

  @Test
  void aWithheldSolutionShowsInNoOtherText() {
    Guest guest = new Guest(server.address());
    assertThat(placesOfTheCube(guest)).containsOnly(true);

    assign("Homework", -1, 0, "cube");

    for (Guest visitor : List.of(guest, learner.browser())) {
      assertThat(placesOfTheCube(visitor)).containsOnly(false);
    }
    assertThat(instructor.browser().get("exercises/boxes").html().text()).contains(CUBE);
    Page page = open(learner, "exercises/boxes");
    page.getByText("Given files").click();
    page.getByText("volumes.jsh").click();
    Locator given = page.locator(".given pre").first();
    assertThat(given).containsText("Hidden for now");
    assertThat(given).containsText("int litres");
  }

  private Guest.Reply respond(String question, String response) {
    return learner.browser().post("question", "question", question, "response", response);
  }

  @Test
  void aQuestionThatHoldsAWithheldSolutionIsHiddenAndUsesNoAttempt() {
    Guest browser = learner.browser();
    assertThat(respond("in-prompt", "6").verdict()).isEqualTo("incorrect");
    assertThat(respond("in-explanation", "2").html().text()).contains(CUBE);
    assertThat(browser.get("review?early").texts(".question")).hasSize(2);

    Assignment homework = assign("Homework", -1, 0, "cube");
    Assignment quiz =
        teaching
            .assignments()
            .add(
                room,
                "Quiz",
                homework.terms(),
                List.of(new AssignedTask(TestCourse.question("in-option"), new Points(100), "")));

    assertThat(respond("in-option", "0").status()).isEqualTo(409);
    assertThat(site.store().answers().newestFirst(learner.id(), TestCourse.question("in-option")))
        .isEmpty();
    Guest.Reply verdict = respond("in-explanation", "3");
    assertThat(verdict.verdict()).isEqualTo("correct");
    assertThat(verdict.html().text()).doesNotContain(CUBE);
    assertThat(browser.get("review?early").texts(".question")).isEmpty();
    Page page = open(learner, "lessons/shapes");
    assertThat(page.locator(".question:has-text('Hidden for now')")).hasCount(4);
    assertThat(page.locator(".question button")).hasCount(1);
    assertThat(page.locator("main")).not().containsText(CUBE);
    page.navigate(server.address().resolve(quiz.path()).toString());
    assertThat(page.locator(".question")).containsText("Hidden for now");

    teaching.assignments().delete(homework.id());
    page.reload();
    assertThat(page.locator(".question")).containsText(CUBE);
  }

  @Test
  void aSampleThatHoldsAWithheldSolutionCanBeQueriedButNotDumped() {
    Guest browser = learner.browser();
    String[] show = {"exercise", "soils", "code", "SHOW CREATE TABLE beds"};
    assertThat(browser.post("run", show).html().text()).contains("CREATE TABLE `beds`");
    assertThat(browser.get("playground").html().text()).contains("plot");

    assign("Homework", -1, 0, "beds");

    assertThat(browser.post("run", show).html().text())
        .contains("hidden for now")
        .doesNotContain("CREATE");
    assertThat(browser.post("run", "exercise", "soils", "code", "SELECT 6 * 7").texts("td"))
        .containsExactly("42");
    assertThat(browser.get("playground").html().text()).doesNotContain("plot");
    assertThat(browser.post("playground", "action", "sample", "database", "plot").status())
        .isEqualTo(404);
  }

  @Test
  void onlyAnAnswerOnTheQuizsOwnPageUsesItsAttempt() {
    Assignment homework = assign("Homework", -1, 0, "soils");
    Assignment quiz = assign("Quiz", -1, 1, "soils");

    Page page = open(learner, homework.path());
    Locator card = Cards.card(page, "Soils");
    Cards.submit(card, "SELECT soil FROM beds", "Correct");
    assertThat(card.locator(".facts").filter(new Locator.FilterOptions().setHasText("Homework")))
        .containsText("1 of 1 point");
    assertThat(card.locator(".assigned")).containsText("1 attempt left");
    assertThat(card.locator(".assigned")).containsText("only the answers from its own page");

    page.navigate(server.address().resolve(quiz.path()).toString());
    Cards.submit(card, "SELECT beds.soil FROM beds", "Correct");
    assertThat(card.locator(".assigned")).containsText("No attempts left");
    assertThat(teaching.gradebooks().of(learner.id(), quiz).points()).hasToString("1");
    assertThat(learner.browser().get("account/export").response().body())
        .contains("\"assignment_id\": " + quiz.id());
    assertThat(
            submitByApi(learner, "\"exercise\":\"soils\",\"assignment\":" + quiz.id())
                .response()
                .body())
        .contains("used your one attempt");
    assertThat(submitByApi(learner, "\"exercise\":\"soils\",\"assignment\":true").status())
        .isEqualTo(400);
    assertThat(new Guest(server.address()).get("exercises/soils").texts(".assigned"))
        .singleElement()
        .asString()
        .contains("until " + quiz.terms().show(quiz.terms().closes()));
  }
}
