package org.lectern.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lectern.web.Guest;
import org.lectern.web.SharedSite;
import org.lectern.web.SignedIn;
import org.lectern.web.TaughtClass;
import org.lectern.web.TestCourse;
import org.lectern.web.store.people.Role;
import org.lectern.web.teach.route.ClassRoute;

/** Walks every route of a class as each kind of visitor. */
class ClassAccessTest {
  private static final List<String> FOR_LEARNERS =
      List.of(
          "GET /#",
          "GET /#/assignments/#",
          "GET /#/assignments/#/total",
          "GET /#/assignments/#/marks");

  private static TaughtClass taught;
  private static TaughtClass other;
  private static SignedIn learner;
  private static SignedIn namesake;
  private static Map<String, String> ids;

  @BeforeAll
  static void teach() throws Exception {
    taught = new TaughtClass();
    other = new TaughtClass();
    learner = taught.learner();
    namesake = SignedIn.as(Role.LEARNER);
    taught.importRoster(taught.upload(namesake.account().email().getBytes(UTF_8)));
    String assignment = taught.assign("item", TaughtClass.SQL);
    Guest browser = learner.browser();
    String answer =
        browser.graded(browser.submit(TestCourse.SQL, TestCourse.NEARLY_RIGHT_SQL)).answerId();
    String regrade =
        TaughtClass.next(taught.browser.post(assignment + "/regrade", "item", TaughtClass.SQL));
    ids =
        Map.of(
            "assignments",
            lastPart(assignment),
            "learners",
            "" + learner.id(),
            "instructors",
            "" + taught.instructor.id(),
            "answers",
            answer,
            "assistants",
            "" + namesake.id(),
            "mistakes",
            "1",
            "regrades",
            lastPart(regrade));
  }

  @AfterAll
  static void end() {
    taught.close();
    other.close();
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static List<ClassRoute> routes() {
    return ClassRoutes.all(
            SharedSite.SITE.workshop().course(), SharedSite.SITE.store(), null, null, null)
        .stream()
        .filter(route -> route.pattern().contains("#"))
        .toList();
  }

  private static String name(ClassRoute route) {
    return route.method() + " " + route.pattern();
  }

  private static Guest.Reply call(Guest visitor, TaughtClass room, ClassRoute route) {
    String path = room.path + route.pattern().substring("/#".length());
    for (Map.Entry<String, String> id : ids.entrySet()) {
      path = path.replace(id.getKey() + "/#", id.getKey() + "/" + id.getValue());
    }
    return route.method().equals("GET") ? visitor.get(path) : visitor.post(path);
  }

  /** The routes, of those given, that do anything but deny that there is such a page. */
  private static List<String> found(Guest visitor, TaughtClass room, List<ClassRoute> routes) {
    return routes.stream()
        .filter(route -> call(visitor, room, route).status() != 404)
        .map(ClassAccessTest::name)
        .toList();
  }

  @Test
  void theInstructorCanOpenEveryPageAndNamesStayText() {
    for (ClassRoute route : routes()) {
      // Only an exam has a clock and a live page. ExamPagesTest opens them.
      if (route.method().equals("GET") && !route.pattern().matches(".*/(standing|clock|live)")) {
        Guest.Reply page = call(taught.browser, taught, route);
        assertThat(page.status()).as(name(route)).isEqualTo(200);
        assertThat(page.response().body()).as(name(route)).doesNotContain("Plots <1>");
      }
    }
  }

  @Test
  void aGuestIsAskedToLogIn() {
    Guest guest = new Guest(SharedSite.ADDRESS);
    for (ClassRoute route : routes()) {
      Guest.Reply reply = call(guest, taught, route);
      assertThat(reply.header("Location") + reply.html().text())
          .as(name(route))
          .containsAnyOf("/log-in?next=", "Log in first");
    }
  }

  @Test
  void aLearnerFindsOnlyTheirOwnPages() {
    assertThat(found(learner.browser(), taught, routes())).isEqualTo(FOR_LEARNERS);
  }

  @Test
  void someoneWhoseAddressIsOnTheRosterFindsNothing() {
    assertThat(found(namesake.browser(), taught, routes())).isEmpty();
  }

  @Test
  void anotherInstructorAnotherLearnerAndTheOwnerFindNothing() {
    for (SignedIn outsider : List.of(other.instructor, other.learner(), SignedIn.as(Role.OWNER))) {
      assertThat(found(outsider.browser(), taught, routes())).isEmpty();
    }
  }

  @Test
  void anotherInstructorCannotReachThisClassesWorkThroughTheirOwn() {
    List<ClassRoute> deep =
        routes().stream()
            .filter(route -> route.pattern().matches("/#/(assignments|regrades)/#.*"))
            .toList();
    assertThat(deep).hasSizeGreaterThan(10);
    assertThat(found(other.browser, other, deep)).isEmpty();

    String theirs = other.assign("item", TaughtClass.SQL) + "/learners/";
    String answer = "/answers/" + ids.get("answers");
    assertThat(other.browser.get(theirs + learner.id()).status()).isEqualTo(404);
    assertThat(other.browser.get(theirs + other.learner().id() + answer).status()).isEqualTo(404);
  }
}
