package org.lectern.grader.jsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/** A page as a browser parses it: a line for each tag and each text, without what is free. */
final class HtmlOutline {
  private static final Set<String> IMPLIED = Set.of("#root", "html", "head", "body");
  private static final Set<String> FLAGS =
      Set.of(
          "checked",
          "selected",
          "disabled",
          "readonly",
          "required",
          "multiple",
          "autofocus",
          "open",
          "hidden");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern FREE_SPACE =
      Pattern.compile("(?<![\\p{L}\\p{N}]) | (?![\\p{L}\\p{N}])");
  private static final int MAX_INDENT = 10;

  private final List<String> lines = new ArrayList<>();
  private final List<String> keys = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private int depth;

  HtmlOutline(String html) {
    Jsoup.parse(html)
        .traverse(
            new NodeVisitor() {
              @Override
              public void head(Node node, int level) {
                if (node instanceof TextNode words) {
                  text.append(words.getWholeText());
                } else if (node instanceof DataNode data) {
                  text.append(data.getWholeData());
                } else if (node instanceof Element element) {
                  start(element);
                }
              }

              @Override
              public void tail(Node node, int level) {
                if (node instanceof Element element) {
                  end(element);
                }
              }
            });
  }

  /** For people to read. */
  List<String> lines() {
    return lines;
  }

  /** One for each line. Two pages are the same if these are. */
  List<String> keys() {
    return keys;
  }

  private void start(Element element) {
    endText(element.parent());
    if (isShown(element)) {
      Map<String, String> attributes = new TreeMap<>();
      for (Attribute attribute : element.attributes()) {
        attributes.put(
            attribute.getKey(),
            FLAGS.contains(attribute.getKey()) ? "" : attribute.getValue().strip());
      }
      attributes.put("class", String.join(" ", new TreeSet<>(element.classNames())));
      attributes.remove("class", "");
      StringBuilder tag = new StringBuilder("<" + element.normalName());
      attributes.forEach(
          (name, value) ->
              tag.append(' ')
                  .append(name)
                  .append(
                      value.isEmpty()
                          ? ""
                          : "=\"" + escaped(value).replace("\"", "&quot;") + "\""));
      add(tag + ">", tag + ">");
      depth++;
    }
  }

  private void end(Element element) {
    endText(element);
    if (isShown(element)) {
      depth--;
      if (!element.tag().isEmpty()) {
        String tag = "</" + element.normalName() + ">";
        add(tag, tag);
      }
    }
  }

  private void endText(@Nullable Element parent) {
    String words = escaped(text.toString().strip());
    text.setLength(0);
    if (words.isEmpty()) {
      return;
    }
    if (parent != null
        && parent.tag().preserveWhitespace()
        && !parent.nameIs("title")
        && !parent.nameIs("script")) {
      add(words, words.replace("\r\n", "\n"));
    } else {
      String line = SPACES.matcher(words).replaceAll(" ");
      add(line, FREE_SPACE.matcher(line).replaceAll(""));
    }
  }

  private void add(String line, String key) {
    lines.add("  ".repeat(Math.min(depth, MAX_INDENT)) + line);
    keys.add(key);
  }

  private static boolean isShown(Element element) {
    return !IMPLIED.contains(element.normalName()) || element.attributesSize() > 0;
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\u00A0", "&nbsp;");
  }
}
