package org.lectern.grader.runtime.browser.simulated;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Parses HTML and XML into the JSON from which dom/markup.js builds nodes. */
final class MarkupParser {
  private MarkupParser() {}

  /** {@code context} is the tag that will hold the nodes, or {@code #html} or {@code #xml}. */
  static String parse(String markup, String context) {
    List<Node> nodes =
        switch (context) {
          case "#html" -> Jsoup.parse(markup).childNodes();
          case "#xml" -> Jsoup.parse(markup.strip(), "", Parser.xmlParser()).childNodes();
          default -> Parser.parseFragment(markup, new Element(context), "");
        };
    return json(nodes).toString();
  }

  /** The code in a page's own script elements. */
  static List<String> scripts(String page) {
    if (!page.toLowerCase(Locale.ROOT).contains("<script")) {
      return List.of();
    }
    return Jsoup.parse(page).select("script:not([type]), script[type=text/javascript]").stream()
        .map(Element::data)
        .toList();
  }

  private static JsonArray json(List<Node> nodes) {
    JsonArray list = new JsonArray();
    for (Node node : nodes) {
      if (node instanceof TextNode text) {
        list.add(text.getWholeText());
      } else if (node instanceof DataNode data) {
        list.add(data.getWholeData());
      } else if (node instanceof Comment comment) {
        JsonObject object = new JsonObject();
        object.addProperty("comment", comment.getData());
        list.add(object);
      } else if (node instanceof Element element) {
        list.add(json(element));
      }
    }
    return list;
  }

  private static JsonObject json(Element element) {
    JsonObject attributes = new JsonObject();
    element.attributes().forEach(it -> attributes.addProperty(it.getKey(), it.getValue()));
    JsonObject object = new JsonObject();
    object.addProperty("tag", element.tagName());
    object.add("attributes", attributes);
    object.add("children", json(element.childNodes()));
    return object;
  }
}
