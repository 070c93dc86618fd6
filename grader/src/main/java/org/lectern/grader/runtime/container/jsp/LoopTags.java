package org.lectern.grader.runtime.container.jsp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.TypeMatcher;

/** Carries out c:forEach and c:forTokens. */
final class LoopTags {
  private LoopTags() {}

  static void run(TagAttributes given, PageScopes scopes, Runnable body) {
    List<?> items = given.has("items") ? items(given) : null;
    int begin = given.number("begin", 0);
    int step = given.number("step", 1);
    int end =
        Math.min(
            given.number("end", Integer.MAX_VALUE),
            items == null ? Integer.MAX_VALUE : items.size() - 1);
    if (begin < 0 || step < 1 || given.number("end", 0) < 0) {
      throw JspPageException.error(
          "a loop's begin and end must be at least 0, and its step at least 1.");
    }
    for (long index = begin; index <= end; index += step) {
      Object item = items == null ? Integer.valueOf((int) index) : items.get((int) index);
      Map<String, @Nullable Object> status = new LinkedHashMap<>();
      status.put("current", item);
      status.put("index", index);
      status.put("count", (index - begin) / step + 1);
      status.put("first", index == begin);
      status.put("last", index + step > end);
      for (String bound : List.of("begin", "end", "step")) {
        status.put(bound, given.has(bound) ? given.number(bound, 0) : null);
      }
      scopes.set(given.text("var"), "page", item);
      scopes.set(given.text("varStatus"), "page", new PageScopes.View(status));
      body.run();
    }
    scopes.set(given.text("var"), "page", null);
    scopes.set(given.text("varStatus"), "page", null);
  }

  private static List<?> items(TagAttributes given) {
    Object items = given.value("items");
    if (items == null) {
      return List.of();
    } else if (items instanceof String || given.has("delims")) {
      return Collections.list(
          new StringTokenizer(
              given.text("items"), given.has("delims") ? given.text("delims") : ","));
    } else if (items instanceof Collection<?> collection) {
      return collection instanceof List<?> list ? list : new ArrayList<>(collection);
    } else if (items.getClass().isArray()) {
      return TypeMatcher.elements(items);
    } else if (items instanceof Map<?, ?> map) {
      return new ArrayList<>(map.entrySet());
    }
    throw JspPageException.error(
        "<c:forEach> needs a list as its items, but it got " + items + ".");
  }
}
