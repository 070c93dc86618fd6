package org.lectern.grader.runtime.container.jsp;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.el.ImportHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;
import org.lectern.grader.text.Spelling;

/**
 * All that an expression can read: the model and the page's variables. It resolves every name
 * itself, so EL never reaches a method or a class, nor a property that {@link BeanResolver}
 * withholds.
 */
final class PageScopes extends ELResolver {
  private static final List<String> NAMES = List.of("page", "request", "session", "application");
  private static final int MAX_GUESSES = 40;

  private final List<Map<String, @Nullable Object>> scopes = new ArrayList<>();
  private final BeanResolver beans;
  private final RenderBudget budget;
  private final ImportHandler classes = new ImportHandler();
  private Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
  private String misspelling = "";
  private int guesses;

  PageScopes(Map<String, @Nullable Object> model, BeanResolver beans, RenderBudget budget) {
    this.beans = beans;
    this.budget = budget;
    NAMES.forEach(name -> scopes.add(new LinkedHashMap<>()));
    model.forEach(
        (name, value) -> {
          if (name.equals("param") && value instanceof Map<?, ?> given) {
            given.forEach(
                (key, text) ->
                    parameters.put(key.toString(), text == null ? null : text.toString()));
          } else if (name.equals("sessionScope") && value instanceof Map<?, ?> given) {
            given.forEach((key, attribute) -> scope("session").put(key.toString(), attribute));
          } else {
            scope("request").put(name, value);
          }
        });
  }

  /**
   * Null removes the variable; with no scope named, from every scope. An empty name is no variable.
   */
  void set(String name, String scope, @Nullable Object value) {
    if (name.isEmpty()) {
      return;
    }
    if (value != null) {
      scope(scope.isEmpty() ? "page" : scope).put(name, value);
    } else if (scope.isEmpty()) {
      scopes.forEach(variables -> variables.remove(name));
    } else {
      scope(scope).remove(name);
    }
  }

  /** Renders an included page, which has a page scope of its own and may have more parameters. */
  void inOwnPage(List<Map.Entry<String, String>> added, Runnable page) {
    Map<String, @Nullable Object> outerParameters = parameters;
    Map<String, @Nullable Object> outerPage = scopes.set(0, new LinkedHashMap<>());
    parameters = new LinkedHashMap<>(parameters);
    for (int i = added.size() - 1; i >= 0; i--) {
      parameters.put(added.get(i).getKey(), added.get(i).getValue());
    }
    page.run();
    parameters = outerParameters;
    scopes.set(0, outerPage);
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
    if (name.equals("param")) {
      return Collections.unmodifiableMap(parameters);
    } else if (name.equals("pageContext")) {
      return Map.of("request", Map.of("contextPath", ""));
    }
    for (String scope : NAMES) {
      if (name.equals(scope + "Scope")) {
        return new View(scope(scope));
      }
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
    if (scopes.stream().noneMatch(scope -> scope.containsKey(name))) {
      scopes.forEach(scope -> guessOwner(name, scope));
      scopes.forEach(scope -> guess(name, scope));
    }
    return null;
  }

  private @Nullable Object property(Object base, Object property) {
    if (base instanceof View view) {
      guess(property.toString(), view.variables);
      return view.variables.get(property.toString());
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
    int index = NAMES.indexOf(name);
    if (index < 0) {
      throw JspPageException.invalid(0, "a scope is one of: " + String.join(", ", NAMES) + ".");
    }
    return scopes.get(index);
  }

  @Override
  public Object invoke(
      ELContext context, Object base, Object method, Class<?>[] types, Object[] arguments) {
    throw JspPageException.invalid(0, "an expression cannot call a method.");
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

  /** A scope or a loop's status. Not a map, which could hold itself and be endless to print. */
  static final class View {
    private final Map<String, @Nullable Object> variables;

    View(Map<String, @Nullable Object> variables) {
      this.variables = variables;
    }

    @Override
    public String toString() {
      return "(" + variables.size() + " variables)";
    }
  }
}
