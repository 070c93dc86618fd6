package org.lectern.web.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.http.Content;
import org.lectern.grader.http.CookieJar;
import org.lectern.grader.http.Statuses;
import org.lectern.grader.http.Targets;
import org.lectern.grader.kind.Visit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.web.result.Run;

/** What a browser does after one click: the request, its redirects, and the parts of the page. */
final class Navigation {
  static final int MAX_REDIRECTS = 10;
  static final int MAX_REQUESTS = 24;

  /** It all takes one turn in the queue, so no further request begins after this long. */
  private static final Duration TURN = Duration.ofSeconds(5);

  private static final Pattern BASIC =
      Pattern.compile("(?i)\\bBasic\\b(?: +realm=\"?([^\",]{0,100}))?");
  private static final Visit.Message EMPTY = new Visit.Message(List.of(), "");

  private final Function<Visit, Visit.Result> server;
  private final LearnerSite site;
  private final CookieJar jar;
  private final List<Exchange> exchanges = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Failure failure;
  private String authorization = "";
  private long firstAnswered;

  /** A request without its cookies. */
  record Step(String method, String target, Visit.Message message) {
    static Step get(String target) {
      return new Step("GET", target, EMPTY);
    }
  }

  private record Landing(Step step, Visit.@Nullable Response response) {}

  Navigation(Function<Visit, Visit.Result> server, LearnerSite site, int visitor) {
    this.server = server;
    this.site = site;
    jar = site.jar(visitor);
  }

  private void note(String text) {
    notes.add(text);
  }

  /** Sends an {@code Authorization} header with every request. */
  void authorize(String header) {
    authorization = header;
  }

  Arrival go(Step first) {
    Landing landing = follow(first);
    Visit.Response response = landing.response();
    return arrival(
        landing,
        response == null ? null : Page.of(landing.step().target(), response, this::part),
        null);
  }

  /** For a page's script, which gets the response as it is. */
  Arrival fetch(Step first) {
    Landing landing = follow(first);
    Visit.Response response = landing.response();
    if (response == null) {
      return arrival(landing, null, null);
    }
    String type = String.join(", ", response.message().values("Content-Type"));
    return arrival(
        landing,
        null,
        new Arrival.Fetched(response.status(), type, response.message().base64Body()));
  }

  private Arrival arrival(
      Landing landing, @Nullable String page, Arrival.@Nullable Fetched fetched) {
    Step last = landing.step();
    Run trouble = failure == null ? null : Run.of(new Output(List.of(), "", failure));
    return new Arrival(
        last.method(),
        last.target(),
        page,
        fetched,
        realm(landing.response()),
        exchanges,
        trouble,
        List.copyOf(notes));
  }

  private static @Nullable String realm(Visit.@Nullable Response response) {
    if (response == null || response.status() != 401) {
      return null;
    }
    Matcher basic = BASIC.matcher(String.join(", ", response.message().values("WWW-Authenticate")));
    return basic.find() ? Objects.requireNonNullElse(basic.group(1), "") : null;
  }

  private Optional<Content> part(String target) {
    return Optional.ofNullable(follow(Step.get(target)).response())
        .filter(response -> response.status() == 200)
        .map(response -> new Content(response.message()));
  }

  private Landing follow(Step first) {
    Step step = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      Visit.Response response = send(step);
      if (response == null || !isRedirect(response)) {
        return new Landing(step, response);
      }
      String location = response.message().values("Location").get(0);
      Optional<String> next = Targets.resolve(step.target(), location);
      if (next.isEmpty()) {
        note("The redirect leads outside your site, so it was not followed.");
        return new Landing(step, null);
      }
      step =
          response.status() >= 307
              ? new Step(step.method(), next.get(), step.message())
              : Step.get(next.get());
    }
    note("Stopped after " + MAX_REDIRECTS + " redirects. Does a page redirect to itself?");
    return new Landing(step, null);
  }

  private static boolean isRedirect(Visit.Response response) {
    return Statuses.isRedirect(response.status())
        && !response.message().values("Location").isEmpty();
  }

  private Visit.@Nullable Response send(Step step) {
    if (spent()) {
      note(
          "Some requests were not sent. One page may take "
              + MAX_REQUESTS
              + " requests and "
              + TURN.toSeconds()
              + " seconds.");
      return null;
    }
    Visit visit = new Visit(site.state(), step.method(), step.target(), withCookies(step));
    Visit.Result result = withinLimit(server.apply(visit));
    if (exchanges.isEmpty()) {
      firstAnswered = System.nanoTime();
    }
    exchanges.add(Exchange.of(visit, result));
    if (failure == null) {
      failure = result.failure();
    }
    Visit.Response response = result.response();
    if (response != null) {
      site.moveTo(result.state());
      response.message().values("Set-Cookie").forEach(header -> jar.accept(header, step.target()));
    }
    return response;
  }

  private boolean spent() {
    return exchanges.size() == MAX_REQUESTS
        || (!exchanges.isEmpty() && System.nanoTime() - firstAnswered > TURN.toNanos());
  }

  private Visit.Message withCookies(Step step) {
    List<Visit.Header> headers = new ArrayList<>();
    headers.add(new Visit.Header("Host", "localhost"));
    headers.addAll(step.message().headers());
    if (!authorization.isEmpty()) {
      headers.add(new Visit.Header("Authorization", authorization));
    }
    String cookies = jar.headerFor(step.target());
    if (!cookies.isEmpty()) {
      headers.add(new Visit.Header("Cookie", cookies));
    }
    return new Visit.Message(headers, step.message().base64Body());
  }

  private static Visit.Result withinLimit(Visit.Result result) {
    Visit.Response response = result.response();
    if (response == null || response.message().size() <= Visit.MAX_RESPONSE_KILOBYTES << 10) {
      return result;
    }
    return Visit.Result.failed(
        new Failure(
            Status.LIMIT,
            "The response is larger than the limit of " + Visit.MAX_RESPONSE_KILOBYTES + " KB.",
            null));
  }
}
