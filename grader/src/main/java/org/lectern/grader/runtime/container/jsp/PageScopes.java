package org.lectern.grader.runtime.container.jsp;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.el.ImportHandler;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;
import org.lectern.grader.text.Spelling;

/**
 * All that an expression can read: the model and the page's variables. It resolves every name
 * itself, so EL never reaches a method or a class, nor a property that {@link BeanResolver}
 * withholds.
 */
final class PageScopes extends ELResolver {
  /** These names are found before any variable's. */
  static final Set<String> IMPLICIT =
      Set.of(
          "pageContext",
          "pageScope",
          "requestScope",
          "sessionScope",
          "applicationScope",
          "param",
          "paramValues",
          "header",
          "headerValues",
          "cookie",
          "initParam");

  private static final List<String> NAMES = List.of("page", "request", "session", "application");
  private static final String LOCALE = "jakarta.servlet.jsp.jstl.fmt.locale.";
  private static final int MAX_GUESSES = 40;

  private final PageRequest request;
  private final BeanResolver beans;
  private final RenderBudget budget;
  private final ImportHandler classes = new ImportHandler();
  private List<Map<String, @Nullable Object>> scopes = List.of();
  private PageSettings settings = new PageSettings();
  private Map<String, String[]> parameters;
  private String misspelling = "";
  private int guesses;

  PageScopes(PageRequest request, BeanResolver beans, RenderBudget budget) {
    this.request = request;
    this.beans = beans;
    this.budget = budget;
    this.parameters = request.parameters();
  }

  static void checkScope(String name, int line) {
    if (!NAMES.contains(name)) {
      throw JspPageException.invalid(line, "a scope is one of: " + String.join(", ", NAMES) + ".");
    }
  }

  /**
   * Null removes the variable; with no scope named, from every scope. An empty name is no variable.
   */
  void set(String name, String scope, @Nullable Object value) {
    if (name.isEmpty()) {
      return;
    } else if (scope.equals("session") && !settings.usesSession()) {
      throw JspPageException.error("this page has session=\"false\", so it has no session scope.");
    }
    if (value != null) {
      scope(scope.isEmpty() ? "page" : scope).put(name, value);
    } else if (scope.isEmpty()) {
      scopes.forEach(variables -> variables.remove(name));
    } else {
      scope(scope).remove(name);
    }
  }

  /** JSTL keeps a locale as an attribute, so an included page has it only from a wider scope. */
  void setLocale(String scope, Locale locale) {
    String name = scope.isEmpty() ? "page" : scope;
    set(LOCALE + name, name, locale);
  }

  Locale locale() {
    for (String name : NAMES) {
      if (scope(name).get(LOCALE + name) instanceof Locale locale) {
        return locale;
      }
    }
    return Locale.US;
  }

  /** Renders a page. An included one has a page scope of its own, and may have more parameters. */
  void inOwnPage(PageSettings own, List<Map.Entry<String, String>> added, Runnable page) {
    Map<String, String[]> outerParameters = parameters;
    List<Map<String, @Nullable Object>> outerScopes = scopes;
    PageSettings outerSettings = settings;
    settings = own;
    scopes =
        List.of(
            new LinkedHashMap<>(),
            request.attributes(),
            own.usesSession() ? request.session().get() : new LinkedHashMap<>(),
            request.application());
    parameters = new LinkedHashMap<>(parameters);
    for (int i = added.size() - 1; i >= 0; i--) {
      parameters.merge(
          added.get(i).getKey(),
          new String[] {added.get(i).getValue()},
          (old, first) -> Stream.concat(Stream.of(first), Stream.of(old)).toArray(String[]::new));
    }
    page.run();
    parameters = outerParameters;
    scopes = outerScopes;
    settings = outerSettings;
  }

  /** Whether a text such as {@code book.title} looks meant to be an expression. */
  boolean startsWithVariable(String text) {
    String name = text.split("\\.", 2)[0];
    return scopes.stream().anyMatch(scope -> scope.containsKey(name));
  }

  /** A sentence on the first name that was missing but is near one that exists, or nothing. */
  String misspelling() {
    return misspelling;
  }

  @Override
  public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
    context.setPropertyResolved(true);
    Object value = base == null ? variable(property.toString()) : property(base, property);
    budget.spend(
        value instanceof String[] parts
            ? Arrays.toString(parts).length()
            : RenderBudget.length(value));
    return value;
  }

  private @Nullable Object variable(String name) {
    if (IMPLICIT.contains(name)) {
      return implicit(name);
    }
    for (Map<String, @Nullable Object> scope : scopes) {
      if (scope.get(name) != null) {
        return scope.get(name);
      }
    }
    if (Character.isUpperCase(name.charAt(0)) && classes.resolveClass(name) != null) {
      throw JspPageException.invalid(
          0, "an expression cannot use the class " + name + ". It can read only the model.");
    }
    if (settings.refusesUnknownNames()) {
      throw JspPageException.error("nothing is called " + name + ".");
    }
    if (scopes.stream().noneMatch(scope -> scope.containsKey(name))) {
      scopes.forEach(scope -> guessOwner(name, scope));
      scopes.forEach(scope -> guess(name, scope));
    }
    return null;
  }

  private Object implicit(String name) {
    return switch (name) {
      case "param" -> firsts(parameters, new LinkedHashMap<>());
      case "paramValues" -> parameters;
      case "header" -> firsts(request.headers(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
      case "headerValues" -> {
        Map<String, String[]> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(request.headers());
        yield headers;
      }
      case "cookie" -> request.cookies();
      case "initParam" -> request.initParameters();
      case "pageContext" -> {
        Map<String, String> root = Map.of("contextPath", "");
        Map<String, Object> facts = new LinkedHashMap<>(request.facts());
        facts.putAll(root);
        facts.put("servletContext", root);
        yield Map.of("request", facts, "servletContext", root);
      }
      default -> new View(scope(name.replace("Scope", "")));
    };
  }

  private Map<String, @Nullable String> firsts(
      Map<String, String[]> all, Map<String, @Nullable String> firsts) {
    budget.spend(all.size());
    all.forEach((name, values) -> firsts.put(name, values.length == 0 ? null : values[0]));
    return firsts;
  }

  private @Nullable Object property(Object base, Object property) {
    if (base instanceof TreeMap<?, ?> sorted
        && Objects.equals(sorted.comparator(), String.CASE_INSENSITIVE_ORDER)) {
      return sorted.get(property.toString());
    } else if (base instanceof Map<?, ?> map) {
      guess(property.toString(), map);
      return map.get(property);
    } else if (base.getClass().isArray()) {
      return property(TypeMatcher.elements(base), property);
    } else if (base instanceof List<?> items) {
      if (!(property instanceof Number) && !property.toString().matches("-?\\d{1,9}")) {
        throw JspPageException.error(
            "a list has no property "
                + property
                + ". Count it with fn:length, or go through it with <c:forEach>.");
      }
      int index = ElExpressions.convert(property, int.class);
      return index >= 0 && index < items.size() ? items.get(index) : null;
    } else if (base instanceof Map.Entry<?, ?> entry
        && (property.equals("key") || property.equals("value"))) {
      return property.equals("key") ? entry.getKey() : entry.getValue();
    }
    return beans.property(base, property.toString());
  }

  /** Notices {@code title} written for {@code book.title}. */
  private void guessOwner(String name, Map<String, @Nullable Object> scope) {
    if (misspelling.isEmpty() && guesses++ < MAX_GUESSES) {
      scope.forEach(
          (owner, value) -> {
            if (value instanceof Map<?, ?> parts
                && parts.keySet().stream().anyMatch(name::equals)) {
              misspelling = didYouMean(name, owner + "." + name);
            }
          });
    }
  }

  private static String didYouMean(String missing, String meant) {
    return "Nothing is called " + missing + ", so it counts as empty. Did you mean " + meant + "?";
  }

  private void guess(String name, Map<?, ?> known) {
    if (misspelling.isEmpty() && !known.containsKey(name) && guesses++ < MAX_GUESSES) {
      misspelling =
          Spelling.nearest(name, known.keySet().stream().map(Object::toString).toList())
              .map(meant -> didYouMean(name, meant))
              .orElse("");
    }
  }

  private Map<String, @Nullable Object> scope(String name) {
    return scopes.get(NAMES.indexOf(name));
  }

  @Override
  public @Nullable Object invoke(
      ELContext context, Object base, Object method, Class<?>[] types, Object[] arguments) {
    context.setPropertyResolved(true);
    budget.spend(base instanceof Collection<?> items ? items.size() : RenderBudget.length(base));
    return ElMethods.call(base, method.toString(), arguments);
  }

  @Override
  public void setValue(ELContext context, Object base, Object property, Object value) {
    throw JspPageException.invalid(0, "an expression cannot assign.");
  }

  @Override
  public boolean isReadOnly(ELContext context, Object base, Object property) {
    return true;
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
    return null;
  }

  @Override
  public Class<?> getCommonPropertyType(ELContext context, Object base) {
    return Object.class;
  }

  /** A scope or a loop's status. It could hold itself, so it is not printed or compared in full. */
  static final class View extends AbstractMap<String, @Nullable Object> {
    private final Map<String, @Nullable Object> variables;

    View(Map<String, @Nullable Object> variables) {
      this.variables = variables;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
      return Collections.unmodifiableMap(variables).entrySet();
    }

    @Override
    public @Nullable Object get(Object name) {
      return variables.get(name.toString());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }

    @Override
    public String toString() {
      return "(" + variables.size() + " variables)";
    }
  }
}
