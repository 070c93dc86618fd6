package org.lectern.grader.kind.jsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * A page as a browser parses it: a line for each tag and each text, without the details in which an
 * answer may differ.
 */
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
  private static final Set<String> ADDRESSES = Set.of("href", "src", "action");
  private static final Pattern QUERY = Pattern.compile("(?s)([^?#]*+\\?)([^#]*+)(.*)");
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
            attribute.getKey(), FLAGS.contains(attribute.getKey()) ? "" : valueOf(attribute));
      }
      for (String keyword : List.of("type", "method")) {
        attributes.computeIfPresent(
            keyword,
            (name, value) -> element.nameIs("ol") ? value : value.toLowerCase(Locale.ROOT));
      }
      attributes.put("class", String.join(" ", new TreeSet<>(element.classNames())));
      attributes.remove("class", "");
      String line = startTag(element, attributes);
      attributes
          .entrySet()
          .removeIf(attribute -> isDefault(element, attribute.getKey(), attribute.getValue()));
      attributes.replaceAll((name, value) -> ADDRESSES.contains(name) ? canonical(value) : value);
      add(line, startTag(element, attributes));
      depth++;
    }
  }

  /** A field sends the spaces at the ends of its value. */
  private static String valueOf(Attribute attribute) {
    return attribute.getKey().equals("value") ? attribute.getValue() : attribute.getValue().strip();
  }

  /** Whether the element would be the same without the attribute. */
  private static boolean isDefault(Element element, String name, String value) {
    return switch (element.normalName() + " " + name) {
      case "input type" -> value.equals("text");
      case "input value" ->
          value.isEmpty() && !element.attr("type").matches("(?i)checkbox|radio|submit|reset");
      case "button type" -> value.equals("submit");
      case "form method" -> value.equals("get");
      default -> false;
    };
  }

  private static String startTag(Element element, Map<String, String> attributes) {
    StringBuilder tag = new StringBuilder("<" + element.normalName());
    attributes.forEach(
        (name, value) ->
            tag.append(' ')
                .append(name)
                .append(
                    FLAGS.contains(name)
                        ? ""
                        : "=\"" + escaped(value).replace("\"", "&quot;") + "\""));
    return tag + ">";
  }

  /** Equal for two addresses in which a server finds the same parameters. */
  private static String canonical(String address) {
    Matcher query = QUERY.matcher(address);
    if (!query.matches()) {
      return address;
    }
    try {
      return Stream.of(query.group(2).split("&"))
          .filter(pair -> !pair.isEmpty())
          .map(
              pair ->
                  Stream.of(pair.split("=", 2))
                      .map(half -> URLEncoder.encode(URLDecoder.decode(half, UTF_8), UTF_8))
                      .toList())
          .sorted(Comparator.comparing(pair -> pair.get(0)))
          .map(pair -> String.join("=", pair))
          .collect(Collectors.joining("&", query.group(1), query.group(3)));
    } catch (IllegalArgumentException strayPercent) {
      return address;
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
