package org.lectern.grader.runtime.database.value;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;

/** A path into a JSON document, such as {@code $.sizes[0]}. */
public record JsonPath(List<Step> steps) {
  private static final String POSITION = "(last(?:\\s*+-\\s*+\\d{1,9})?|-?\\d{1,9})";
  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*+";
  private static final Pattern STEP =
      Pattern.compile(
          "\\s*+(?:(\\*\\*)|\\.\\s*+(\\*|\"(?:[^\"\\\\]++|\\\\.)*+\"|[^.\\[*\"]++)|\\[\\s*+(?:\\*|%1$s(?:\\s++to\\s++%1$s)?)\\s*+])"
              .formatted(POSITION));

  /** One step down. */
  public sealed interface Step {}

  /** An object's member, or with no name each of them. */
  public record Member(@Nullable String name) implements Step {}

  /** A range of an array's cells. A negative position counts from the end, where -1 is the last. */
  public record Cells(int from, int to, boolean several, boolean all) implements Step {}

  /** {@code **}: the value itself, and all that is inside it. */
  public record Descendants() implements Step {}

  /**
   * A value that a path has found.
   *
   * @param parent the array or object that holds it
   * @param key its position or its name there
   */
  public record Found(JsonElement value, String path, JsonElement parent, Object key) {
    /** A whole document. {@link #current} gives it again after it was replaced. */
    public static Found root(JsonElement document) {
      JsonArray holder = new JsonArray();
      holder.add(document);
      return new Found(document, "$", holder, 0);
    }

    public JsonElement current() {
      return key instanceof Integer cell
          ? parent.getAsJsonArray().get(cell)
          : parent.getAsJsonObject().get((String) key);
    }

    public void replace(JsonElement other) {
      if (key instanceof Integer cell) {
        parent.getAsJsonArray().set(cell, other);
      } else {
        parent.getAsJsonObject().add((String) key, other);
      }
    }

    public void remove() {
      if (key instanceof Integer cell) {
        parent.getAsJsonArray().remove(cell.intValue());
      } else {
        parent.getAsJsonObject().remove((String) key);
      }
    }

    private Found member(String name) {
      String step = name.matches(NAME) ? name : JsonText.quote(name);
      return new Found(value.getAsJsonObject().get(name), path + "." + step, value, name);
    }

    private Found cell(int position) {
      return new Found(
          value.getAsJsonArray().get(position), path + "[" + position + "]", value, position);
    }
  }

  /**
   * Throws if the text is no path. MariaDB is {@code lenient} about names and negative positions.
   */
  public static JsonPath parse(String typed, boolean lenient) {
    String text = typed.strip();
    List<Step> steps = new ArrayList<>();
    Matcher found = STEP.matcher(text);
    int at = 1;
    while (text.startsWith("$") && found.region(at, text.length()).lookingAt()) {
      Step step = step(found, lenient);
      if (step == null) {
        break;
      }
      steps.add(step);
      at = found.end();
    }
    if (!text.startsWith("$") || at < text.length() || text.endsWith("**")) {
      throw SqlError.invalid(
          3143,
          Values.quoted(typed)
              + " is not a JSON path. A path looks like '$.name' or '$.list[0]', and an unusual name needs quotes: '$.\"first name\"'.");
    }
    return new JsonPath(steps);
  }

  private static @Nullable Step step(Matcher found, boolean lenient) {
    if (found.group(1) != null) {
      return new Descendants();
    } else if (found.group(2) != null) {
      String name = found.group(2).strip();
      boolean valid = lenient || name.equals("*") || name.startsWith("\"") || name.matches(NAME);
      return valid ? new Member(name.equals("*") ? null : JsonText.unquote(name)) : null;
    } else if (found.group(3) == null) {
      return new Cells(0, -1, true, true);
    }
    String last = Objects.requireNonNullElse(found.group(4), found.group(3));
    boolean negative = found.group(3).startsWith("-") || last.startsWith("-");
    return negative && !lenient
        ? null
        : new Cells(position(found.group(3)), position(last), found.group(4) != null, false);
  }

  private static int position(String text) {
    return text.startsWith("last")
        ? -1 - Integer.parseInt("0" + text.replaceAll("\\D", ""))
        : Integer.parseInt(text);
  }

  /** Whether it has a wildcard or a range, and so may find several values. */
  public boolean findsSeveral() {
    return steps.stream()
        .anyMatch(
            step ->
                step instanceof Member member
                    ? member.name == null
                    : !(step instanceof Cells cells) || cells.several);
  }

  /** The path without its last step, which it must have. */
  public JsonPath parent() {
    return new JsonPath(steps.subList(0, steps.size() - 1));
  }

  public @Nullable Step last() {
    return steps.isEmpty() ? null : steps.get(steps.size() - 1);
  }

  public List<JsonElement> values(JsonElement document) {
    return find(Found.root(document)).stream().map(Found::value).toList();
  }

  public List<Found> find(Found start) {
    Collection<Found> found =
        List.of(new Found(start.current(), start.path, start.parent, start.key));
    for (Step step : steps) {
      Map<String, Found> next = new LinkedHashMap<>();
      found.forEach(each -> follow(step, each, next));
      found = next.values();
    }
    return List.copyOf(found);
  }

  private static void follow(Step step, Found from, Map<String, Found> into) {
    Consumer<Found> add = found -> into.putIfAbsent(found.path, found);
    if (step instanceof Cells cells) {
      // A value that is not an array counts as an array of itself.
      int size = from.value instanceof JsonArray array ? array.size() : cells.all ? 0 : 1;
      int end = Math.min(size - 1, cells.to < 0 ? size + cells.to : cells.to);
      for (int i = Math.max(0, cells.from < 0 ? size + cells.from : cells.from); i <= end; i++) {
        add.accept(from.value.isJsonArray() ? from.cell(i) : from);
      }
    } else if (step instanceof Member member && from.value instanceof JsonObject object) {
      for (String name :
          member.name == null
              ? object.keySet()
              : object.has(member.name) ? Set.of(member.name) : Set.<String>of()) {
        add.accept(from.member(name));
      }
    } else if (step instanceof Descendants && into.putIfAbsent(from.path, from) == null) {
      Map<String, Found> children = new LinkedHashMap<>();
      follow(
          from.value.isJsonArray() ? new Cells(0, -1, true, true) : new Member(null),
          from,
          children);
      children.values().forEach(child -> follow(step, child, into));
    }
  }
}
