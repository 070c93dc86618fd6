package org.lectern.web.learn.tryit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.grader.runtime.http.CookieJar;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Status;

/** The browser's side of a visit, against sites of a few lines. */
class NavigationTest {
  private final LearnerSite site = new LearnerSite();
  private final List<SiteVisit> seen = new ArrayList<>();

  /** The headers are names and values in turn. */
  private static SiteVisit.Response response(int status, String body, String... headers) {
    List<SiteVisit.Header> lines =
        IntStream.range(0, headers.length / 2)
            .mapToObj(i -> new SiteVisit.Header(headers[2 * i], headers[2 * i + 1]))
            .toList();
    return new SiteVisit.Response(status, SiteVisit.Message.of(lines, body.getBytes(UTF_8)));
  }

  /** Each request adds a dot to the state. */
  private NavigationResult go(Navigation.Step step, Function<String, SiteVisit.Response> pages) {
    Function<SiteVisit, SiteVisit.Result> server =
        visit -> {
          seen.add(visit);
          return new SiteVisit.Result(pages.apply(visit.target()), visit.state() + ".", "", null);
        };
    return new Navigation(server, site, 1).go(step);
  }

  private NavigationResult get(String target, Function<String, SiteVisit.Response> pages) {
    return go(Navigation.Step.get(target), pages);
  }

  @ParameterizedTest
  @CsvSource({"302, GET, ''", "303, GET, ''", "307, POST, a=1"})
  void redirectCarriesTheCookieAndTheState(int status, String method, String body) {
    NavigationResult arrival =
        go(
            new Navigation.Step(
                "POST", "/in", SiteVisit.Message.of(List.of(), "a=1".getBytes(UTF_8))),
            target ->
                target.equals("/in")
                    ? response(status, "", "Location", "home", "Set-Cookie", "id=7; HttpOnly")
                    : response(200, "Hello"));
    assertThat(arrival.target()).isEqualTo("/home");
    assertThat(arrival.method()).isEqualTo(method);
    assertThat(arrival.page()).isEqualTo("Hello");
    assertThat(seen.get(1).request().values("Cookie")).containsExactly("id=7");
    assertThat(seen.get(1).request().body()).isEqualTo(body.getBytes(UTF_8));
    assertThat(site.state()).isEqualTo("..");
    assertThat(site.jar(2).headerFor("/")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "?p=2, /a/b?p=2",
    "../c d#top, /c%20d",
    "/é, /%C3%A9",
    "http://localhost, /",
    "'', /a/b?p=1"
  })
  void referenceIsResolvedAsABrowserDoes(String reference, String target) {
    assertThat(RequestTargets.resolve("/a/b?p=1", reference)).contains(target);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//other.invalid/",
        "http://localhost.invalid/",
        "http://localhost@other.invalid/",
        "javascript:1"
      })
  void redirectOutOfTheSiteIsNotFollowed(String location) {
    NavigationResult arrival = get("/", target -> response(302, "", "Location", location));
    assertThat(seen).hasSize(1);
    assertThat(arrival.notes()).singleElement().asString().contains("outside your site");
  }

  @Test
  void endlessRedirectsStop() {
    NavigationResult arrival = get("/", target -> response(302, "", "Location", "/"));
    assertThat(seen).hasSize(Navigation.MAX_REDIRECTS + 1);
    assertThat(arrival.page()).isNull();
    assertThat(arrival.notes()).singleElement().asString().contains("redirects");
  }

  @Test
  void picturesAreFetchedOnceEachAndUpToALimit() {
    String html =
        IntStream.range(0, 100)
            .mapToObj(i -> "<img src=p" + i / 2 + ">")
            .collect(Collectors.joining());
    NavigationResult arrival =
        get(
            "/",
            target ->
                target.equals("/")
                    ? response(200, html)
                    : response(200, "GIF", "Content-Type", "image/gif"));
    assertThat(seen)
        .extracting(SiteVisit::target)
        .hasSize(Navigation.MAX_REQUESTS)
        .doesNotHaveDuplicates();
    assertThat(arrival.page()).contains("src=\"data:image/gif;charset=UTF-8;base64,R0lG\"");
    assertThat(arrival.notes()).singleElement().asString().contains("not sent");
  }

  @Test
  void plainTextStaysText() {
    assertThat(get("/", target -> response(200, "<b>", "Content-Type", "text/plain")).page())
        .contains("&lt;b&gt;");
  }

  @Test
  void requestWithoutAUsableResponseChangesNothing() {
    site.moveTo("before");
    assertThat(get("/", target -> response(200, "x".repeat(600 << 10))).page()).isNull();
    Failure failure = new Failure(Status.INVALID, "A semicolon is missing.", null);
    assertThat(
            new Navigation(visit -> SiteVisit.Result.failed(failure), site, 1)
                .go(Navigation.Step.get("/"))
                .trouble())
        .isNotNull();
    assertThat(site.state()).isEqualTo("before");
  }

  @Test
  void cookiesKeepToTheirPathAndCanBeRemoved() {
    CookieJar jar = site.jar(1);
    jar.accept("a=1", "/shop/cart");
    jar.accept("b=2; Path=/; Max-Age=60", "/shop/cart");
    jar.accept("nonsense", "/");
    assertThat(jar.headerFor("/shop/pay?x")).isEqualTo("a=1; b=2");
    assertThat(jar.headerFor("/shopping")).isEqualTo("b=2");
    jar.accept("b=; Path=/; Max-Age=0", "/");
    assertThat(jar.headerFor("/shop")).isEqualTo("a=1");
  }

  @Test
  void aScriptGetsTheResponseAsItIsAndItsPicturesAreNotFetched() {
    SiteVisit.Response page = response(404, "<img src=a.png>", "Content-Type", "text/html");
    NavigationResult arrival =
        new Navigation(visit -> new SiteVisit.Result(page, "", "", null), site, 1)
            .fetch(Navigation.Step.get("/"));
    assertThat(arrival.response())
        .isEqualTo(new NavigationResult.Fetched(404, "text/html", page.message().base64Body()));
    assertThat(arrival.exchanges()).hasSize(1);
  }

  @Test
  void onlyBasicAuthenticationAsksForAName() {
    assertThat(
            get("/", target -> response(401, "", "WWW-Authenticate", "Basic realm=\"Staff\""))
                .realm())
        .isEqualTo("Staff");
    assertThat(get("/", target -> response(401, "", "WWW-Authenticate", "Bearer")).realm())
        .isNull();
  }

  @Test
  void jarIsBounded() {
    IntStream.range(0, 99).forEach(i -> site.jar(1).accept("c" + i + "=1", "/"));
    site.jar(1).accept("long=" + "x".repeat(5000), "/");
    assertThat(site.jar(1).headerFor("/").split("; "))
        .hasSize(CookieJar.MAX_COOKIES)
        .endsWith("c98=1");
  }
}
