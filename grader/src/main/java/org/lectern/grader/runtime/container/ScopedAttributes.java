package org.lectern.grader.runtime.container;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named values of a request, a session or the application. */
final class ScopedAttributes {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  @Nullable Object get(String name) {
    return values.get(name);
  }

  /** Null removes the attribute. */
  void set(String name, @Nullable Object value) {
    if (value == null) {
      values.remove(name);
    } else {
      values.put(name, value);
    }
  }

  Enumeration<String> names() {
    return Collections.enumeration(new ArrayList<>(values.keySet()));
  }

  /** The values themselves, which a view's tags change. */
  Map<String, @Nullable Object> live() {
    return values;
  }

  Map<String, @Nullable Object> copy() {
    return new LinkedHashMap<>(values);
  }
}
