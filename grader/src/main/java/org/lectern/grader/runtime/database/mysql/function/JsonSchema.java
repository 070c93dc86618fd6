package org.lectern.grader.runtime.database.mysql.function;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.JsonOrder;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.Values;

/** Tests a document against a JSON Schema of draft 4, for JSON_SCHEMA_VALID. */
record JsonSchema(SessionEnvironment environment) {
  boolean accepts(JsonElement schema, JsonElement value) {
    if (!(schema instanceof JsonObject rules)) {
      throw SqlError.invalid(3853, "A JSON schema is an object.");
    }
    return rules.keySet().stream().allMatch(word -> holds(word, rules, value));
  }

  private boolean holds(String word, JsonObject rules, JsonElement value) {
    JsonElement rule = rules.get(word);
    List<JsonElement> listed = JsonSearching.cells(rule);
    Map<String, JsonElement> members =
        value instanceof JsonObject object ? object.asMap() : Map.of();
    List<JsonElement> cells = value instanceof JsonArray array ? array.asList() : List.of();
    Map<String, JsonElement> properties =
        rules.get("properties") instanceof JsonObject object ? object.asMap() : Map.of();
    return switch (word) {
      case "type" -> listed.stream().anyMatch(type -> isOf(text(type), value));
      case "enum" -> listed.stream().anyMatch(each -> JsonOrder.compare(each, value) == 0);
      case "allOf" -> listed.stream().allMatch(each -> accepts(each, value));
      case "anyOf" -> listed.stream().anyMatch(each -> accepts(each, value));
      case "oneOf" -> listed.stream().filter(each -> accepts(each, value)).count() == 1;
      case "not" -> !accepts(rule, value);
      case "required" ->
          !value.isJsonObject()
              || !rule.isJsonArray()
              || listed.stream().allMatch(key -> members.containsKey(text(key)));
      case "properties" ->
          members.entrySet().stream()
              .allMatch(member -> allows(properties.get(member.getKey()), member.getValue()));
      case "additionalProperties" ->
          members.entrySet().stream()
              .allMatch(
                  member ->
                      properties.containsKey(member.getKey()) || allows(rule, member.getValue()));
      case "items" ->
          IntStream.range(0, cells.size())
              .allMatch(
                  i ->
                      allows(
                          !rule.isJsonArray() ? rule : i < listed.size() ? listed.get(i) : null,
                          cells.get(i)));
      case "uniqueItems" ->
          !text(rule).equals("true")
              || cells.stream().map(JsonOrder::key).distinct().count() == cells.size();
      case "pattern" -> !JsonText.isString(value) || matches(value.getAsString(), text(rule));
      case "minimum", "maximum" -> !JsonText.isNumber(value) || isWithin(value, word, rules);
      case "minLength", "maxLength" ->
          !JsonText.isString(value)
              || isWithin(
                  new JsonPrimitive(UnicodeStrings.length(value.getAsString())), word, rules);
      case "minItems", "maxItems" ->
          !value.isJsonArray() || isWithin(new JsonPrimitive(cells.size()), word, rules);
      case "minProperties", "maxProperties" ->
          !value.isJsonObject() || isWithin(new JsonPrimitive(members.size()), word, rules);
      case "$ref", "patternProperties", "dependencies", "multipleOf", "additionalItems" ->
          throw SqlError.unsupported(word + " in a JSON schema");
      default -> true;
    };
  }

  /** A rule for a part of a document is a schema, or true or false, or is left out. */
  private boolean allows(@Nullable JsonElement rule, JsonElement value) {
    return rule == null
        || (rule.isJsonObject() ? accepts(rule, value) : !text(rule).equals("false"));
  }

  private static boolean isWithin(JsonElement number, String word, JsonObject rules) {
    int order = JsonOrder.compare(number, rules.get(word)) * (word.startsWith("min") ? 1 : -1);
    return !JsonText.isNumber(rules.get(word))
        || order > 0
        || (order == 0
            && !new JsonPrimitive(true).equals(rules.get("exclusiveM" + word.substring(1))));
  }

  private static boolean isOf(String type, JsonElement value) {
    return switch (type) {
      case "object" -> value.isJsonObject();
      case "array" -> value.isJsonArray();
      case "null" -> value.isJsonNull();
      case "string" -> JsonText.isString(value);
      case "number" -> JsonText.isNumber(value);
      case "integer" -> JsonText.isNumber(value) && value.getAsString().matches("-?\\d+");
      default -> value instanceof JsonPrimitive primitive && primitive.isBoolean();
    };
  }

  private boolean matches(String text, String pattern) {
    Type exact = Type.TEXT.withCollation(Collation.BIN);
    return Values.TRUE.equals(
        FunctionLibrary.ALL
            .call(
                "REGEXP_LIKE",
                List.of(Scalar.of(text, exact), Scalar.of(pattern, exact)),
                environment)
            .value());
  }

  private static String text(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
