package org.lectern.grader.runtime.database.mysql.function;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.JsonOrder;
import org.lectern.grader.runtime.database.value.JsonPath;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** The JSON functions that find values in a document, or test for them. */
final class JsonSearching {
  private JsonSearching() {}

  static void addTo(FunctionLibrary library) {
    add(
        library,
        "JSON_EXTRACT",
        2,
        FunctionLibrary.ANY,
        JsonArguments::resultType,
        JsonSearching::extract);
    add(
        library,
        "JSON_VALUE",
        2,
        2,
        a -> Type.varchar(512).withCollation(JsonArguments.resultType(a).collation()),
        JsonSearching::scalar);
    add(
        library,
        "JSON_QUERY",
        2,
        2,
        JsonArguments::resultType,
        v ->
            v.path(1).values(v.document(0)).stream()
                .filter(each -> each.isJsonArray() || each.isJsonObject())
                .findFirst()
                .orElse(null));
    add(library, "JSON_KEYS", 1, 2, JsonArguments::resultType, JsonSearching::keys);
    add(library, "JSON_LENGTH", 1, 2, a -> Type.BIGINT, JsonSearching::length);
    add(
        library,
        "JSON_EXISTS",
        2,
        2,
        a -> Type.BOOLEAN,
        v -> Values.of(!v.path(1).values(v.document(0)).isEmpty()));
    add(library, "JSON_CONTAINS", 2, 3, a -> Type.BOOLEAN, JsonSearching::contains);
    add(
        library,
        "JSON_CONTAINS_PATH",
        3,
        FunctionLibrary.ANY,
        a -> Type.BOOLEAN,
        JsonSearching::containsPath);
    add(
        library,
        "JSON_OVERLAPS",
        2,
        2,
        a -> Type.BOOLEAN,
        v -> Values.of(overlap(v.document(0), v.document(1))));
    add(
        library,
        "JSON_EQUALS",
        2,
        2,
        a -> Type.BOOLEAN,
        v -> Values.of(JsonOrder.compare(v.document(0), v.document(1)) == 0));
    library.special(
        "JSON_SEARCH",
        3,
        FunctionLibrary.ANY,
        a ->
            JsonArguments.compile(
                a,
                JsonArguments.resultType(a),
                place -> place == 3,
                v -> search(v, a.type(0).collation())));
  }

  /** Adds a function that is NULL if any argument is. */
  static void add(
      FunctionLibrary library,
      String names,
      int least,
      int most,
      Function<CompiledArguments, Type> type,
      JsonArguments.Body body) {
    library.special(
        names, least, most, a -> JsonArguments.compile(a, type.apply(a), place -> false, body));
  }

  static Scalar memberOf(CompiledArguments arguments) {
    return JsonArguments.compile(
        arguments,
        Type.BOOLEAN,
        place -> false,
        v -> Values.of(has(cells(v.document(1)), v.value(0))));
  }

  /** An array's values, or else just the value. */
  static List<JsonElement> cells(JsonElement value) {
    return value instanceof JsonArray array ? array.asList() : List.of(value);
  }

  static JsonArray arrayOf(List<JsonElement> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    return array;
  }

  private static @Nullable JsonElement extract(JsonArguments v) {
    JsonElement document = v.document(0);
    List<JsonElement> found = new ArrayList<>();
    for (int i = 1; i < v.count(); i++) {
      found.addAll(v.path(i).values(document));
    }
    return found.isEmpty()
        ? null
        : v.count() > 2 || v.path(1).findsSeveral() ? arrayOf(found) : found.get(0);
  }

  private static @Nullable String scalar(JsonArguments v) {
    List<JsonElement> found = v.path(1).values(v.document(0));
    if (v.isMySql()) {
      return found.size() != 1 || found.get(0).isJsonNull()
          ? null
          : JsonText.unquote(JsonText.print(found.get(0), true));
    }
    return found.stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsJsonPrimitive)
        .findFirst()
        .map(
            value ->
                value.isBoolean()
                    ? Values.of(value.getAsBoolean()).toString()
                    : value.getAsString())
        .orElse(null);
  }

  /** The first argument, or its part at the path that may be at this place. */
  private static @Nullable JsonElement part(JsonArguments v, int place) {
    JsonElement document = v.document(0);
    return v.count() <= place
        ? document
        : v.singlePath(place).values(document).stream().findFirst().orElse(null);
  }

  private static @Nullable JsonElement keys(JsonArguments v) {
    return part(v, 1) instanceof JsonObject object
        ? arrayOf(object.keySet().stream().<JsonElement>map(JsonPrimitive::new).toList())
        : null;
  }

  private static @Nullable Long length(JsonArguments v) {
    JsonElement part = v.count() > 1 && v.isMySql() ? extract(v) : part(v, 1);
    return part == null
        ? null
        : part.isJsonArray() || part.isJsonObject()
            ? (long) JsonText.children(part).size()
            : Long.valueOf(1);
  }

  private static @Nullable Long contains(JsonArguments v) {
    JsonElement candidate = v.document(1);
    JsonElement target = part(v, 2);
    return target == null ? null : Values.of(contains(target, candidate));
  }

  private static boolean contains(JsonElement target, JsonElement candidate) {
    if (target instanceof JsonArray array) {
      return cells(candidate).stream()
          .allMatch(wanted -> array.asList().stream().anyMatch(cell -> contains(cell, wanted)));
    } else if (target instanceof JsonObject object && candidate instanceof JsonObject wanted) {
      return wanted.keySet().stream()
          .allMatch(key -> object.has(key) && contains(object.get(key), wanted.get(key)));
    }
    return JsonOrder.compare(target, candidate) == 0;
  }

  private static Long containsPath(JsonArguments v) {
    JsonElement document = v.document(0);
    long found =
        IntStream.range(2, v.count()).filter(i -> !v.path(i).values(document).isEmpty()).count();
    return Values.of(v.wantsAll(1) ? found == v.count() - 2 : found > 0);
  }

  private static boolean overlap(JsonElement a, JsonElement b) {
    if (a instanceof JsonObject left && b instanceof JsonObject right) {
      return left.keySet().stream()
          .anyMatch(key -> right.has(key) && JsonOrder.compare(left.get(key), right.get(key)) == 0);
    }
    Set<String> keys = cells(a).stream().map(JsonOrder::key).collect(Collectors.toSet());
    return cells(b).stream().map(JsonOrder::key).anyMatch(keys::contains);
  }

  private static boolean has(List<JsonElement> cells, JsonElement value) {
    return cells.stream().anyMatch(cell -> JsonOrder.compare(cell, value) == 0);
  }

  private static @Nullable JsonElement search(JsonArguments v, Collation collation) {
    JsonPath.Found root = JsonPath.Found.root(v.document(0));
    boolean all = v.wantsAll(1);
    int escape =
        v.count() > 3 && !v.isNull(3) && !v.text(3).isEmpty() ? v.text(3).codePointAt(0) : '\\';
    LikePattern pattern =
        new LikePattern(v.text(2), escape, v.isMySql() ? Collation.BIN : collation);
    JsonPath inside = new JsonPath(List.of(new JsonPath.Descendants()));
    Stream<JsonPath.Found> starts =
        v.count() <= 4
            ? Stream.of(root)
            : IntStream.range(4, v.count())
                .mapToObj(v::path)
                .flatMap(path -> path.find(root).stream());
    List<JsonElement> paths =
        starts
            .flatMap(start -> inside.find(start).stream())
            .filter(
                found ->
                    JsonText.isString(found.value())
                        && pattern.matches(found.value().getAsString()))
            .map(JsonPath.Found::path)
            .distinct()
            .<JsonElement>map(JsonPrimitive::new)
            .toList();
    return paths.isEmpty() ? null : all && paths.size() > 1 ? arrayOf(paths) : paths.get(0);
  }
}
