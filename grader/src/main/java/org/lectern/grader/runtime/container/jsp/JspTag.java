package org.lectern.grader.runtime.container.jsp;

import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.grader.text.Spelling;

/** The tags that a page may use, with their required and their optional attributes. */
enum JspTag {
  OUT("c:out", "value", "default escapeXml"),
  SET("c:set", "var", "value scope"),
  REMOVE("c:remove", "var", "scope"),
  IF("c:if", "test", "var scope"),
  CHOOSE("c:choose", "", ""),
  WHEN("c:when", "test", ""),
  OTHERWISE("c:otherwise", "", ""),
  FOR_EACH("c:forEach", "", "items var varStatus begin end step"),
  FOR_TOKENS("c:forTokens", "items delims", "var varStatus begin end step"),
  URL("c:url", "value", "var scope"),
  PARAM("c:param", "name", "value"),
  FORMAT_NUMBER(
      "fmt:formatNumber",
      "",
      "value type pattern currencyCode currencySymbol groupingUsed var scope"
          + " minIntegerDigits maxIntegerDigits minFractionDigits maxFractionDigits"),
  FORMAT_DATE("fmt:formatDate", "value", "type pattern dateStyle timeStyle timeZone var scope"),
  SET_LOCALE("fmt:setLocale", "value", "scope"),
  IMPORT("c:import", "url", ""),
  INCLUDE("jsp:include", "page", "flush"),
  INCLUDE_PARAM("jsp:param", "name value", "");

  private final String usualName;
  private final String required;
  private final String optional;

  JspTag(String usualName, String required, String optional) {
    this.usualName = usualName;
    this.required = required;
    this.optional = optional;
  }

  static JspTag named(String name, int line) {
    List<String> names = Stream.of(values()).map(tag -> tag.usualName).toList();
    if (name.toLowerCase(Locale.ROOT).startsWith("c:el")) {
      throw JspPageException.invalid(
          line,
          "JSTL has no <"
              + name
              + ">. Use <c:choose>, with <c:when> tags and a <c:otherwise> inside.");
    }
    if (!names.contains(name)) {
      throw JspPageException.invalid(
          line,
          "<%s> is not allowed.%s A view can use %s."
              .formatted(name, Spelling.suggestion(name, names), String.join(", ", names)));
    }
    return values()[names.indexOf(name)];
  }

  void checkAttributes(Map<String, List<JspNode>> given, int line) {
    List<String> known = words(required + " " + optional);
    given.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            throw JspPageException.invalid(
                line,
                "%s cannot have the attribute %s.%s"
                    .formatted(this, name, Spelling.suggestion(name, known)));
          }
          if (Set.of("var", "varStatus", "scope").contains(name)
              && !(value.size() == 1 && value.get(0) instanceof JspNode.Text)) {
            throw JspPageException.invalid(line, name + " takes a plain name, without ${ }.");
          }
          if (name.equals("scope") && value.get(0) instanceof JspNode.Text scope) {
            PageScopes.checkScope(scope.text(), line);
            if (this != SET_LOCALE && !given.containsKey("var")) {
              throw JspPageException.invalid(line, this + " can have a scope only with a var.");
            }
          }
        });
    for (String name :
        words(this == FOR_EACH && !given.containsKey("begin") ? "items" : required)) {
      if (!given.containsKey(name)) {
        throw JspPageException.invalid(line, this + " needs the attribute " + name + ".");
      }
    }
    if (this == FOR_EACH && !given.containsKey("items") && !given.containsKey("end")) {
      throw JspPageException.invalid(line, this + " needs items, or both begin and end.");
    }
  }

  /** {@code open} holds the tags around this one, the nearest first. */
  void checkPlace(Deque<JspTag> open, int line) {
    if ((this == WHEN || this == OTHERWISE) && open.peek() != CHOOSE) {
      throw JspPageException.invalid(line, this + " must stand directly inside " + CHOOSE + ".");
    }
    if (this == PARAM && !open.contains(URL) && !open.contains(IMPORT)) {
      throw JspPageException.invalid(
          line, this + " must stand inside " + URL + " or " + IMPORT + ".");
    }
    if (this == INCLUDE_PARAM && open.peek() != INCLUDE) {
      throw JspPageException.invalid(line, this + " must stand directly inside " + INCLUDE + ".");
    }
  }

  void checkBody(Set<String> attributes, List<JspNode> body, int line) {
    boolean takesNoBody =
        switch (this) {
          case OUT -> attributes.contains("default");
          case SET, PARAM, FORMAT_NUMBER -> attributes.contains("value");
          case REMOVE, FORMAT_DATE, SET_LOCALE, INCLUDE_PARAM -> true;
          default -> false;
        };
    // Jasper counts spaces as a body only for a tag that can never have one.
    boolean allowsSpaces = this == OUT || this == SET || this == PARAM || this == FORMAT_NUMBER;
    if (takesNoBody
        && !body.stream()
            .allMatch(
                part ->
                    allowsSpaces && part instanceof JspNode.Text text && text.text().isBlank())) {
      throw JspPageException.invalid(
          line, "with these attributes, " + this + " can have nothing inside it. End it with />.");
    }
    if (this != CHOOSE) {
      return;
    }
    JspTag last = null;
    for (JspNode part : body) {
      if (part instanceof JspNode.Action action
          && last != OTHERWISE
          && (action.tag() == WHEN || (action.tag() == OTHERWISE && last == WHEN))) {
        last = action.tag();
      } else if (!(part instanceof JspNode.Text text && text.text().isBlank())) {
        throw JspPageException.invalid(
            part.line(),
            this
                + " holds only <c:when> tags and then one <c:otherwise>: no text, not even an HTML comment.");
      }
    }
    if (last == null) {
      throw JspPageException.invalid(line, this + " needs a <c:when>.");
    }
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split(" "));
  }

  @Override
  public String toString() {
    return "<" + usualName + ">";
  }
}
