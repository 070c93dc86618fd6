package org.lectern.grader.jsp.page;

import jakarta.el.ELException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;

/** One rendering of a page: carries out its tags as JSTL does. */
final class Renderer {
  private static final Pattern MARKUP = Pattern.compile("[<>&\"']");

  private final Template template;
  private final Budget budget = new Budget();
  private final Scopes scopes;
  private final StringBuilder html = new StringBuilder();
  private final List<Rendering.Unescaped> unescaped = new ArrayList<>();
  private StringBuilder out = html;
  private List<Map.Entry<String, String>> parameters = new ArrayList<>();
  private Locale locale = Locale.US;
  private String file;
  private String note = "";
  private int depth;

  /** The line of the page itself that leads to the included file being rendered, or 0. */
  private int includingLine;

  Renderer(Template template, Map<String, @Nullable Object> model, Beans beans) {
    this.template = template;
    this.file = template.name();
    this.scopes = new Scopes(model, beans, budget);
  }

  Rendering page(List<Part> parts) {
    Failure failure = null;
    try {
      render(parts);
    } catch (PageFault fault) {
      failure = fault.failure();
    }
    return new Rendering(
        html.toString(), failure, unescaped, note.isEmpty() ? scopes.misspelling() : note);
  }

  private void render(List<Part> parts) {
    Budget.checkDepth(depth++);
    budget.spend(0);
    for (Part part : parts) {
      try {
        if (part instanceof Part.Text text) {
          write(text.text());
        } else if (part instanceof Part.Expression expression) {
          writeUnescaped(
              Expressions.convert(evaluate(expression), String.class),
              expression.source(),
              part.line());
        } else if (part instanceof Part.Pasted pasted) {
          inFile(pasted.file(), part.line(), () -> render(pasted.body()));
        } else if (part instanceof Part.Action action) {
          perform(action, attributes(action));
        }
      } catch (PageFault fault) {
        throw fault.at(part.line());
      } catch (ELException | IllegalArgumentException e) {
        String reason =
            e.getMessage() == null
                ? ""
                : " " + e.getMessage().replaceAll("class java\\.\\w+\\.", "");
        throw PageFault.error("the tag cannot use the value that it was given." + reason)
            .at(part.line());
      }
    }
    depth--;
  }

  private void perform(Part.Action action, Attributes given) {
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
        Loop.run(given, scopes, () -> render(action.body()));
      }
      case URL ->
          deliver(action, given, Urls.withParameters(given.text("value"), parametersOf(action)));
      case PARAM, INCLUDE_PARAM ->
          parameters.add(
              Map.entry(
                  given.text("name"),
                  Expressions.convert(valueOrBody(action, given), String.class)));
      case FORMAT_NUMBER ->
          deliver(action, given, Formats.number(valueOrBody(action, given), given, locale));
      case FORMAT_DATE -> {
        note = note.isEmpty() ? Formats.slipIn(given.text("pattern")) : note;
        deliver(action, given, Formats.date(given, locale));
      }
      case SET_LOCALE -> locale = Locale.forLanguageTag(given.text("value").replace('_', '-'));
      case INCLUDE -> {
        String name = template.resolve(file, given.text("page"));
        scopes.inOwnPage(
            parametersOf(action),
            () -> inFile(name, action.line(), () -> render(template.included(name))));
      }
    }
  }

  private void out(Part.Action action, Attributes given) {
    noteBareName(action, "value");
    String text =
        given.value("value") != null
            ? given.text("value")
            : given.has("default") ? given.text("default") : captured(action);
    if (given.flag("escapeXml", true)) {
      write(Functions.escapeXml(text));
    } else {
      writeUnescaped(text, "<c:out> with escapeXml=\"false\"", action.line());
    }
  }

  private void choose(Part.Action choice) {
    boolean chosen = false;
    for (Part part : choice.body()) {
      try {
        if (part instanceof Part.Text spaces) {
          write(spaces.text());
        } else if (!chosen
            && part instanceof Part.Action branch
            && (branch.tag() == Tag.OTHERWISE || holds(branch, attributes(branch)))) {
          render(branch.body());
          chosen = true;
        }
      } catch (PageFault fault) {
        throw fault.at(part.line());
      }
    }
  }

  private boolean holds(Part.Action action, Attributes given) {
    List<Part> test = action.attributes().getOrDefault("test", List.of());
    if (note.isEmpty()
        && test.stream().anyMatch(Part.Text.class::isInstance)
        && !given.flag("test", false)) {
      note =
          "The test on line "
              + action.line()
              + " is text, which counts as false. Put all of it, even spaces, inside one ${ }.";
    }
    return given.flag("test", false);
  }

  private void noteBareName(Part.Action action, String attribute) {
    List<Part> value = action.attributes().getOrDefault(attribute, List.of());
    if (note.isEmpty()
        && value.size() == 1
        && value.get(0) instanceof Part.Text text
        && scopes.startsWithVariable(text.text())) {
      note =
          "On line "
              + action.line()
              + ", "
              + text.text()
              + " is only text. To read its value, write ${"
              + text.text()
              + "}.";
    }
  }

  private List<Map.Entry<String, String>> parametersOf(Part.Action action) {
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
    } catch (PageFault fault) {
      throw fault.within(name, line);
    }
    file = outerFile;
    includingLine = outerLine;
  }

  /** A tag with a var stores its result, and any other writes it. */
  private void deliver(Part.Action action, Attributes given, @Nullable String result) {
    if (given.has("var")) {
      scopes.set(given.text("var"), given.has("scope") ? given.text("scope") : "page", result);
    } else if (result != null) {
      writeUnescaped(result, action.tag().toString(), action.line());
    }
  }

  private @Nullable Object valueOrBody(Part.Action action, Attributes given) {
    return given.has("value") ? given.value("value") : captured(action);
  }

  private String captured(Part.Action action) {
    StringBuilder outer = out;
    out = new StringBuilder();
    render(action.body());
    String text = out.toString().trim();
    out = outer;
    return text;
  }

  private Attributes attributes(Part.Action action) {
    Map<String, @Nullable Object> values = new HashMap<>();
    action.attributes().forEach((name, parts) -> values.put(name, value(parts)));
    budget.spend(0);
    return new Attributes(values);
  }

  /** A lone expression keeps its type; anything else is joined into text. */
  private @Nullable Object value(List<Part> parts) {
    if (parts.size() == 1 && parts.get(0) instanceof Part.Expression expression) {
      return evaluate(expression);
    }
    StringBuilder joined = new StringBuilder();
    for (Part part : parts) {
      String text =
          part instanceof Part.Text plain
              ? plain.text()
              : Expressions.convert(value(List.of(part)), String.class);
      budget.spend(text.length());
      Budget.checkLength(joined.append(text).length());
    }
    return joined.toString();
  }

  private @Nullable Object evaluate(Part.Expression expression) {
    Object value = Expressions.evaluate(expression, scopes);
    int length = Budget.length(value);
    Budget.checkLength(length);
    budget.spend(length + expression.source().length());
    return value;
  }

  private void writeUnescaped(String text, String source, int line) {
    if (MARKUP.matcher(text).find()) {
      unescaped.add(
          includingLine > 0
              ? new Rendering.Unescaped(includingLine, source + " in " + file, text)
              : new Rendering.Unescaped(line, source, text));
    }
    write(text);
  }

  private void write(String text) {
    budget.spend(text.length());
    Budget.checkLength((long) out.length() + text.length());
    out.append(text);
  }
}
