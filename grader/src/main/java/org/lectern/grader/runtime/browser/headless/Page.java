package org.lectern.grader.runtime.browser.headless;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.runtime.jvm.run.JavaLiterals;
import org.opentest4j.AssertionFailedError;

/** A response. A method that does not find what it is asked for fails the test, and says so. */
public final class Page {
  private static final int MAX_QUOTED = 100;

  private final Browser browser;
  private final int index;
  private final String address;

  /** Notes that the test is looking at this page, so that a failure names its request. */
  private final Supplier<SiteVisit.Response> response;

  private final @Nullable Page first;
  private final Function<String, Document> parser;
  private @Nullable String body;
  private @Nullable Document html;

  Page(
      Browser browser,
      int index,
      String address,
      Supplier<SiteVisit.Response> response,
      @Nullable Page first,
      Function<String, Document> parser) {
    this.browser = browser;
    this.index = index;
    this.address = address;
    this.response = response;
    this.first = first;
    this.parser = parser;
  }

  public int status() {
    return response.get().status();
  }

  /** The path and query at which the browser ended up. */
  public String address() {
    return address;
  }

  public boolean redirected() {
    return first != null;
  }

  /** The response to the request itself, before any redirect was followed. */
  public Page first() {
    return first == null ? this : first;
  }

  /** The header's values, one on each line, or null. */
  public @Nullable String header(String name) {
    List<String> values = response.get().message().values(name);
    return values.isEmpty() ? null : String.join("\n", values);
  }

  /** Such as {@code text/html}, without the charset; empty if the response does not say. */
  public String type() {
    return header("Content-Type") == null ? "" : content().type();
  }

  public String body() {
    MessageBody content = content();
    if (body == null) {
      body = content.text();
    }
    return body;
  }

  public byte[] bytes() {
    return response.get().message().body();
  }

  public Document html() {
    String text = body();
    if (html == null) {
      html = parser.apply(text);
    }
    return html;
  }

  public boolean has(String selector) {
    return html().selectFirst(selector) != null;
  }

  /** All the text that a reader sees, with single spaces. */
  public String text() {
    return html().body().text();
  }

  public String text(String selector) {
    return element(selector).text();
  }

  /** Fails unless one of the matching elements has this text. There may be others beside it. */
  public void expect(String selector, String text) {
    List<String> texts = texts(selector);
    if (!texts.contains(text)) {
      String closest =
          texts.stream()
              .max(
                  Comparator.comparingInt(
                      each -> Arrays.mismatch(each.toCharArray(), text.toCharArray())))
              .orElseThrow(() -> lacks("an element that matches " + selector));
      throw new AssertionFailedError(
          "Expected " + JavaLiterals.of(text) + " but got " + JavaLiterals.of(closest));
    }
  }

  public List<String> texts(String selector) {
    return html().select(selector).stream().map(Element::text).toList();
  }

  public Element element(String selector) {
    Element found = html().selectFirst(selector);
    if (found == null) {
      throw lacks("an element that matches " + selector);
    }
    return found;
  }

  /** What the field would send if nobody touched it; empty if nothing. */
  public String value(String field) {
    return values(field).stream().findFirst().orElse("");
  }

  /** The same for a field that can send several values, such as a group of checkboxes. */
  public List<String> values(String field) {
    return Form.with(this, List.of(new FormControl(field, "", true)), null).values(field);
  }

  /** Follows the link with this text. */
  public Page click(String text) {
    return browser.go(state -> state.page(index).link(text));
  }

  /** Fills in the form that has these fields, given as names and values in turn, and sends it. */
  public Page submit(Object... fields) {
    return send(null, FormControl.of(fields));
  }

  /** Does the same with the button that has this text. */
  public Page press(String button, Object... fields) {
    return send(button, FormControl.of(fields));
  }

  private Page send(@Nullable String button, List<FormControl> typed) {
    return browser.go(state -> Form.with(state.page(index), typed, button).filledIn(typed));
  }

  private BrowserRequest link(String text) {
    Element link =
        html().select("a[href]").stream()
            .filter(each -> each.text().equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(() -> lacks("a link with the text " + JavaLiterals.of(text)));
    return BrowserRequest.get(resolve(link.attr("href"), "a link"), List.of());
  }

  String resolve(String reference, String what) {
    return RequestTargets.resolve(address, reference)
        .orElseThrow(
            () ->
                new AssertionFailedError(
                    "Expected " + what + " within the site, but it leads to " + reference));
  }

  MessageBody content() {
    return new MessageBody(response.get().message());
  }

  AssertionFailedError lacks(String what) {
    String text = text();
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return new AssertionFailedError(
        "Expected "
            + what
            + ", but the page has none. "
            + (text.isEmpty() ? "It has no text at all." : "It reads " + JavaLiterals.of(shown)));
  }

  @Override
  public String toString() {
    return "the page at " + address;
  }
}
