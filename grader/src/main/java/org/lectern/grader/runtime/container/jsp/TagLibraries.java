package org.lectern.grader.runtime.container.jsp;

import jakarta.el.FunctionMapper;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.Spelling;

/** The tag libraries that a page has declared, and the functions that they bring. */
final class TagLibraries extends FunctionMapper {
  private static final Map<String, String> USUAL_PREFIXES =
      Map.of("core", "c", "fmt", "fmt", "functions", "fn");
  private static final Pattern ADDRESS =
      Pattern.compile("(?:jakarta\\.tags\\.|http://java\\.sun\\.com/jsp/jstl/)(\\w+)");
  private static final Map<String, Method> FUNCTIONS = new TreeMap<>();

  static {
    for (Method method : JstlFunctions.class.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())) {
        method.setAccessible(true);
        FUNCTIONS.put(method.getName(), method);
      }
    }
  }

  private final Map<String, String> declared = new HashMap<>(Map.of("jsp", "jsp"));

  void declare(String prefix, String uri, int line) {
    Matcher address = ADDRESS.matcher(uri);
    String usual = address.matches() ? USUAL_PREFIXES.get(address.group(1)) : null;
    if (usual == null || prefix.isEmpty()) {
      throw JspPageException.invalid(
          line,
          "a taglib needs a prefix, and as its uri jakarta.tags.core, jakarta.tags.fmt or jakarta.tags.functions."
              + " Other libraries are not allowed.");
    }
    declared.put(prefix, usual);
  }

  /** The prefix by which the library is usually known: a page may choose another. */
  String usualPrefix(String prefix, int line) {
    String usual = declared.get(prefix);
    if (usual != null) {
      return usual;
    }
    for (Map.Entry<String, String> library : USUAL_PREFIXES.entrySet()) {
      if (library.getValue().equals(prefix)) {
        throw JspPageException.invalid(
            line,
            "the prefix %s is not declared. Start the page with <%%@ taglib prefix=\"%s\" uri=\"jakarta.tags.%s\" %%>"
                .formatted(prefix, prefix, library.getKey()));
      }
    }
    throw JspPageException.invalid(
        line, "the prefix " + prefix + " is not allowed. A view can use c, fmt and fn.");
  }

  void checkFunction(String prefix, String name, int line) {
    if (!usualPrefix(prefix, line).equals("fn") || !FUNCTIONS.containsKey(name)) {
      throw JspPageException.invalid(
          line,
          "there is no function %s:%s.%s"
              .formatted(prefix, name, Spelling.suggestion(name, FUNCTIONS.keySet())));
    }
  }

  @Override
  public @Nullable Method resolveFunction(String prefix, String name) {
    return "fn".equals(declared.get(prefix)) ? FUNCTIONS.get(name) : null;
  }
}
