package org.lectern.grader.runtime.database.mysql.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.Collection;
import java.util.StringJoiner;
import org.lectern.grader.runtime.database.error.SqlError;
import org.lectern.grader.runtime.database.mysql.variant.ServerDifference;
import org.lectern.grader.runtime.database.value.Collation;
import org.lectern.grader.runtime.database.value.DataType;
import org.lectern.grader.runtime.database.value.JsonText;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.TypeFamily;
import org.lectern.grader.runtime.database.value.Values;

/** The functions that describe a JSON value, or write it in another way. */
final class JsonDescribing {
  private JsonDescribing() {}

  static void addTo(FunctionLibrary library) {
    JsonSearching.add(
        library,
        "JSON_VALID",
        1,
        1,
        a -> Type.BOOLEAN,
        v ->
            Values.of(
                v.isMySql()
                    ? v.type(0).family() == TypeFamily.TEXT && JsonText.normalize(v.text(0)) != null
                    : JsonText.parse(v.text(0)) != null));
    JsonSearching.add(
        library,
        "JSON_TYPE",
        1,
        1,
        a ->
            Type.varchar(17)
                .withCollation(
                    a.environment().has(ServerDifference.JSON_TYPE)
                        ? Collation.BIN
                        : Collation.DEFAULT),
        v -> sort(v.document(0), v.isMySql()));
    JsonSearching.add(
        library,
        "JSON_DEPTH",
        1,
        1,
        a -> Type.BIGINT,
        v -> (long) JsonText.depth(v.document(0), Integer.MAX_VALUE));
    JsonSearching.add(
        library, "JSON_UNQUOTE", 1, 1, JsonDescribing::textType, JsonDescribing::unquote);
    JsonSearching.add(
        library,
        "JSON_PRETTY JSON_DETAILED",
        1,
        1,
        JsonDescribing::textType,
        v -> pretty(v.document(0), "\n", v.isMySql()));
    JsonSearching.add(library, "JSON_LOOSE", 1, 1, JsonArguments::resultType, v -> v.document(0));
    JsonSearching.add(
        library, "JSON_COMPACT", 1, 1, JsonArguments::resultType, v -> v.document(0).toString());
    JsonSearching.add(
        library, "JSON_STORAGE_SIZE", 1, 1, a -> Type.BIGINT, v -> 1 + size(v.document(0)));
    JsonSearching.add(
        library,
        "JSON_SCHEMA_VALID",
        2,
        2,
        a -> Type.BOOLEAN,
        v -> Values.of(new JsonSchema(v.environment()).accepts(v.document(0), v.document(1))));
  }

  static Type textType(CompiledArguments arguments) {
    return Type.of(DataType.LONGTEXT, Integer.MAX_VALUE, Type.FLOATING)
        .withCollation(Collation.BIN);
  }

  /** The only argument, which must be a text. */
  static String string(JsonArguments v) {
    if (!v.type(0).isString()) {
      throw SqlError.invalid(3064, "This function takes a text, and " + v.text(0) + " is not one.");
    }
    return v.text(0);
  }

  private static String unquote(JsonArguments v) {
    String text = v.isMySql() ? string(v) : v.text(0);
    boolean quoted =
        v.isMySql() && text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? v.document(0).getAsString() : JsonText.unquote(text);
  }

  private static String sort(JsonElement value, boolean asMySql) {
    if (!JsonText.isNumber(value)) {
      return value.isJsonNull()
          ? "NULL"
          : value.isJsonArray()
              ? "ARRAY"
              : value.isJsonObject() ? "OBJECT" : JsonText.isString(value) ? "STRING" : "BOOLEAN";
    }
    String digits = value.getAsString();
    if (digits.matches("-?\\d+")) {
      return asMySql && new BigInteger(digits).compareTo(BigInteger.valueOf(0xFFFF_FFFFL)) > 0
          ? "UNSIGNED INTEGER"
          : "INTEGER";
    }
    return asMySql && !JsonText.normalNumber(digits).equals(digits) ? "DECIMAL" : "DOUBLE";
  }

  /**
   * MariaDB indents further, starts a member's array or object on a new line, and keeps an array of
   * one scalar on one.
   */
  private static String pretty(JsonElement value, String line, boolean asMySql) {
    Collection<JsonElement> children = JsonText.children(value);
    boolean brief =
        !asMySql
            && value.isJsonArray()
            && children.size() == 1
            && isScalar(children.iterator().next());
    if (brief || (children.isEmpty() && (asMySql || !value.isJsonObject()))) {
      return JsonText.print(value, asMySql);
    }
    String inner = line + (asMySql ? "  " : "    ");
    StringJoiner parts = new StringJoiner(",");
    if (value instanceof JsonObject object) {
      object
          .asMap()
          .forEach(
              (key, member) ->
                  parts.add(
                      inner
                          + JsonText.quote(key)
                          + ": "
                          + (asMySql || isScalar(member) ? "" : inner)
                          + pretty(member, inner, asMySql)));
    } else {
      children.forEach(cell -> parts.add(inner + pretty(cell, inner, asMySql)));
    }
    return value.isJsonObject() ? "{" + parts + line + "}" : "[" + parts + line + "]";
  }

  private static boolean isScalar(JsonElement value) {
    return value.isJsonPrimitive() || value.isJsonNull();
  }

  /**
   * The bytes of a value in MySQL's binary form for documents under 64 kB. One of two bytes or
   * fewer needs no room in its parent.
   */
  private static long size(JsonElement value) {
    if (JsonText.isString(value)) {
      int bytes = value.getAsString().getBytes(UTF_8).length;
      return bytes + (bytes < 128 ? 1L : 2L);
    } else if (JsonText.isNumber(value)) {
      int bits =
          value.getAsString().matches("-?\\d+")
              ? new BigInteger(value.getAsString()).bitLength()
              : 64;
      return bits < 16 ? 2 : bits < 32 ? 4 : 8;
    } else if (isScalar(value)) {
      return 1;
    }
    long keys =
        value instanceof JsonObject object
            ? object.keySet().stream().mapToLong(key -> 4L + key.getBytes(UTF_8).length).sum()
            : 0;
    return 4
        + keys
        + JsonText.children(value).stream()
            .mapToLong(
                child -> {
                  long bytes = size(child);
                  return 3 + (bytes <= 2 && !JsonText.isString(child) ? 0 : bytes);
                })
            .sum();
  }
}
