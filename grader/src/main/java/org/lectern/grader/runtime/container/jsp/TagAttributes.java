package org.lectern.grader.runtime.container.jsp;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one tag's attributes, each evaluated once. */
record TagAttributes(Map<String, @Nullable Object> values) {

  boolean has(String name) {
    return values.containsKey(name);
  }

  @Nullable Object value(String name) {
    return values.get(name);
  }

  /** Empty if the attribute is absent or null. */
  String text(String name) {
    return ElExpressions.convert(values.get(name), String.class);
  }

  int number(String name, int absent) {
    return has(name) ? ElExpressions.convert(values.get(name), int.class) : absent;
  }

  boolean flag(String name, boolean absent) {
    return has(name) ? ElExpressions.convert(values.get(name), boolean.class) : absent;
  }
}
