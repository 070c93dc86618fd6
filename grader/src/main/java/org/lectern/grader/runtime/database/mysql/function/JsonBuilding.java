package org.lectern.grader.runtime.database.mysql.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;

/** The functions, the aggregates and the cast that make JSON from values. */
final class JsonBuilding {
  private JsonBuilding() {}

  static void addTo(FunctionLibrary library) {
    library.special(
        "JSON_ARRAY",
        0,
        FunctionLibrary.ANY,
        a ->
            JsonArguments.compile(
                a,
                JsonArguments.resultType(a),
                place -> true,
                v ->
                    IntStream.range(0, v.count())
                        .mapToObj(v::json)
                        .collect(Collectors.joining(", ", "[", "]"))));
    library.special("JSON_OBJECT", 0, FunctionLibrary.ANY, JsonBuilding::object);
    JsonSearching.add(
        library,
        "JSON_QUOTE",
        1,
        1,
        JsonDescribing::textType,
        v -> JsonText.quote(JsonDescribing.string(v)));
  }

  private static Scalar object(CompiledArguments arguments) {
    if (arguments.count() % 2 == 1) {
      throw SqlError.invalid(1582, "JSON_OBJECT() takes pairs of a key and a value.");
    }
    return JsonArguments.compile(
        arguments,
        JsonArguments.resultType(arguments),
        place -> true,
        v -> {
          List<Map.Entry<String, String>> members = new ArrayList<>();
          for (int i = 0; i < v.count(); i += 2) {
            members.add(Map.entry(v.isNull(i) ? nullKey(v.isMySql()) : v.text(i), v.json(i + 1)));
          }
          return object(members, v.isMySql(), ": ");
        });
  }

  /** MySQL sorts the keys, and keeps the last value of each. */
  private static String object(
      List<Map.Entry<String, String>> members, boolean asMySql, String colon) {
    Map<String, String> sorted = new TreeMap<>(JsonText.KEY_ORDER);
    members.forEach(member -> sorted.put(member.getKey(), member.getValue()));
    return (asMySql ? sorted.entrySet() : members)
        .stream()
            .map(member -> JsonText.quote(member.getKey()) + colon + member.getValue())
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String nullKey(boolean asMySql) {
    if (asMySql) {
      throw SqlError.invalid(3158, "A key in a JSON object cannot be NULL.");
    }
    return "";
  }

  /** A text is read as a document. Any other value becomes a JSON number or string. */
  static Scalar cast(Scalar operand, SessionEnvironment environment) {
    CompiledArguments arguments = new CompiledArguments(List.of(operand), environment);
    return JsonArguments.compile(
        arguments,
        JsonArguments.resultType(arguments),
        place -> false,
        v -> operand.type().family() == TypeFamily.TEXT ? v.document(0) : v.json(0));
  }

  /** The JSON of each value, and {@code null} for NULL. */
  static Scalar cell(Scalar value, boolean asMySql) {
    return Scalar.varying(
        Type.JSON_TEXT, row -> JsonText.of(value.evaluate(row), value.type(), asMySql));
  }

  /** JSON_ARRAYAGG for one argument, and JSON_OBJECTAGG for two. */
  static Aggregation aggregate(CompiledArguments arguments) {
    boolean asMySql = arguments.environment().has(ServerDifference.JSON_TYPE);
    boolean keyed = arguments.count() == 2;
    Scalar key = keyed ? arguments.get(0).as(Type.TEXT) : Scalar.of("", Type.TEXT);
    Scalar value = cell(arguments.get(keyed ? 1 : 0), asMySql);
    return new Aggregation(
        JsonArguments.resultType(arguments),
        () ->
            new Aggregation.Accumulator() {
              private final List<Map.Entry<String, String>> members = new ArrayList<>();
              private long length;

              @Override
              public void add(@Nullable Object[] row) {
                String name = (String) key.evaluate(row);
                if (name != null || asMySql) {
                  Map.Entry<String, String> member =
                      Map.entry(
                          name == null ? nullKey(true) : name, String.valueOf(value.evaluate(row)));
                  length += member.getKey().length() + member.getValue().length() + 2;
                  UnicodeStrings.checkLength(length);
                  members.add(member);
                }
              }

              @Override
              public @Nullable Object result() {
                if (members.isEmpty()) {
                  return null;
                }
                return keyed
                    ? object(members, asMySql, asMySql ? ": " : ":")
                    : members.stream()
                        .map(Map.Entry::getValue)
                        .collect(Collectors.joining(asMySql ? ", " : ",", "[", "]"));
              }
            });
  }
}
