package org.lectern.grader.runtime.container.jsp;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods that an expression may call. They only read a text, a list or a map, and none is
 * found by reflection, so a page cannot reach any other.
 */
final class ElMethods {
  static final List<String> NAMES =
      List.of(
          "size",
          "isEmpty",
          "get",
          "contains",
          "containsKey",
          "equals",
          "equalsIgnoreCase",
          "length",
          "isBlank",
          "startsWith",
          "endsWith",
          "trim",
          "strip",
          "toLowerCase",
          "toUpperCase");

  private ElMethods() {}

  static @Nullable Object call(Object base, String name, @Nullable Object[] arguments) {
    String call = name + "/" + arguments.length;
    Object argument = arguments.length == 1 ? arguments[0] : null;
    if (call.equals("equals/1")) {
      return Objects.equals(base, argument);
    } else if (base instanceof String text) {
      return onText(text, call, ElExpressions.convert(argument, String.class));
    } else if (base instanceof List<?> items && call.equals("get/1")) {
      int index = ElExpressions.convert(argument, int.class);
      if (index < 0 || index >= items.size()) {
        throw JspPageException.error("a list of " + items.size() + " has no item " + index + ".");
      }
      return items.get(index);
    } else if (base instanceof Collection<?> items) {
      return switch (call) {
        case "size/0" -> items.size();
        case "isEmpty/0" -> items.isEmpty();
        case "contains/1" -> items.stream().anyMatch(item -> Objects.equals(argument, item));
        default -> throw lacking("a list", call);
      };
    } else if (base instanceof Map<?, ?> map) {
      return switch (call) {
        case "size/0" -> map.size();
        case "isEmpty/0" -> map.isEmpty();
        case "get/1" -> argument == null ? null : map.get(argument);
        case "containsKey/1" -> argument != null && map.containsKey(argument);
        default -> throw lacking("a map", call);
      };
    }
    throw lacking("this value", call);
  }

  private static Object onText(String text, String call, String other) {
    return switch (call) {
      case "length/0" -> text.length();
      case "isEmpty/0" -> text.isEmpty();
      case "isBlank/0" -> text.isBlank();
      case "trim/0" -> text.trim();
      case "strip/0" -> text.strip();
      case "toLowerCase/0" -> text.toLowerCase(Locale.ROOT);
      case "toUpperCase/0" -> text.toUpperCase(Locale.ROOT);
      case "contains/1" -> text.contains(other);
      case "startsWith/1" -> text.startsWith(other);
      case "endsWith/1" -> text.endsWith(other);
      case "equalsIgnoreCase/1" -> text.equalsIgnoreCase(other);
      default -> throw lacking("a text", call);
    };
  }

  private static JspPageException lacking(String owner, String call) {
    String[] parts = call.split("/", 2);
    return JspPageException.error(
        "%s has no method %s with %s argument%s that a view can call."
            .formatted(owner, parts[0], parts[1], parts[1].equals("1") ? "" : "s"));
  }
}
