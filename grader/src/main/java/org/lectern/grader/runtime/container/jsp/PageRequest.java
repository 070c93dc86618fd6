package org.lectern.grader.runtime.container.jsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The request that a page answers, which is what EL's implicit objects show. The page's tags change
 * the three scopes in place.
 *
 * @param session gives the session's attributes, and starts a session if there is none
 * @param cookies for each name, a map with {@code name} and {@code value}
 * @param facts the properties of {@code pageContext.request}
 */
public record PageRequest(
    Map<String, @Nullable Object> attributes,
    Supplier<Map<String, @Nullable Object>> session,
    Map<String, @Nullable Object> application,
    Map<String, String[]> parameters,
    Map<String, String[]> headers,
    Map<String, @Nullable Object> cookies,
    Map<String, @Nullable Object> initParameters,
    Map<String, String> facts) {

  /** A name in a model is a request attribute, unless it is that of an implicit object. */
  public static PageRequest of(Map<String, @Nullable Object> model) {
    Map<String, @Nullable Object> attributes = new LinkedHashMap<>(model);
    Map<String, @Nullable Object> session = take(attributes, "sessionScope");
    return new PageRequest(
        attributes,
        () -> session,
        take(attributes, "applicationScope"),
        texts(take(attributes, "param"), take(attributes, "paramValues")),
        texts(take(attributes, "header"), take(attributes, "headerValues")),
        take(attributes, "cookie"),
        take(attributes, "initParam"),
        Map.of("method", "GET", "requestURI", "/"));
  }

  private static Map<String, @Nullable Object> take(
      Map<String, @Nullable Object> model, String name) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    if (model.get(name) instanceof Map<?, ?> given) {
      given.forEach((key, value) -> copy.put(key.toString(), value));
      model.remove(name);
    }
    return copy;
  }

  private static Map<String, String[]> texts(
      Map<String, @Nullable Object> firsts, Map<String, @Nullable Object> lists) {
    Map<String, @Nullable Object> both = new LinkedHashMap<>(firsts);
    both.putAll(lists);
    Map<String, String[]> texts = new LinkedHashMap<>();
    both.forEach(
        (name, value) ->
            texts.put(
                name,
                (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                    .filter(Objects::nonNull)
                    .map(Object::toString)
                    .toArray(String[]::new)));
    return texts;
  }
}
