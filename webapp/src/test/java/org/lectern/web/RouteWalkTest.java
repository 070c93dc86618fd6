package org.lectern.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.RosterEntry;
import org.lectern.web.store.people.Role;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.ScoreOverride;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.ClassRoutes;
import org.lectern.web.teach.route.ClassRoute;

/** Walks {@code routes.txt} as each kind of visitor: nobody is shown what is not theirs. */
class RouteWalkTest {
  private static final String NAME = "Walked Learner";
  private static final String ANSWER = "walked_answer";
  private static final String CONSOLE = "walked_console";
  private static final String TOKEN = "Walked token";
  private static final String COMMENT = "Walked comment";
  private static final String CLASS = "Walked class";

  private static final String PRIVATE = "Greet the gardener";

  /** What is assigned has its solution and explanations withheld, and one task is private. */
  private static final List<String> EMBARGOED = List.of("height > 100", "SECRET", PRIVATE);

  private final Store store = SharedSite.SITE.store();
  private final ClassStore teaching = store.teaching();
  private final Map<String, String> ids = new HashMap<>();

  /** {@code statuses} has one for each visitor. */
  private record Step(List<String> statuses, String method, String target) {
    String path() {
      return target.replaceFirst("\\?.*", "");
    }
  }

  /** {@code theirs} must each turn up somewhere, which shows that the walk would find a leak. */
  private record Walker(String who, Guest browser, String token, List<String> theirs) {}

  private static List<Step> steps() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.split(" +")))
        .map(words -> new Step(statuses(words), words.get(6), words.get(7)))
        .toList();
  }

  /** The six columns, and then the statuses of the two assistants. */
  private static List<String> statuses(List<String> words) {
    String access = words.size() > 8 ? words.get(8) : "";
    String assistant = words.get(access.isEmpty() ? 1 : 3);
    return Stream.concat(
            words.stream().limit(6),
            Stream.of(assistant, access.equals("section") ? "404" : assistant))
        .toList();
  }

  @Test
  void theWalkHasEveryRouteThatIsServed() throws Exception {
    List<String> walked = steps().stream().map(step -> step.method() + " " + step.path()).toList();
    MBeanServer tomcat = ManagementFactory.getPlatformMBeanServer();
    Set<ObjectName> servlets =
        tomcat.queryNames(new ObjectName("*:j2eeType=Servlet,WebModule=//localhost/learn,*"), null);
    assertThat(servlets).isNotEmpty();
    for (ObjectName servlet : servlets) {
      String type = String.valueOf(tomcat.getAttribute(servlet, "servletClass"));
      if (!type.startsWith("org.lectern")) {
        continue;
      }
      for (String mapping : (String[]) tomcat.invoke(servlet, "findMappings", null, null)) {
        String path = mapping.isEmpty() ? "/" : mapping.equals("/") ? "/no-such-page" : mapping;
        for (String method : methodsOf(Class.forName(type))) {
          assertWalked(walked, method + " " + path.replace("/*", "(/.*)?"));
        }
      }
    }
    for (ClassRoute route :
        ClassRoutes.all(SharedSite.SITE.workshop().course(), store, null, null, null)) {
      assertWalked(
          walked, route.method() + " /classes" + route.pattern().replace("#", "(\\{\\w+}|1)"));
    }
    JsonParser.parseString(new Guest(SharedSite.ADDRESS).get("api/openapi.json").response().body())
        .getAsJsonObject()
        .getAsJsonObject("paths")
        .keySet()
        .forEach(path -> assertWalked(walked, "\\w+ /api" + path.replace("{id}", "\\{\\w+}")));
  }

  private static void assertWalked(List<String> walked, String route) {
    assertThat(walked.stream().anyMatch(step -> step.matches(route)))
        .as("routes.txt has a line for %s", route)
        .isTrue();
  }

  private static List<String> methodsOf(Class<?> servlet) {
    return Stream.<Class<?>>iterate(
            servlet, type -> type != HttpServlet.class, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .map(Method::getName)
        .filter(name -> name.matches("service|do[A-Z][a-z]+"))
        .map(name -> name.equals("service") ? "GET" : name.substring(2).toUpperCase(Locale.ROOT))
        .toList();
  }

  @Test
  void eachVisitorGetsTheirStatusAndSeesOnlyWhatIsTheirs() throws Exception {
    SignedIn instructor = SignedIn.as(Role.INSTRUCTOR);
    SignedIn other = SignedIn.as(Role.INSTRUCTOR);
    SignedIn classmate = SignedIn.as(Role.LEARNER);
    SignedIn learner = SignedIn.as(Role.LEARNER);
    Classroom room = teaching.classes().add(CLASS, ZoneOffset.UTC, instructor.id());
    try {
      teaching.members().join(room.id(), classmate.id());
      teach(room, instructor, learner);
      // The other instructor has done all that they can to get at the learner.
      String email = learner.account().email();
      long theirs = teaching.classes().add("Other", ZoneOffset.UTC, other.id()).id();
      teaching.rosters().enrol(theirs, List.of(new RosterEntry("Guess", email)));
      String code = room.joinCode();
      List<String> kept =
          Stream.concat(
                  EMBARGOED.stream(),
                  Stream.of(NAME, email, ANSWER, CONSOLE, TOKEN, COMMENT, CLASS, code))
              .toList();

      List<Walker> walkers =
          List.of(
              new Walker("guest", new Guest(SharedSite.ADDRESS), "", List.of()),
              walker("classmate", classmate, CLASS),
              walker("learner", learner, CLASS, NAME, email, ANSWER, CONSOLE, TOKEN, COMMENT),
              walker(
                  "instructor",
                  instructor,
                  CLASS,
                  NAME,
                  email,
                  ANSWER,
                  COMMENT,
                  code,
                  "height > 100",
                  "SECRET",
                  PRIVATE),
              // Any instructor may read the course's solutions, and what their own roster says.
              walker("other instructor", other, email, "height > 100", "SECRET", PRIVATE),
              walker("owner", SignedIn.as(Role.OWNER), "height > 100", "SECRET", PRIVATE),
              walker(
                  "assistant",
                  assistant(room, "a"),
                  CLASS,
                  NAME,
                  email,
                  ANSWER,
                  COMMENT,
                  "height > 100",
                  "SECRET",
                  PRIVATE),
              walker(
                  "other section's assistant",
                  assistant(room, "B"),
                  CLASS,
                  "height > 100",
                  "SECRET",
                  PRIVATE));
      List<String> faults = new ArrayList<>();
      for (int column = 0; column < walkers.size(); column++) {
        faults.addAll(walk(walkers.get(column), column, kept));
      }
      assertThat(faults).isEmpty();
    } finally {
      teaching.classes().delete(room.id());
    }
  }

  private SignedIn assistant(Classroom room, String section) {
    SignedIn assistant = SignedIn.as(Role.LEARNER);
    teaching.members().addAssistant(room.id(), assistant.id(), section);
    return assistant;
  }

  private Walker walker(String who, SignedIn person, String... theirs) {
    return new Walker(
        who, person.browser(), store.tokens().create(person.id(), "Walk"), List.of(theirs));
  }

  /** Gives the class and the learner one of everything that has an id. */
  private void teach(Classroom room, SignedIn instructor, SignedIn learner) throws Exception {
    Item item = TestCourse.exercise(TestCourse.SQL);
    store.accounts().rename(learner.id(), NAME);
    teaching.members().join(room.id(), learner.id());
    teaching.members().describe(room.id(), learner.id(), "A", "");
    teaching.rosters().enrol(room.id(), List.of(new RosterEntry("New", "walked@example.edu")));
    Assignment assignment = assign(room, "Homework", -1, item, TestCourse.question("heap"));
    assign(
        room,
        "To come",
        1,
        TestCourse.exercise(TestCourse.JAVA),
        TestCourse.exercise("garden/greet"));
    teaching.assignments().mark(assignment, learner.id(), item, new ScoreOverride(null, COMMENT));
    Guest browser = learner.browser();
    browser.post("playground", "action", "run", "code", "CREATE TABLE " + CONSOLE + " (id INT)");
    store.tokens().create(learner.id(), TOKEN);

    ids.put("classes", "" + room.id());
    ids.put("assignments", "" + assignment.id());
    ids.put("learners", "" + learner.id());
    ids.put("instructors", "" + instructor.id());
    ids.put("token", browser.get("account").html().select("[name=token]").val());
    ids.put(
        "answers",
        browser
            .graded(browser.submit(item.id(), TestCourse.NEARLY_RIGHT_SQL + " -- " + ANSWER))
            .answerId());
    ids.put(
        "regrades",
        instructor
            .browser()
            .post(assignment.path().substring(1) + "/regrade", "item", "EXERCISE:" + item.id())
            .header("Location")
            .replaceAll(".*/|\\?.*", ""));
  }

  private Assignment assign(Classroom room, String title, int opensInDays, Item... items) {
    Instant opens = Instant.now().plus(Duration.ofDays(opensInDays));
    return teaching
        .assignments()
        .add(
            room,
            title,
            new AssignmentTerms(room.zone(), opens, opens.plus(Duration.ofDays(7)), 0, 0, 0, null),
            Stream.of(items).map(item -> new AssignedTask(item, new Points(100), "")).toList());
  }

  private List<String> walk(Walker walker, int column, List<String> kept) throws IOException {
    List<String> faults = new ArrayList<>();
    Set<String> unseen = new TreeSet<>(walker.theirs());
    for (Step step : steps()) {
      String expected = step.statuses().get(column);
      if (expected.equals("-")) {
        continue;
      }
      Guest.Reply reply = send(walker, step);
      String where = walker.who() + ", " + step.method() + " " + step.target() + ": ";
      if (!expected.equals("" + reply.status())) {
        faults.add(where + reply.status() + ", not " + expected);
      }
      if (!step.path().matches("/(assets|media)/.*")
          && !reply.header("Cache-Control").equals("no-store")) {
        faults.add(where + "may be kept by the browser");
      }
      // A join code is shown with a dash in it.
      String shown = reply.response().body() + reply.html().text().replace("-", "");
      for (String secret : kept) {
        if (shown.contains(secret)) {
          unseen.remove(secret);
          if (!walker.theirs().contains(secret)) {
            faults.add(where + "shows " + secret);
          }
        }
      }
    }
    unseen.forEach(secret -> faults.add(walker.who() + " is never shown " + secret));
    return faults;
  }

  private Guest.Reply send(Walker walker, Step step) {
    String target =
        Pattern.compile("\\{(\\w+)}")
            .matcher(step.target().substring(1))
            .replaceAll(id -> ids.get(id.group(1)));
    String[] parts = (target + "?").split("\\?", -1);
    Guest browser = walker.browser();
    HttpRequest.Builder request =
        step.method().equals("GET")
            ? browser.request(target)
            : browser.form(parts[0], "csrf=" + browser.csrf() + "&" + parts[1]);
    return browser.send(
        target.startsWith("api/")
            ? request.header("Authorization", "Bearer " + walker.token())
            : request);
  }
}
