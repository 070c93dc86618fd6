package org.lectern.grader.outside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.http.CookieJar;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.text.AnswerFiles;

/** Uses a site through its links and forms, and keeps a diary that two servers must agree on. */
final class Tourist {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final SiteVisit.Response FAILED =
      new SiteVisit.Response(500, new SiteVisit.Message(List.of(), ""));
  private static final List<String> HEADERS =
      List.of("Location", "Set-Cookie", "WWW-Authenticate", "X-Test");
  private static final Pattern VARIES =
      Pattern.compile(
          "(?=[\\w-]*\\d)[\\w-]{22,}|\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d[\\d:.]*|\\d\\d? \\w{3,9}( \\d{4})?,? \\d\\d:\\d\\d");
  private static final Pattern ERROR_PAGE =
      Pattern.compile("(?is)<!doctype html>.{0,40}<title>(HTTP Status )?\\d{3}.*");
  private static final int MOST_REDIRECTS = 3;

  private final Function<SiteVisit, SiteVisit.Response> server;
  private final CookieJar cookies = new CookieJar(System::currentTimeMillis);
  private final List<String> diary = new ArrayList<>();
  private String address = "/";

  private Tourist(Function<SiteVisit, SiteVisit.Response> server) {
    this.server = server;
  }

  static Tourist inLectern(Judge judge, AnswerFiles code) {
    String[] state = {""};
    return new Tourist(
        visit -> {
          SiteVisit.Result result =
              judge.visit(
                  code, new SiteVisit(state[0], visit.method(), visit.target(), visit.request()));
          state[0] = result.response() == null ? state[0] : result.state();
          return result.response() == null ? FAILED : result.response();
        });
  }

  static Tourist at(int port) {
    return new Tourist(
        visit -> {
          HttpRequest.Builder request =
              HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + visit.target()))
                  .timeout(Duration.ofMinutes(2))
                  .method(
                      visit.method(),
                      HttpRequest.BodyPublishers.ofByteArray(visit.request().body()));
          visit
              .request()
              .headers()
              .forEach(header -> request.header(header.name(), header.value()));
          HttpResponse<byte[]> response =
              CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
          List<SiteVisit.Header> headers = new ArrayList<>();
          response
              .headers()
              .map()
              .forEach(
                  (name, values) ->
                      values.forEach(value -> headers.add(new SiteVisit.Header(name, value))));
          return new SiteVisit.Response(
              response.statusCode(), SiteVisit.Message.of(headers, response.body()));
        });
  }

  List<String> diary() {
    return diary;
  }

  Document get(String target) {
    return follow("GET", target, "");
  }

  /** Sends a form, with these values in the fields that take text. */
  Document submit(FormElement form, Function<Element, String> typed) {
    form.select("textarea, input:not([type~=hidden|radio|checkbox|submit|file])")
        .forEach(field -> field.val(typed.apply(field)));
    String fields =
        form.formData().stream()
            .map(
                field ->
                    URLEncoder.encode(field.key(), UTF_8)
                        + "="
                        + URLEncoder.encode(field.value(), UTF_8))
            .collect(Collectors.joining("&"));
    String action =
        RequestTargets.resolve(
                form.baseUri().substring(RequestTargets.ORIGIN.length()), form.attr("action"))
            .orElseThrow();
    return form.attr("method").equalsIgnoreCase("post")
        ? follow("POST", action, fields)
        : get(RequestTargets.path(action) + "?" + fields);
  }

  /** One request, whose redirect is not followed. */
  SiteVisit.Response send(String method, String target, String fields) {
    List<SiteVisit.Header> headers =
        new ArrayList<>(List.of(new SiteVisit.Header("Accept-Language", "en-US")));
    if (method.equals("POST")) {
      headers.add(new SiteVisit.Header("Content-Type", FormField.FORM_TYPE));
    }
    if (!cookies.headerFor(target).isEmpty()) {
      headers.add(new SiteVisit.Header("Cookie", cookies.headerFor(target)));
    }
    SiteVisit.Response response =
        server.apply(
            new SiteVisit(
                "", method, target, SiteVisit.Message.of(headers, fields.getBytes(UTF_8))));
    address = target;
    response.message().values("Set-Cookie").forEach(header -> cookies.accept(header, target));
    diary.add(
        VARIES
            .matcher(method + " " + target + " " + response.status() + describe(response))
            .replaceAll("*"));
    return response;
  }

  private Document follow(String method, String target, String fields) {
    SiteVisit.Response response = send(method, target, fields);
    for (int i = 0; i < MOST_REDIRECTS && response.status() / 100 == 3; i++) {
      response =
          send(
              "GET",
              RequestTargets.resolve(address, response.message().values("Location").get(0))
                  .orElseThrow(),
              "");
    }
    return Jsoup.parse(new MessageBody(response.message()).text(), RequestTargets.ORIGIN + address);
  }

  private static String describe(SiteVisit.Response response) {
    MessageBody body = new MessageBody(response.message());
    if (ERROR_PAGE.matcher(body.text()).matches() || response.status() == 500) {
      return "";
    }
    return HEADERS.stream()
            .flatMap(
                name ->
                    response.message().values(name).stream()
                        .map(
                            value ->
                                "\n" + name + ": " + value.replaceFirst("; Expires=[^;]*", "")))
            .sorted()
            .collect(Collectors.joining())
        + (body.text().isEmpty() ? "" : "\n" + body.type() + "\n" + body.text());
  }
}
