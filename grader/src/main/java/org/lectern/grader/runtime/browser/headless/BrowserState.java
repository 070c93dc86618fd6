package org.lectern.grader.runtime.browser.headless;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.runtime.http.CookieJar;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.SiteVisit;
import org.opentest4j.AssertionFailedError;

/** What one {@link Browser} holds during one {@link SiteTestRun}. */
final class BrowserState {
  private static final int MAX_REDIRECTS = 10;

  private final Browser browser;
  private final SiteTestRun run;
  private final CookieJar cookies;
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** One for each request. In a replay a request may fail, and leave a gap. */
  private final List<@Nullable Page> pages = new ArrayList<>();

  private @Nullable BrowserRequest last;

  BrowserState(Browser browser, SiteTestRun run) {
    this.browser = browser;
    this.run = run;
    this.cookies = new CookieJar(() -> run.site().now());
    headers.put("Host", "localhost");
  }

  CookieJar cookies() {
    return cookies;
  }

  void setCookie(String name, String value) {
    cookies.accept(name + "=" + value + "; Path=/", "/");
  }

  /** The pages on which this browser has ended up, oldest first. */
  List<Page> received() {
    return pages.stream().flatMap(Stream::ofNullable).toList();
  }

  void setHeader(String name, String value) {
    headers.put(name, value);
  }

  void restart() {
    cookies.endSession();
    headers.remove("Authorization");
  }

  BrowserRequest last() {
    if (last == null) {
      throw new BrokenExerciseException("tests.jsh: the browser has no page to reload.");
    }
    return last;
  }

  Page shown() {
    return page(pages.size() - 1);
  }

  Page page(int index) {
    Page page = index < pages.size() ? pages.get(index) : null;
    if (page == null) {
      throw new AssertionFailedError("Expected a page, but its request had failed");
    }
    return page;
  }

  void go(Function<BrowserState, BrowserRequest> makeRequest) {
    int index = pages.size();
    pages.add(null);
    BrowserRequest asked = run.begin(makeRequest.apply(this));
    BrowserRequest request = asked;
    String opening = run.evidence();
    Page first = null;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      SiteVisit.Response response = send(request);
      String mistake = run.site().advice();
      String description =
          opening
              + (first == null ? "" : " and a redirect to " + request.path())
              + (response.status() < 400
                  ? ""
                  : " (answered with " + HttpStatuses.line(response.status()) + ")");
      Page page =
          new Page(
              browser,
              index,
              request.target(),
              () -> {
                run.noteEvidence(description, mistake);
                return response;
              },
              first,
              run.parser());
      first = page.first();
      run.arrive(page);
      String location = page.header("Location");
      if (location == null || !HttpStatuses.isRedirect(page.status())) {
        pages.set(index, page);
        last = request;
        run.recorded().add(new SiteStep.Send(run.numberOf(browser), asked), page);
        return;
      }
      String next = page.resolve(location, "a redirect");
      request =
          page.status() >= 307 && request.method().equals("POST")
              ? BrowserRequest.post(next, request.body(), request.multipart())
              : BrowserRequest.get(next, List.of());
    }
    throw new AssertionFailedError(
        "Expected a page, but got "
            + MAX_REDIRECTS
            + " redirects. Does a page redirect to itself?");
  }

  private SiteVisit.Response send(BrowserRequest request) {
    List<SiteVisit.Header> sent = new ArrayList<>();
    headers.forEach((name, value) -> sent.add(new SiteVisit.Header(name, value)));
    String cookie = cookies.headerFor(request.path());
    if (!cookie.isEmpty()) {
      sent.add(new SiteVisit.Header("Cookie", cookie));
    }
    SiteVisit.Response response =
        SiteTestRun.attempt(
            () -> run.site().handle(request.method(), request.target(), request.message(sent)));
    response
        .message()
        .values("Set-Cookie")
        .forEach(header -> cookies.accept(header, request.path()));
    return response;
  }
}
