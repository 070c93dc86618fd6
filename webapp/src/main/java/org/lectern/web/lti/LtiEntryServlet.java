package org.lectern.web.lti;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Course;
import org.lectern.web.access.Visitor;
import org.lectern.web.account.ExternalLogIn;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.lti.message.LaunchReader;
import org.lectern.web.lti.message.LmsLaunch;
import org.lectern.web.store.Identity;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.lti.LmsPerson;
import org.lectern.web.store.lti.LmsRole;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.people.Account;
import org.lectern.web.teach.people.TimeZones;
import org.lectern.web.teach.route.ClassForm;

/**
 * {@code /lti/enter}: the last step of a launch, in a window of its own. It asks what only the
 * person can say, logs them in, and opens the link.
 */
public final class LtiEntryServlet extends HttpServlet {
  private final Course course;
  private final Store store;
  private final LtiStore lti;
  private final ExternalLogIn logIn;

  /**
   * The question of which account to use.
   *
   * @param current the account that the browser is logged in to, if it can be connected
   */
  public record AccountChoice(
      String ticket, String name, @Nullable Account current, boolean hasPassword) {}

  /** The question of which class the LMS's course is. */
  public record ClassChoice(
      String ticket, List<Classroom> own, List<String> zones, ClassForm typed) {}

  /** The question of whether a guest's answers are this person's. */
  public record ProgressChoice(String ticket, int answers) {}

  private record Arrival(String ticket, LmsLaunch launch, LaunchCookie cookie, LtiRequest request) {
    Visitor visitor() {
      return Visitor.of(request.http());
    }

    HttpReply again() {
      return HttpReply.redirect("/lti/enter?ticket=" + ticket);
    }
  }

  LtiEntryServlet(Course course, Store store) {
    this.course = course;
    this.store = store;
    lti = store.lti();
    logIn = new ExternalLogIn(store);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    next(arrival(new LtiRequest(request, response))).render(request, response);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    Arrival arrival = arrival(new LtiRequest(request, response));
    HttpReply reply =
        switch (arrival.request().field("action")) {
          case "connect" -> connectAccount(arrival);
          case "class" -> connectClass(arrival);
          case "enter" -> enter(arrival, !arrival.request().field("keep").isEmpty());
          default -> {
            account(arrival);
            yield arrival.again();
          }
        };
    reply.render(request, response);
  }

  private Arrival arrival(LtiRequest request) {
    String ticket = request.field("ticket");
    LaunchSteps.CheckedLaunch checked =
        lti.tickets()
            .find(LaunchSteps.CheckedLaunch.class, ticket)
            .filter(found -> lti.platforms().find(found.launch().course().platform()).isPresent())
            .orElseThrow(LaunchSteps::usedUp);
    if (!checked.cookie().isIn(request.http())) {
      lti.tickets().take(LaunchSteps.CheckedLaunch.class, ticket);
      throw LaunchReader.refused(
          "It did not begin in this browser, or the browser refuses Lectern's cookie. Open the link in your LMS again, in a new window.");
    }
    return new Arrival(ticket, checked.launch(), checked.cookie(), request);
  }

  private HttpReply next(Arrival arrival) {
    LmsLaunch launch = arrival.launch();
    if (store.identities().account(launch.identity()).isEmpty()
        && (connectable(arrival).isPresent()
            || store.accounts().byEmail(launch.person().email()).isPresent())) {
      return accountQuestion(200, arrival);
    }
    if (needsClass(launch)) {
      return classQuestion(
          200,
          arrival,
          ClassForm.blank().with("name", launch.courseTitle()).with("zone", TimeZones.local()));
    }
    int answers = logIn.guestAnswers(arrival.request().http());
    return answers > 0
        ? new JspView("lti/progress", new ProgressChoice(arrival.ticket(), answers))
        : enter(arrival, false);
  }

  private Account account(Arrival arrival) {
    LmsPerson person = arrival.launch().person();
    return store
        .identities()
        .findOrAdd(arrival.launch().identity(), person.label(), Identity.email(person.email()));
  }

  private Optional<Account> connectable(Arrival arrival) {
    return arrival
        .visitor()
        .account()
        .filter(own -> !store.identities().knows(arrival.launch().issuer(), own.id()));
  }

  private JspView accountQuestion(int status, Arrival arrival) {
    Optional<Account> current = connectable(arrival);
    return new JspView(
        status,
        "lti/account",
        new AccountChoice(
            arrival.ticket(),
            arrival.launch().person().label(),
            current.orElse(null),
            current.flatMap(own -> store.accounts().passwordHash(own.id())).isPresent()));
  }

  private HttpReply connectAccount(Arrival arrival) {
    Optional<Account> current = connectable(arrival);
    if (current.isPresent()) {
      HttpServletRequest request = arrival.request().http();
      Optional<String> fault = logIn.wrongPassword(current.get(), request);
      if (fault.isPresent()) {
        request.setAttribute("errors", Map.of("password", fault.get()));
        return accountQuestion(403, arrival);
      }
      store.identities().connect(arrival.launch().identity(), current.get().id());
    }
    return arrival.again();
  }

  private boolean needsClass(LmsLaunch launch) {
    return launch.person().role() == LmsRole.INSTRUCTOR
        && !launch.course().context().isEmpty()
        && lti.courses().find(launch.course()).isEmpty();
  }

  private JspView classQuestion(int status, Arrival arrival, ClassForm typed) {
    return new JspView(
        status,
        "lti/class",
        new ClassChoice(arrival.ticket(), freeClasses(account(arrival)), TimeZones.ALL, typed));
  }

  private List<Classroom> freeClasses(Account account) {
    return store.teaching().classes().of(account.id()).stream()
        .filter(own -> account.instructor() && own.seat() == Member.Seat.INSTRUCTOR)
        .map(Classes.Membership::room)
        .filter(room -> lti.courses().of(room.id()).isEmpty())
        .toList();
  }

  private HttpReply connectClass(Arrival arrival) {
    LmsLaunch launch = arrival.launch();
    if (!needsClass(launch)) {
      return arrival.again();
    }
    Account account = account(arrival);
    ClassForm typed = ClassForm.from(PostedForm.of(arrival.request().http()));
    if (typed.sent("class")) {
      Classroom room =
          freeClasses(account).stream()
              .filter(own -> typed.text("class").equals("" + own.id()))
              .findFirst()
              .orElseThrow(
                  () -> HttpException.notFound("You have no such class that could be connected."));
      lti.courses().connect(launch.course(), launch.courseTitle(), () -> room);
      return arrival.again();
    }
    String name = typed.name("name");
    ZoneId zone = TimeZones.read(typed);
    if (!typed.valid()) {
      return classQuestion(422, arrival, typed);
    }
    lti.courses()
        .connect(launch.course(), launch.courseTitle(), () -> newClass(name, zone, account));
    return arrival.again();
  }

  /** The LMS says who is in it, so it has no join code. */
  private Classroom newClass(String name, ZoneId zone, Account instructor) {
    Classes classes = store.teaching().classes();
    Classroom room = classes.add(name, zone, instructor.id());
    classes.closeJoining(room.id());
    return room;
  }

  private HttpReply enter(Arrival arrival, boolean withProgress) {
    if (lti.tickets().take(LaunchSteps.CheckedLaunch.class, arrival.ticket()).isEmpty()) {
      throw LaunchSteps.usedUp();
    }
    LtiRequest request = arrival.request();
    arrival.cookie().clear(request.http(), request.response());
    Account account = account(arrival);
    String path = new LinkOpener(course, store).open(arrival.launch(), account);
    return logIn.enter(account, withProgress, path, request.http(), request.response());
  }
}
