package org.lectern.grader.kind.sql.generate;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.sql.clue.Clue;
import org.lectern.grader.kind.sql.data.ValueAxis;
import org.lectern.grader.runtime.database.value.JsonPath;
import org.lectern.grader.runtime.database.value.JsonText;

/**
 * Proposes JSON documents shaped like the sample's, and changed where the statements read them. A
 * key may be missing, as a column may be NULL. JSON's null is used only if the sample or a
 * statement has one.
 */
final class JsonSource implements ValueSource {
  private static final int MOST_MODELS = 3;
  private static final JsonPath EVERYTHING = new JsonPath(List.of(new JsonPath.Descendants()));

  private final List<JsonElement> samples;
  private final List<Clue.InDocument> clues;
  private final boolean hasNulls;

  /** The sample's values, by their paths with each position left out. */
  private final Map<String, List<JsonElement>> known = new HashMap<>();

  JsonSource(List<String> examples, List<Clue.OfColumn> about) {
    this.samples =
        (examples.isEmpty() ? List.of("{}", "{\"a\": 1}", "{\"a\": 2}") : examples)
            .stream().map(JsonText::parse).filter(Objects::nonNull).toList();
    this.clues =
        about.stream()
            .filter(Clue.InDocument.class::isInstance)
            .map(Clue.InDocument.class::cast)
            .toList();
    samples.stream()
        .flatMap(JsonSource::parts)
        .forEach(
            part -> known.computeIfAbsent(place(part), key -> new ArrayList<>()).add(part.value()));
    this.hasNulls =
        samples.stream().flatMap(JsonSource::parts).anyMatch(part -> part.value().isJsonNull());
  }

  @Override
  public List<String> around(Clue.OfColumn clue) {
    if (!(clue instanceof Clue.InDocument at) || samples.isEmpty()) {
      return List.of();
    }
    // The first model meets the other conditions too, so that this one decides.
    List<JsonElement> models =
        new ArrayList<>(samples.subList(0, Math.min(MOST_MODELS, samples.size())));
    JsonElement meeting =
        samples.stream()
            .max(Comparator.comparingLong(sample -> parts(sample).count()))
            .orElseThrow();
    for (Clue.InDocument other : clues) {
      if (other.json() != null && !other.path().equals(at.path())) {
        meeting = variants(meeting, other, 0).stream().findFirst().orElse(meeting);
      }
    }
    models.add(0, meeting);
    return models.stream()
        .flatMap(model -> variants(model, at, 0).stream())
        .map(document -> JsonText.print(document, false))
        .distinct()
        .toList();
  }

  @Override
  public String next(Style style, List<String> earlier, Random random) {
    JsonElement document = samples.isEmpty() ? new JsonObject() : ValueSource.any(samples, random);
    if (style != Style.SAMPLE || earlier.size() >= samples.size()) {
      document = mixed(document, random);
      for (int i = clues.isEmpty() ? 0 : random.nextInt(2 + Math.min(clues.size(), 4));
          i > 0;
          i--) {
        List<JsonElement> variants =
            variants(document, ValueSource.any(clues, random), random.nextInt(8));
        document = variants.isEmpty() ? document : ValueSource.any(variants, random);
      }
    }
    return JsonText.print(document, false);
  }

  /**
   * A copy with some parts taken from the sample's other documents, and some numbers a little off.
   */
  private JsonElement mixed(JsonElement model, Random random) {
    JsonPath.Found root = JsonPath.Found.root(model.deepCopy());
    for (JsonPath.Found part : EVERYTHING.find(root)) {
      if (!part.value().isJsonObject() && random.nextInt(3) == 0) {
        JsonElement other =
            ValueSource.any(known.getOrDefault(place(part), List.of(part.value())), random)
                .deepCopy();
        part.replace(JsonText.isNumber(other) ? ValueSource.any(neighbours(other), random) : other);
      }
    }
    return root.current();
  }

  /**
   * Copies of a document that differ at a clue's path. {@code turn} picks the place if there are
   * several.
   */
  private List<JsonElement> variants(JsonElement model, Clue.InDocument clue, int turn) {
    JsonPath path = JsonPath.parse(clue.path(), true);
    List<JsonElement> present = path.values(model);
    JsonElement old =
        present.isEmpty()
            ? samples.stream()
                .flatMap(sample -> path.values(sample).stream())
                .findFirst()
                .orElse(JsonNull.INSTANCE)
            : present.get(turn % present.size());
    List<JsonElement> variants = new ArrayList<>();
    if (clue.json() == null && path.last() instanceof JsonPath.Member) {
      variants.add(with(model, path, turn, null));
    }
    values(clue, old).forEach(value -> variants.add(with(model, path, turn, value)));
    return variants;
  }

  private List<JsonElement> values(Clue.InDocument clue, JsonElement old) {
    if (clue.json() == null) {
      List<JsonElement> plain =
          new ArrayList<>(
              old instanceof JsonArray array
                  ? List.of(resized(array, 0), resized(array, array.size() + 1), doubled(array))
                  : List.of());
      plain.addAll(hasNulls && !clue.path().equals("$") ? List.of(JsonNull.INSTANCE) : List.of());
      return plain;
    }
    JsonElement wanted = JsonText.read(clue.json());
    if (old instanceof JsonArray array && clue.counted()) {
      return clue.json().matches("\\d{1,2}")
          ? neighbours(wanted).stream()
              .<JsonElement>map(size -> resized(array, size.getAsInt()))
              .toList()
          : List.of();
    } else if (old instanceof JsonArray array) {
      return containing(array, wanted);
    } else if (old instanceof JsonObject object) {
      JsonObject merged = object.deepCopy();
      merged.asMap().putAll(wanted instanceof JsonObject members ? members.asMap() : Map.of());
      return List.of(merged);
    }
    // The value keeps the sort that the sample has here.
    JsonElement typed =
        JsonText.isString(wanted) && !JsonText.isString(old) && !old.isJsonNull()
            ? JsonText.parse(wanted.getAsString())
            : wanted;
    if (typed == null
        || (!old.isJsonNull()
            && !typed.isJsonNull()
            && !JsonText.isString(old)
            && JsonText.isNumber(typed) != JsonText.isNumber(old))) {
      return List.of();
    }
    return neighbours(typed).stream()
        .map(
            each ->
                JsonText.isString(old) && each.isJsonPrimitive()
                    ? new JsonPrimitive(each.getAsString())
                    : each)
        .toList();
  }

  /** Arrays with the wanted values last, first, alone, only in part, and nearly. */
  private static List<JsonElement> containing(JsonArray old, JsonElement wanted) {
    List<JsonElement> cells = wanted instanceof JsonArray array ? array.asList() : List.of(wanted);
    List<JsonElement> others = old.asList().stream().filter(cell -> !cells.contains(cell)).toList();
    List<JsonElement> near = cells.stream().map(cell -> neighbours(cell).get(1)).toList();
    return List.of(
        array(others, cells),
        array(cells, others),
        array(cells, List.of()),
        array(others, cells.stream().skip(1).toList()),
        array(others, near));
  }

  /** The value, and then one or two that only just differ from it. */
  private static List<JsonElement> neighbours(JsonElement value) {
    if (JsonText.isNumber(value) && value.getAsString().matches("-?[\\d.]{1,18}")) {
      BigDecimal number = value.getAsBigDecimal();
      return List.of(
          value,
          new JsonPrimitive(number.add(number.ulp())),
          new JsonPrimitive(number.subtract(number.ulp())));
    } else if (JsonText.isString(value)) {
      BigDecimal day = ValueAxis.DAYS.position(value.getAsString());
      return day == null
          ? List.of(value, new JsonPrimitive(value.getAsString() + "s"))
          : List.of(
              value,
              new JsonPrimitive(ValueAxis.DAYS.text(day.add(BigDecimal.ONE))),
              new JsonPrimitive(ValueAxis.DAYS.text(day.subtract(BigDecimal.ONE))));
    }
    return List.of(
        value,
        value instanceof JsonPrimitive flag && flag.isBoolean()
            ? new JsonPrimitive(!flag.getAsBoolean())
            : value);
  }

  private static JsonArray resized(JsonArray old, int size) {
    JsonArray resized = new JsonArray();
    for (int i = 0; i < size; i++) {
      resized.add(
          i < old.size()
              ? old.get(i)
              : i == 0 ? new JsonPrimitive("a") : neighbours(resized.get(i - 1)).get(1));
    }
    return resized;
  }

  private static JsonArray doubled(JsonArray old) {
    return array(old.asList(), old.asList().stream().limit(1).toList());
  }

  private static JsonArray array(List<JsonElement> first, List<JsonElement> rest) {
    JsonArray array = new JsonArray();
    Stream.concat(first.stream(), rest.stream()).forEach(array::add);
    return array;
  }

  /** A copy with another value at a path, or for null without that member. */
  private static JsonElement with(
      JsonElement model, JsonPath path, int turn, @Nullable JsonElement value) {
    JsonPath.Found root = JsonPath.Found.root(model.deepCopy());
    List<JsonPath.Found> found = path.find(root);
    if (!found.isEmpty() && value == null) {
      found.get(turn % found.size()).remove();
    } else if (!found.isEmpty() && value != null) {
      found.get(turn % found.size()).replace(value.deepCopy());
    } else if (value != null
        && path.last() instanceof JsonPath.Member member
        && member.name() != null) {
      path.parent().values(root.current()).stream()
          .filter(JsonElement::isJsonObject)
          .findFirst()
          .ifPresent(parent -> parent.getAsJsonObject().add(member.name(), value.deepCopy()));
    }
    return root.current();
  }

  private static Stream<JsonPath.Found> parts(JsonElement document) {
    return EVERYTHING.find(JsonPath.Found.root(document)).stream();
  }

  private static String place(JsonPath.Found part) {
    return part.path().replaceAll("\\[\\d+]", "[*]");
  }
}
