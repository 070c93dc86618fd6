package org.lectern.grader.runtime.container.jsp;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSP's standard syntax, and refuses all that a view may not use. */
final class JspParser {
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./-]+");
  private static final Pattern MARK =
      Pattern.compile("<%|<\\\\%|\\\\?[$#]\\{|</?[A-Za-z_][\\w.-]*+:");
  private static final Pattern START = Pattern.compile("<([\\w.-]+):([\\w.-]*)");
  private static final Pattern END = Pattern.compile("</([\\w.:-]+)\\s*>");
  private static final Pattern DIRECTIVE = Pattern.compile("<%@\\s*(\\w*)");
  private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([\\w:-]++)\\s*+=\\s*+([\"'])");
  private static final Pattern TAG_CLOSE = Pattern.compile("\\s*+(/?)>");
  private static final Pattern DIRECTIVE_CLOSE = Pattern.compile("\\s*+%>");

  private final String file;
  private final String source;
  private final Map<String, String> includes;
  private final TagLibraries libraries;
  private final PageSettings settings;
  private final Deque<JspTag> open;
  private final RenderBudget budget;
  private final int depth;
  private int at;
  private int line = 1;

  private JspParser(
      String file,
      String source,
      Map<String, String> includes,
      PageSettings settings,
      @Nullable JspParser outer) {
    RenderBudget.checkLength(source.length());
    this.file = file;
    this.source = PastedJsp.clean(source);
    this.includes = includes;
    this.settings = settings;
    this.libraries = outer == null ? new TagLibraries() : outer.libraries;
    this.open = outer == null ? new ArrayDeque<>() : outer.open;
    this.budget = outer == null ? new RenderBudget() : outer.budget;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  /** A page, with the settings of its page directives. */
  record Parsed(List<JspNode> parts, PageSettings settings) {}

  static Parsed parse(String file, String source, Map<String, String> includes) {
    PageSettings settings = new PageSettings();
    List<JspNode> parts = new JspParser(file, source, includes, settings, null).body("", 0);
    // A directive also holds for what comes before it.
    return new Parsed(
        settings.changesParsing()
            ? new JspParser(file, source, includes, settings, null).body("", 0)
            : parts,
        settings);
  }

  /** The name among {@code includes} of what the file {@code from} calls {@code path}. */
  static String resolve(String from, String path, Map<String, String> includes) {
    if (PLAIN_PATH.matcher(path).matches() && !path.startsWith("//")) {
      String beside = from.substring(0, from.lastIndexOf('/') + 1) + path;
      String name =
          includes.containsKey(beside)
              ? beside
              : URI.create("/" + from).resolve(path).normalize().getPath().substring(1);
      if (includes.containsKey(name)) {
        return name;
      }
    }
    throw JspPageException.invalid(
        0,
        "\""
            + path
            + "\" cannot be included. This exercise has "
            + (includes.isEmpty() ? "no files to include" : String.join(", ", includes.keySet()))
            + ".");
  }

  /** Reads up to the end tag of that name, or with an empty name to the end of the file. */
  private List<JspNode> body(String name, int startLine) {
    List<JspNode> parts = new ArrayList<>();
    Matcher mark = MARK.matcher(source);
    while (mark.find(at)) {
      text(mark.start(), parts);
      String found = mark.group();
      if (found.startsWith("</")) {
        close(name, startLine);
        return parts;
      }
      try {
        budget.spend(0);
        construct(found, parts);
      } catch (JspPageException fault) {
        throw fault.at(line);
      }
    }
    if (!name.isEmpty()) {
      throw JspPageException.invalid(
          startLine, "<" + name + "> is never closed. End it with /> or with </" + name + ">.");
    }
    text(source.length(), parts);
    return parts;
  }

  private void construct(String mark, List<JspNode> parts) {
    if ((mark.endsWith("{") && settings.ignoresExpressions())
        || (mark.equals("#{") && settings.allowsDeferredSyntax())) {
      parts.add(new JspNode.Text(line, mark));
      moveTo(at + mark.length());
    } else if (mark.equals("${")) {
      int end = ElExpressions.end(source, at, line);
      parts.add(ElExpressions.compile(source.substring(at, end), libraries, line));
      moveTo(end);
    } else if (mark.equals("#{")) {
      throw JspPageException.invalid(line, "#{ } is not allowed. Write ${ }.");
    } else if (mark.contains("\\")) {
      parts.add(new JspNode.Text(line, mark.replace("\\", "")));
      moveTo(at + mark.length());
    } else if (source.startsWith("<%--", at)) {
      int end = source.indexOf("--%>", at + 4);
      if (end < 0) {
        throw JspPageException.invalid(line, "this comment is never closed. End it with --%>.");
      }
      moveTo(end + 4);
    } else if (source.startsWith("<%@", at)) {
      directive(parts);
    } else if (mark.equals("<%")) {
      throw scriptlet();
    } else {
      parts.add(action());
    }
  }

  private void close(String name, int startLine) {
    Matcher end = take(END);
    if (end == null) {
      throw JspPageException.invalid(line, "this end tag lacks its >.");
    }
    if (!end.group(1).equals(name)) {
      throw JspPageException.invalid(
          line,
          "</"
              + end.group(1)
              + "> "
              + (name.isEmpty()
                  ? "has no start tag."
                  : "cannot come before the end of <" + name + "> from line " + startLine + "."));
    }
  }

  private JspNode action() {
    int startLine = line;
    Matcher start = Objects.requireNonNull(take(START));
    JspTag tag =
        JspTag.named(libraries.usualPrefix(start.group(1), line) + ":" + start.group(2), line);
    tag.checkPlace(open, line);
    Map<String, List<JspNode>> attributes = new LinkedHashMap<>();
    Map<String, String> written = attributes();
    Matcher close = take(TAG_CLOSE);
    if (close == null) {
      refuseLookalike();
      throw JspPageException.invalid(
          line,
          tag
              + " is not well formed. Write each attribute as name=\"value\", with only single quotes inside the"
              + " value, and end the tag with > or />.");
    }
    written.forEach(
        (name, value) ->
            attributes.put(
                name,
                settings.ignoresExpressions()
                    ? List.of(new JspNode.Text(startLine, value))
                    : ElExpressions.inAttribute(value, libraries, startLine)));
    tag.checkAttributes(attributes, startLine);
    open.push(tag);
    RenderBudget.checkDepth(depth + open.size());
    List<JspNode> body =
        close.group(1).isEmpty() ? body(start.group().substring(1), startLine) : List.of();
    open.pop();
    tag.checkBody(attributes.keySet(), body, startLine);
    return new JspNode.Action(startLine, tag, attributes, body);
  }

  private void directive(List<JspNode> parts) {
    int startLine = line;
    String name = Objects.requireNonNull(take(DIRECTIVE)).group(1);
    Map<String, String> attributes = attributes();
    if (take(DIRECTIVE_CLOSE) == null) {
      refuseLookalike();
      throw JspPageException.invalid(line, "write a directive as <%@ name attribute=\"value\" %>.");
    }
    switch (name) {
      case "taglib" ->
          libraries.declare(
              attributes.getOrDefault("prefix", ""), attributes.getOrDefault("uri", ""), startLine);
      case "include" ->
          parts.add(paste(resolve(file, attributes.getOrDefault("file", ""), includes), startLine));
      case "page" -> settings.add(attributes, startLine);
      default ->
          throw JspPageException.invalid(
              startLine, "this directive is not allowed. A view can use page, taglib and include.");
    }
  }

  private JspNode paste(String name, int startLine) {
    RenderBudget.checkDepth(depth + open.size());
    try {
      return new JspNode.Pasted(
          startLine,
          name,
          new JspParser(name, includes.getOrDefault(name, ""), includes, settings, this)
              .body("", 0));
    } catch (JspPageException fault) {
      throw fault.within(name, startLine);
    }
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Matcher next = take(ATTRIBUTE); next != null; next = take(ATTRIBUTE)) {
      if (attributes.put(next.group(1), quoted(next.group(2).charAt(0))) != null) {
        throw JspPageException.invalid(line, "the attribute " + next.group(1) + " is given twice.");
      }
    }
    return attributes;
  }

  private String quoted(char quote) {
    StringBuilder value = new StringBuilder();
    for (int i = at; i < source.length(); i++) {
      char next = source.charAt(i);
      if (next == quote) {
        moveTo(i + 1);
        return value.toString().replace("&quot;", "\"").replace("&apos;", "'");
      } else if (source.startsWith("<%", i)) {
        throw scriptlet();
      } else if (next == '\\'
          && i + 1 < source.length()
          && "\\\"'".indexOf(source.charAt(i + 1)) >= 0) {
        next = source.charAt(++i);
      }
      value.append(next);
    }
    throw JspPageException.invalid(line, "this attribute's quote is never closed.");
  }

  /** Names a curly quote in the rest of a tag that cannot be read. */
  private void refuseLookalike() {
    String reason = PastedJsp.lookalike(source.substring(at).split(">", 2)[0]);
    if (!reason.isEmpty()) {
      throw JspPageException.invalid(line, reason);
    }
  }

  private JspPageException scriptlet() {
    return JspPageException.invalid(
        line,
        "Java code between <% and %> is not allowed in a view. Show a value with <c:out>, choose with <c:if>,"
            + " and repeat with <c:forEach>.");
  }

  private void text(int end, List<JspNode> parts) {
    if (end > at) {
      String text = source.substring(at, end);
      // Jasper starts a new piece of text at each <, and drops a piece that is only spaces.
      parts.add(
          new JspNode.Text(
              line, settings.trimsSpaces() ? text.replaceFirst("^\\s++(?=<|\\z)", "") : text));
      moveTo(end);
    }
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    moveTo(matcher.end());
    return matcher;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      if (source.charAt(at) == '\n') {
        line++;
      }
    }
  }
}
