package org.lectern.grader.runtime.database.mysql.function;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.JsonPath;

/** The JSON functions that give a changed copy of a document. */
final class JsonChanging {
  private JsonChanging() {}

  /** Changes a document, for one path and one value. */
  private interface Change {
    void apply(JsonPath.Found root, JsonPath path, JsonElement value);
  }

  static void addTo(FunctionLibrary library) {
    add(library, "JSON_SET", (root, path, value) -> put(root, path, value, true, true));
    add(library, "JSON_INSERT", (root, path, value) -> put(root, path, value, true, false));
    add(library, "JSON_REPLACE", (root, path, value) -> put(root, path, value, false, true));
    add(
        library,
        "JSON_ARRAY_APPEND",
        (root, path, value) ->
            path.find(root).forEach(found -> insert(found, Integer.MAX_VALUE, value)));
    add(library, "JSON_ARRAY_INSERT", JsonChanging::insertCell);
    JsonSearching.add(
        library,
        "JSON_REMOVE",
        2,
        FunctionLibrary.ANY,
        JsonArguments::resultType,
        JsonChanging::remove);
    JsonSearching.add(
        library,
        "JSON_MERGE_PRESERVE JSON_MERGE",
        2,
        FunctionLibrary.ANY,
        JsonArguments::resultType,
        v ->
            IntStream.range(0, v.count())
                .mapToObj(v::document)
                .reduce(JsonChanging::merge)
                .orElseThrow());
    library.special(
        "JSON_MERGE_PATCH",
        2,
        FunctionLibrary.ANY,
        a ->
            JsonArguments.compile(
                a, JsonArguments.resultType(a), place -> true, JsonChanging::patchAll));
  }

  private static void add(FunctionLibrary library, String name, Change change) {
    library.special(
        name,
        3,
        FunctionLibrary.ANY,
        a -> {
          if (a.count() % 2 == 0) {
            throw SqlError.invalid(
                1582, name + "() takes a document, and then pairs of a path and a value.");
          }
          return JsonArguments.compile(
              a,
              JsonArguments.resultType(a),
              place -> place > 0 && place % 2 == 0,
              v -> {
                JsonPath.Found root = JsonPath.Found.root(v.document(0));
                for (int i = 1; i < v.count(); i += 2) {
                  if (name.equals("JSON_ARRAY_APPEND")
                      && !v.isMySql()
                      && v.singlePath(i).find(root).isEmpty()) {
                    return null;
                  }
                  change.apply(root, v.singlePath(i), v.value(i + 1));
                }
                return root.current();
              });
        });
  }

  private static void put(
      JsonPath.Found root, JsonPath path, JsonElement value, boolean adds, boolean replaces) {
    List<JsonPath.Found> present = path.find(root);
    if (replaces) {
      present.forEach(found -> found.replace(value));
    }
    for (JsonPath.Found parent :
        adds && present.isEmpty() ? path.parent().find(root) : List.<JsonPath.Found>of()) {
      if (path.last() instanceof JsonPath.Cells cell) {
        insert(parent, cell.from(), value);
      } else if (path.last() instanceof JsonPath.Member member
          && parent.value() instanceof JsonObject object) {
        object.add(member.name(), value);
      }
    }
  }

  private static void insertCell(JsonPath.Found root, JsonPath path, JsonElement value) {
    if (!(path.last() instanceof JsonPath.Cells cell)) {
      throw SqlError.invalid(
          3165, "JSON_ARRAY_INSERT() needs a path that ends in a position, such as '$.list[0]'.");
    }
    path.parent().find(root).stream()
        .filter(parent -> parent.value().isJsonArray())
        .forEach(parent -> insert(parent, cell.from(), value));
  }

  /** A value that is not an array first becomes an array of itself. */
  private static void insert(JsonPath.Found into, int position, JsonElement value) {
    List<JsonElement> cells = new ArrayList<>(JsonSearching.cells(into.value()));
    cells.add(
        Math.max(0, Math.min(cells.size(), position < 0 ? cells.size() + position : position)),
        value);
    into.replace(JsonSearching.arrayOf(cells));
  }

  private static JsonElement remove(JsonArguments v) {
    JsonPath.Found root = JsonPath.Found.root(v.document(0));
    for (int i = 1; i < v.count(); i++) {
      JsonPath path = v.singlePath(i);
      if (path.last() == null) {
        throw SqlError.invalid(3153, "JSON_REMOVE() cannot remove the whole document.");
      }
      path.find(root).stream()
          .filter(found -> !found.path().equals("$"))
          .forEach(JsonPath.Found::remove);
    }
    return root.current();
  }

  private static JsonElement merge(JsonElement a, JsonElement b) {
    if (a instanceof JsonObject left && b instanceof JsonObject right) {
      right.asMap().forEach((key, value) -> left.asMap().merge(key, value, JsonChanging::merge));
      return left;
    }
    return JsonSearching.arrayOf(
        Stream.of(a, b).flatMap(each -> JsonSearching.cells(each).stream()).toList());
  }

  /** A NULL stays unknown until a later patch replaces the whole document. */
  private static @Nullable JsonElement patchAll(JsonArguments v) {
    JsonElement result = v.isNull(0) ? null : v.document(0);
    for (int i = 1; i < v.count(); i++) {
      JsonElement next = v.isNull(i) ? null : v.document(i);
      result = next == null || (result == null && next.isJsonObject()) ? null : patch(result, next);
    }
    return result;
  }

  private static JsonElement patch(@Nullable JsonElement target, JsonElement patch) {
    if (!(patch instanceof JsonObject changes)) {
      return patch;
    }
    JsonObject result = target instanceof JsonObject object ? object : new JsonObject();
    changes
        .asMap()
        .forEach(
            (key, value) -> {
              if (value.isJsonNull()) {
                result.remove(key);
              } else {
                result.add(key, patch(result.get(key), value));
              }
            });
    return result;
  }
}
