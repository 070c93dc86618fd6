package org.lectern.grader.kind.jsp;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that a servlet would hand to a view, by name. Nothing changes them. */
record ViewModel(Map<String, @Nullable Object> values) {
  private static final String DATE = "@date";
  private static final int MAX_ONE_LINE = 72;
  private static final Gson JSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .disableHtmlEscaping()
          .serializeNulls()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .registerTypeAdapter(
              Date.class,
              (JsonSerializer<Date>)
                  (date, type, context) ->
                      context.serialize(
                          Map.of(
                              DATE,
                              LocalDateTime.ofInstant(date.toInstant(), ZoneOffset.UTC)
                                  .toString())))
          .create();

  /**
   * Reads one object, or a list of them. No text is one empty model.
   *
   * @throws IllegalArgumentException with what is wrong
   */
  static List<ViewModel> parse(String json) {
    Object read;
    try {
      read = value(JSON.fromJson(json.isBlank() ? "{}" : json, JsonElement.class));
    } catch (JsonParseException e) {
      Matcher place = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      throw new IllegalArgumentException(
          "this is not valid JSON" + (place.find() ? " at " + place.group() : "") + ".", e);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("write a date as 2025-03-01 or 2025-03-01T14:30.", e);
    }
    List<?> models = read instanceof List<?> list ? list : Collections.singletonList(read);
    if (models.isEmpty() || !models.stream().allMatch(Map.class::isInstance)) {
      throw new IllegalArgumentException("write the model as a JSON object, or several as a list.");
    }
    return models.stream().map(ViewModel::of).toList();
  }

  static ViewModel of(@Nullable Object map) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    if (map instanceof Map<?, ?> given) {
      given.forEach((name, value) -> values.put(name.toString(), value));
    }
    return new ViewModel(values);
  }

  /** A copy in which each text, given with its path, is replaced. */
  ViewModel withTexts(BiFunction<String, String, String> change) {
    return of(withTexts(values, "", change));
  }

  /** JSON, in which a long map or list has a line for each of its parts. */
  String json() {
    return json(values);
  }

  private static String json(@Nullable Object value) {
    String whole = JSON.toJson(value);
    if (whole.length() > MAX_ONE_LINE && value instanceof Map<?, ?> map) {
      return lines(
          "{",
          map.entrySet().stream()
              .map(entry -> JSON.toJson(entry.getKey()) + ": " + json(entry.getValue())),
          "}");
    } else if (whole.length() > MAX_ONE_LINE && value instanceof List<?> list) {
      return lines("[", list.stream().map(item -> json(item)), "]");
    }
    return whole;
  }

  private static String lines(String open, Stream<String> parts, String close) {
    return open + "\n" + parts.collect(Collectors.joining(",\n")).indent(2) + close;
  }

  /** A path names a place in every item of a list at once, as in {@code books[].title}. */
  static String path(String parent, Object key) {
    return parent.isEmpty() ? key.toString() : parent + "." + key;
  }

  /** A copy of a map or a list with each child, given with its path, replaced. */
  static @Nullable Object mapChildren(@Nullable Object value, String path, Change change) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, child) -> copy.put(key, change.of(child, path(path, key))));
      return copy;
    } else if (value instanceof List<?> list) {
      List<@Nullable Object> copy = new ArrayList<>();
      list.forEach(child -> copy.add(change.of(child, path + "[]")));
      return copy;
    }
    return value;
  }

  private static @Nullable Object withTexts(
      @Nullable Object value, String path, BiFunction<String, String, String> change) {
    return value instanceof String text
        ? change.apply(text, path)
        : mapChildren(value, path, (child, place) -> withTexts(child, place, change));
  }

  private static @Nullable Object value(JsonElement json) {
    if (json.isJsonArray()) {
      List<@Nullable Object> list = new ArrayList<>();
      json.getAsJsonArray().forEach(item -> list.add(value(item)));
      return list;
    } else if (json.isJsonObject()) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      json.getAsJsonObject().asMap().forEach((name, item) -> map.put(name, value(item)));
      return map.containsKey(DATE) ? date(String.valueOf(map.get(DATE))) : map;
    } else if (!(json instanceof JsonPrimitive plain)) {
      return null;
    } else if (plain.isBoolean()) {
      return plain.getAsBoolean();
    } else if (plain.isString()) {
      return plain.getAsString();
    } else if (plain.getAsString().matches("-?\\d{1,18}")) {
      return plain.getAsLong();
    }
    return json.getAsDouble();
  }

  private static Date date(String written) {
    String text = written.strip().replace(' ', 'T');
    return Date.from(
        LocalDateTime.parse(text.contains("T") ? text : text + "T00:00").toInstant(ZoneOffset.UTC));
  }

  /** Gives the value that replaces another at a path. */
  interface Change {
    @Nullable Object of(@Nullable Object value, String path);
  }
}
