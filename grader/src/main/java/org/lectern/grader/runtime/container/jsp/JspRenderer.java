package org.lectern.grader.runtime.container.jsp;

import jakarta.el.ELException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.http.FormField;
import org.lectern.grader.verdict.Failure;

/** One rendering of a page: carries out its tags as JSTL does. */
final class JspRenderer {
  private static final Pattern MARKUP = Pattern.compile("[<>&\"']");

  private final JspTemplate template;
  private final RenderBudget budget = new RenderBudget();
  private final PageScopes scopes;
  private final StringBuilder html = new StringBuilder();
  private final List<RenderedPage.Unescaped> unescaped = new ArrayList<>();
  private StringBuilder out = html;
  private List<Map.Entry<String, String>> parameters = new ArrayList<>();
  private String file;
  private String note = "";
  private int depth;

  /** The line of the page itself that leads to the included file being rendered, or 0. */
  private int includingLine;

  JspRenderer(JspTemplate template, PageRequest request, BeanResolver beans) {
    this.template = template;
    this.file = template.name();
    this.scopes = new PageScopes(request, beans, budget);
  }

  RenderedPage page(JspParser.Parsed page) {
    Failure failure = null;
    try {
      scopes.inOwnPage(page.settings(), List.of(), () -> render(page.parts()));
    } catch (JspPageException fault) {
      failure = fault.failure();
    }
    return new RenderedPage(
        html.toString(), failure, unescaped, note.isEmpty() ? scopes.misspelling() : note);
  }

  private void render(List<JspNode> parts) {
    RenderBudget.checkDepth(depth++);
    budget.spend(0);
    for (JspNode part : parts) {
      try {
        if (part instanceof JspNode.Text text) {
          write(text.text());
        } else if (part instanceof JspNode.Expression expression) {
          writeUnescaped(
              ElExpressions.convert(evaluate(expression), String.class),
              expression.source(),
              part.line());
        } else if (part instanceof JspNode.Pasted pasted) {
          inFile(pasted.file(), part.line(), () -> render(pasted.body()));
        } else if (part instanceof JspNode.Action action) {
          perform(action, attributes(action));
        }
      } catch (JspPageException fault) {
        throw fault.at(part.line());
      } catch (ELException | IllegalArgumentException e) {
        String reason =
            e.getMessage() == null
                ? ""
                : " " + e.getMessage().replaceAll("class java\\.\\w+\\.", "");
        throw JspPageException.error("the tag cannot use the value that it was given." + reason)
            .at(part.line());
      }
    }
    depth--;
  }

  private void perform(JspNode.Action action, TagAttributes given) {
    if (note.isEmpty() && PageScopes.IMPLICIT.contains(given.text("var"))) {
      note =
          "On line %s, the variable has the name of JSP's own object ${%s}, so it cannot be read. Give it another name."
              .formatted(action.line(), given.text("var"));
    }
    switch (action.tag()) {
      case OUT -> out(action, given);
      case SET -> scopes.set(given.text("var"), given.text("scope"), valueOrBody(action, given));
      case REMOVE -> scopes.set(given.text("var"), given.text("scope"), null);
      case IF -> {
        boolean holds = holds(action, given);
        scopes.set(given.text("var"), given.text("scope"), holds);
        render(holds ? action.body() : List.of());
      }
      case CHOOSE -> choose(action);
      case WHEN, OTHERWISE -> render(action.body());
      case FOR_EACH, FOR_TOKENS -> {
        noteBareName(action, "items");
        LoopTags.run(given, scopes, () -> render(action.body()));
      }
      case URL ->
          deliver(action, given, UrlTag.withParameters(given.text("value"), parametersOf(action)));
      case PARAM, INCLUDE_PARAM ->
          parameters.add(
              Map.entry(
                  given.text("name"),
                  ElExpressions.convert(valueOrBody(action, given), String.class)));
      case FORMAT_NUMBER ->
          deliver(
              action, given, FormatTags.number(valueOrBody(action, given), given, scopes.locale()));
      case FORMAT_DATE -> {
        note = note.isEmpty() ? FormatTags.mistakeIn(given.text("pattern")) : note;
        deliver(action, given, FormatTags.date(given, scopes.locale()));
      }
      case SET_LOCALE ->
          scopes.setLocale(
              given.text("scope"),
              given.text("value").isEmpty()
                  ? Locale.US
                  : Locale.forLanguageTag(given.text("value").replace('_', '-')));
      case IMPORT -> include(action, given.text("url").split("\\?", 2));
      case INCLUDE -> include(action, given.text("page").split("\\?", 2));
    }
  }

  private void include(JspNode.Action action, String[] pathAndQuery) {
    String name = template.resolve(file, pathAndQuery[0]);
    List<Map.Entry<String, String>> added = new ArrayList<>();
    FormField.decode(pathAndQuery.length == 2 ? pathAndQuery[1] : "")
        .forEach(field -> added.add(Map.entry(field.name(), field.value())));
    added.addAll(parametersOf(action));
    inFile(
        name,
        action.line(),
        () -> {
          JspParser.Parsed page = template.included(name);
          scopes.inOwnPage(page.settings(), added, () -> render(page.parts()));
        });
  }

  private void out(JspNode.Action action, TagAttributes given) {
    noteBareName(action, "value");
    String text =
        given.value("value") != null
            ? given.text("value")
            : given.has("default") ? given.text("default") : captured(action);
    if (given.flag("escapeXml", true)) {
      write(JstlFunctions.escapeXml(text));
    } else {
      writeUnescaped(text, "<c:out> with escapeXml=\"false\"", action.line());
    }
  }

  private void choose(JspNode.Action choice) {
    boolean chosen = false;
    for (JspNode part : choice.body()) {
      try {
        if (part instanceof JspNode.Text spaces) {
          write(spaces.text());
        } else if (!chosen
            && part instanceof JspNode.Action branch
            && (branch.tag() == JspTag.OTHERWISE || holds(branch, attributes(branch)))) {
          render(branch.body());
          chosen = true;
        }
      } catch (JspPageException fault) {
        throw fault.at(part.line());
      }
    }
  }

  private boolean holds(JspNode.Action action, TagAttributes given) {
    List<JspNode> test = action.attributes().getOrDefault("test", List.of());
    if (note.isEmpty()
        && test.stream().anyMatch(JspNode.Text.class::isInstance)
        && !given.flag("test", false)) {
      note =
          "The test on line "
              + action.line()
              + " is text, which counts as false. Put all of it, even spaces, inside one ${ }.";
    }
    return given.flag("test", false);
  }

  private void noteBareName(JspNode.Action action, String attribute) {
    List<JspNode> value = action.attributes().getOrDefault(attribute, List.of());
    if (note.isEmpty()
        && value.size() == 1
        && value.get(0) instanceof JspNode.Text text
        && scopes.startsWithVariable(text.text())) {
      note =
          "On line %s, %s is only text. To read its value, write ${%s}."
              .formatted(action.line(), text.text(), text.text());
    }
  }

  private List<Map.Entry<String, String>> parametersOf(JspNode.Action action) {
    List<Map.Entry<String, String>> outer = parameters;
    List<Map.Entry<String, String>> own = new ArrayList<>();
    parameters = own;
    captured(action);
    parameters = outer;
    return own;
  }

  private void inFile(String name, int line, Runnable rendering) {
    String outerFile = file;
    int outerLine = includingLine;
    file = name;
    includingLine = outerLine > 0 ? outerLine : line;
    try {
      rendering.run();
    } catch (JspPageException fault) {
      throw fault.within(name, line);
    }
    file = outerFile;
    includingLine = outerLine;
  }

  /** A tag with a var stores its result, and any other writes it. */
  private void deliver(JspNode.Action action, TagAttributes given, @Nullable String result) {
    if (given.has("var")) {
      scopes.set(given.text("var"), given.has("scope") ? given.text("scope") : "page", result);
    } else if (result != null) {
      writeUnescaped(result, action.tag().toString(), action.line());
    }
  }

  private @Nullable Object valueOrBody(JspNode.Action action, TagAttributes given) {
    return given.has("value") ? given.value("value") : captured(action);
  }

  private String captured(JspNode.Action action) {
    StringBuilder outer = out;
    out = new StringBuilder();
    render(action.body());
    String text = out.toString().trim();
    out = outer;
    return text;
  }

  private TagAttributes attributes(JspNode.Action action) {
    Map<String, @Nullable Object> values = new HashMap<>();
    action.attributes().forEach((name, parts) -> values.put(name, value(parts)));
    budget.spend(0);
    return new TagAttributes(values);
  }

  /** A lone expression keeps its type; anything else is joined into text. */
  private @Nullable Object value(List<JspNode> parts) {
    if (parts.size() == 1 && parts.get(0) instanceof JspNode.Expression expression) {
      return evaluate(expression);
    }
    StringBuilder joined = new StringBuilder();
    for (JspNode part : parts) {
      String text =
          part instanceof JspNode.Text plain
              ? plain.text()
              : ElExpressions.convert(value(List.of(part)), String.class);
      budget.spend(text.length());
      RenderBudget.checkLength(joined.append(text).length());
    }
    return joined.toString();
  }

  private @Nullable Object evaluate(JspNode.Expression expression) {
    Object value = ElExpressions.evaluate(expression, scopes);
    int length = RenderBudget.length(value);
    RenderBudget.checkLength(length);
    budget.spend(length + expression.source().length());
    return value;
  }

  private void writeUnescaped(String text, String source, int line) {
    if (MARKUP.matcher(text).find()) {
      unescaped.add(
          includingLine > 0
              ? new RenderedPage.Unescaped(includingLine, source + " in " + file, text)
              : new RenderedPage.Unescaped(line, source, text));
    }
    write(text);
  }

  private void write(String text) {
    budget.spend(text.length());
    RenderBudget.checkLength((long) out.length() + text.length());
    out.append(text);
  }
}
