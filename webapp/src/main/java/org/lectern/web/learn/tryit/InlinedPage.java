package org.lectern.web.learn.tryit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.select.Elements;
import org.lectern.grader.runtime.http.HttpStatuses;
import org.lectern.grader.runtime.http.MessageBody;
import org.lectern.grader.runtime.http.RequestTargets;
import org.lectern.grader.runtime.http.SiteVisit;

/** Makes a response into one piece of HTML that needs no network, since the frame has none. */
final class InlinedPage {
  private static final int MAX_EMBEDDED_CHARACTERS = 2 << 20;

  private InlinedPage() {}

  /** {@code fetch} gets a picture, style sheet or script from the learner's site, by its target. */
  static String of(
      String target, SiteVisit.Response response, Function<String, Optional<MessageBody>> fetch) {
    MessageBody content = new MessageBody(response.message());
    if (response.message().base64Body().isEmpty()) {
      return response.status() == 200
          ? ""
          : "<h1>" + HttpStatuses.line(response.status()) + "</h1>";
    }
    if (content.type().equals("text/html")) {
      return withParts(target, content.text(), fetch);
    }
    if (content.type().startsWith("image/")) {
      return "<img alt=\"The picture at this address\" src=\"" + content.dataUrl() + "\">";
    }
    return content.isText()
        ? "<pre style=\"white-space: pre-wrap\">" + Entities.escape(content.text()) + "</pre>"
        : "<p>A browser would save this response as a file, of type " + content.type() + ".</p>";
  }

  private static String withParts(
      String target, String html, Function<String, Optional<MessageBody>> fetch) {
    Document document = Jsoup.parse(html);
    Elements parts = document.select("img[src], script[src], link[rel=stylesheet][href]");
    if (parts.isEmpty()) {
      return html;
    }
    Map<String, String> fetched = new HashMap<>();
    int room = MAX_EMBEDDED_CHARACTERS;
    for (Element part : parts) {
      String attribute = part.nameIs("link") ? "href" : "src";
      Optional<String> source = RequestTargets.resolve(target, part.attr(attribute));
      if (source.isPresent()) {
        String url =
            fetched.computeIfAbsent(
                source.get(), each -> fetch.apply(each).map(MessageBody::dataUrl).orElse("data:,"));
        if (url.length() <= room) {
          room -= url.length();
          part.attr(attribute, url);
        }
      }
    }
    document.outputSettings().prettyPrint(false);
    return document.outerHtml();
  }
}
