package org.lectern.web.learn.tryit;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lectern.grader.course.Example;
import org.lectern.grader.course.Exercise;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.workshop.EarlierSteps;
import org.lectern.grader.workshop.Workshop;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.grading.GradingService;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.http.PostedForm;
import org.lectern.web.learn.download.OwnSteps;
import org.lectern.web.store.Store;

/**
 * {@code POST /visit}: {@code visitor} 1 or 2 asks the {@code code} of an {@code exercise} or
 * {@code example} for a {@code target}. With a {@code type} and a {@code body} in URL-safe Base64,
 * the request is a POST. {@code site} is {@code new} to start again, or {@code kept} if the page
 * has visited before. {@code credentials} are for Basic authentication, in Base64. With {@code
 * fetch}, the reply holds the response itself in place of a page.
 */
public final class VisitServlet extends HttpServlet {
  private static final Pattern CREDENTIALS = Pattern.compile("[A-Za-z0-9+/=]{1,2000}");
  private static final Pattern STATIC = Pattern.compile("webapp/(?!WEB-INF/).*(?<!\\.jsp)");
  private static final Pattern TYPE = Pattern.compile("[ -~]{1,200}");

  private final Workshop workshop;
  private final ExerciseGate gate;
  private final GradingService grading;
  private final LearnerSites sites;
  private final OwnSteps steps;

  public VisitServlet(Workshop workshop, ExerciseGate gate, GradingService grading, Store store) {
    this.workshop = workshop;
    this.gate = gate;
    this.grading = grading;
    sites = new LearnerSites(store.tryItSites());
    steps = new OwnSteps(workshop.course(), gate, store.answers());
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response) {
    PostedForm form = PostedForm.of(request);
    String what = form.optional("example").isPresent() ? "example" : "exercise";
    String id = form.required(what);
    Exercise setting = setting(what, id, Visitor.of(request));
    String code = form.required("code");
    int visitor = visitor(form);
    Navigation.Step step = step(form);
    boolean fetch = form.optional("fetch").isPresent();
    Optional<String> credentials = credentials(form);
    String wanted = form.optional("site").orElse("");
    LearnerSites.Key key =
        new LearnerSites.Key(
            Visitor.of(request).enrol(), workshop.course().key(), what + ":" + id, setting);
    // An exercise is tried as it is graded: on the solutions of the earlier steps.
    EarlierSteps earlier =
        what.equals("example")
            ? steps.toRun(key.learner(), setting, code)
            : new EarlierSteps(setting, List.of());
    List<String> authors = steps.notes(key.learner(), earlier);
    Function<SiteVisit, SiteVisit.Result> server =
        visit -> workshop.visit(earlier.setting(), AnswerFiles.of(code), visit);
    Function<LearnerSite, NavigationResult> click =
        site -> {
          Navigation navigation = new Navigation(server, site, visitor);
          credentials.ifPresent(given -> navigation.authorize("Basic " + given));
          return fetch ? navigation.fetch(step) : navigation.go(step);
        };

    CompletableFuture<NavigationResult> arrival =
        grading.run(key.learner(), () -> sites.use(key, wanted, click).withNotes(authors));
    JspView.renderWhenReady(
        arrival.thenApply(done -> new JspView("learn/tryit/arrival", done)), request, response);
  }

  private Exercise setting(String what, String id, Visitor visitor) {
    Optional<Long> learner = visitor.learner();
    Optional<Exercise> found =
        what.equals("example")
            ? workshop.course().example(id).map(Example::setting)
            : Optional.of(gate.open(visitor, id).exercise());
    Exercise setting = found.orElseThrow(() -> HttpException.unknown(what, id));
    if (Kind.of(setting).startAddress(setting).isEmpty()) {
      throw HttpException.notFound("This " + what + " makes no page to visit.");
    }
    // A browser is sent a static file as it is, so one that the learner may not read is left out.
    SolutionMask mask = gate.mask(learner);
    Set<String> open = gate.openFiles(learner, setting).byPath().keySet();
    BiPredicate<String, String> unreadable =
        (path, text) ->
            STATIC.matcher(path).matches() && (!open.contains(path) || mask.hides(text));
    return setting.withFiles(setting.files().without(unreadable));
  }

  private static Optional<String> credentials(PostedForm form) {
    Optional<String> given = form.optional("credentials").filter(text -> !text.isEmpty());
    if (given.isPresent() && !CREDENTIALS.matcher(given.get()).matches()) {
      throw HttpException.malformed(
          "The name and password must be in Base64, of at most 2,000 characters.");
    }
    return given;
  }

  private static int visitor(PostedForm form) {
    return switch (form.required("visitor")) {
      case "1" -> 1;
      case "2" -> 2;
      default -> throw HttpException.malformed("The visitor must be 1 or 2.");
    };
  }

  private static Navigation.Step step(PostedForm form) {
    String target = form.required("target");
    if (!RequestTargets.valid(target)) {
      throw HttpException.malformed(
          "The address must be a percent-encoded path that starts with /, of at most 8,000 characters.");
    }
    if (form.optional("type").isEmpty()) {
      return Navigation.Step.get(target);
    }
    String type = form.required("type");
    if (!TYPE.matcher(type).matches()) {
      throw HttpException.malformed("The content type must be one short line of ASCII.");
    }
    byte[] body = body(form);
    List<SiteVisit.Header> headers =
        List.of(
            new SiteVisit.Header("Content-Type", type),
            new SiteVisit.Header("Content-Length", String.valueOf(body.length)));
    return new Navigation.Step("POST", target, SiteVisit.Message.of(headers, body));
  }

  private static byte[] body(PostedForm form) {
    try {
      return Base64.getUrlDecoder().decode(form.required("body"));
    } catch (IllegalArgumentException e) {
      throw HttpException.malformed("The body is not in URL-safe Base64.");
    }
  }
}
