package org.lectern.web.learn.tryit;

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
import org.lectern.grader.runtime.http.CookieJar;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Status;
import org.lectern.web.learn.result.OutputView;

/** What a browser does after one click: the request, its redirects, and the parts of the page. */
final class Navigation {
  static final int MAX_REDIRECTS = 10;
  static final int MAX_REQUESTS = 24;

  /** All its requests are one job in the queue, so no further request begins after this long. */
  private static final Duration TURN = Duration.ofSeconds(5);

  private static final Pattern BASIC =
      Pattern.compile("(?i)\\bBasic\\b(?: +realm=\"?([^\",]{0,100}))?");
  private static final SiteVisit.Message EMPTY = new SiteVisit.Message(List.of(), "");

  private final Function<SiteVisit, SiteVisit.Result> server;
  private final LearnerSite site;
  private final CookieJar jar;
  private final List<LoggedExchange> exchanges = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Failure failure;
  private String authorization = "";
  private long firstAnswered;

  /** A request without its cookies. */
  record Step(String method, String target, SiteVisit.Message message) {
    static Step get(String target) {
      return new Step("GET", target, EMPTY);
    }
  }

  private record Landing(Step step, SiteVisit.@Nullable Response response) {}

  Navigation(Function<SiteVisit, SiteVisit.Result> server, LearnerSite site, int visitor) {
    this.server = server;
    this.site = site;
    jar = site.jar(visitor);
  }

  /** Sends an {@code Authorization} header with every request. */
  void authorize(String header) {
    authorization = header;
  }

  NavigationResult go(Step first) {
    Landing landing = follow(first);
    SiteVisit.Response response = landing.response();
    return arrival(
        landing,
        response == null ? null : InlinedPage.of(landing.step().target(), response, this::part),
        null);
  }

  /** For a page's script, which gets the response as it is. */
  NavigationResult fetch(Step first) {
    Landing landing = follow(first);
    SiteVisit.Response response = landing.response();
    if (response == null) {
      return arrival(landing, null, null);
    }
    String type = String.join(", ", response.message().values("Content-Type"));
    return arrival(
        landing,
        null,
        new NavigationResult.Fetched(response.status(), type, response.message().base64Body()));
  }

  private NavigationResult arrival(
      Landing landing, @Nullable String page, NavigationResult.@Nullable Fetched fetched) {
    Step last = landing.step();
    OutputView trouble = failure == null ? null : OutputView.of(new Output(List.of(), "", failure));
    return new NavigationResult(
        last.method(),
        last.target(),
        page,
        fetched,
        realm(landing.response()),
        exchanges,
        trouble,
        List.copyOf(notes));
  }

  private static @Nullable String realm(SiteVisit.@Nullable Response response) {
    if (response == null || response.status() != 401) {
      return null;
    }
    Matcher basic = BASIC.matcher(String.join(", ", response.message().values("WWW-Authenticate")));
    return basic.find() ? Objects.requireNonNullElse(basic.group(1), "") : null;
  }

  private Optional<MessageBody> part(String target) {
    return Optional.ofNullable(follow(Step.get(target)).response())
        .filter(response -> response.status() == 200)
        .map(response -> new MessageBody(response.message()));
  }

  private Landing follow(Step first) {
    Step step = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      SiteVisit.Response response = send(step);
      if (response == null || !isRedirect(response)) {
        return new Landing(step, response);
      }
      String location = response.message().values("Location").get(0);
      Optional<String> next = RequestTargets.resolve(step.target(), location);
      if (next.isEmpty()) {
        notes.add("The redirect leads outside your site, so it was not followed.");
        return new Landing(step, null);
      }
      step =
          response.status() >= 307
              ? new Step(step.method(), next.get(), step.message())
              : Step.get(next.get());
    }
    notes.add("Stopped after " + MAX_REDIRECTS + " redirects. Does a page redirect to itself?");
    return new Landing(step, null);
  }

  private static boolean isRedirect(SiteVisit.Response response) {
    return HttpStatuses.isRedirect(response.status())
        && !response.message().values("Location").isEmpty();
  }

  private SiteVisit.@Nullable Response send(Step step) {
    if (spent()) {
      notes.add(
          "Some requests were not sent. One page may take %s requests and %s seconds."
              .formatted(MAX_REQUESTS, TURN.toSeconds()));
      return null;
    }
    SiteVisit visit = new SiteVisit(site.state(), step.method(), step.target(), withCookies(step));
    SiteVisit.Result result = withinLimit(server.apply(visit));
    if (exchanges.isEmpty()) {
      firstAnswered = System.nanoTime();
    }
    exchanges.add(LoggedExchange.of(visit, result));
    if (failure == null) {
      failure = result.failure();
    }
    SiteVisit.Response response = result.response();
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

  private SiteVisit.Message withCookies(Step step) {
    List<SiteVisit.Header> headers = new ArrayList<>();
    headers.add(new SiteVisit.Header("Host", "localhost"));
    headers.addAll(step.message().headers());
    if (!authorization.isEmpty()) {
      headers.add(new SiteVisit.Header("Authorization", authorization));
    }
    String cookies = jar.headerFor(step.target());
    if (!cookies.isEmpty()) {
      headers.add(new SiteVisit.Header("Cookie", cookies));
    }
    return new SiteVisit.Message(headers, step.message().base64Body());
  }

  private static SiteVisit.Result withinLimit(SiteVisit.Result result) {
    SiteVisit.Response response = result.response();
    if (response == null || response.message().size() <= SiteVisit.MAX_RESPONSE_KILOBYTES << 10) {
      return result;
    }
    return SiteVisit.Result.failed(
        new Failure(
            Status.LIMIT,
            "The response is larger than the limit of " + SiteVisit.MAX_RESPONSE_KILOBYTES + " KB.",
            null));
  }
}
