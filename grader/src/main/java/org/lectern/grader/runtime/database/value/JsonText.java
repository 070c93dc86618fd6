package org.lectern.grader.runtime.database.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.error.SqlError;

/**
 * Reads and writes JSON. A JSON value is kept as its text, and a number keeps the digits that it
 * has.
 */
public final class JsonText {
  private static final int DEEPEST = 100;

  /** MySQL keeps an object's keys in this order: the shorter first. */
  public static final Comparator<String> KEY_ORDER =
      Comparator.<String>comparingInt(key -> key.getBytes(UTF_8).length)
          .thenComparing(Comparator.naturalOrder());

  private JsonText() {}

  /** The document, or null if the text is not JSON. */
  public static @Nullable JsonElement parse(String text) {
    try (JsonReader reader = new JsonReader(new StringReader(text))) {
      reader.setStrictness(Strictness.STRICT);
      JsonElement document = JsonParser.parseReader(reader);
      return !text.isBlank()
              && reader.peek() == JsonToken.END_DOCUMENT
              && depth(document, DEEPEST + 1) <= DEEPEST
          ? document
          : null;
    } catch (IOException | JsonParseException malformed) {
      return null;
    }
  }

  /** Reads a value of the type JSON, which is always valid. */
  public static JsonElement read(String json) {
    JsonElement document = parse(json);
    if (document == null) {
      throw SqlError.invalid(3157, "A JSON document may be at most " + DEEPEST + " levels deep.");
    }
    return document;
  }

  /** A text in the form in which MySQL stores it, or null if it is not JSON. */
  public static @Nullable String normalize(String text) {
    JsonElement document = parse(text);
    try {
      return document == null ? null : print(document, true, JsonText::normalNumber);
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }

  /** With a space after each comma and colon. */
  public static String print(JsonElement value, boolean sortsKeys) {
    return print(value, sortsKeys, number -> number);
  }

  static String print(JsonElement value, boolean sortsKeys, UnaryOperator<String> number) {
    if (value instanceof JsonObject object) {
      Stream<String> keys = object.keySet().stream();
      return (sortsKeys ? keys.sorted(KEY_ORDER) : keys)
          .map(key -> quote(key) + ": " + print(object.get(key), sortsKeys, number))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof JsonArray array) {
      return array.asList().stream()
          .map(each -> print(each, sortsKeys, number))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return isString(value)
        ? quote(value.getAsString())
        : isNumber(value) ? number.apply(value.getAsString()) : value.toString();
  }

  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\"\\\b\f\n\r\t".indexOf(c);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\bfnrt".charAt(escape));
      } else if (c < ' ') {
        quoted.append("\\u00").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** The characters of a JSON string. Any other text stays as it is. */
  public static String unquote(String json) {
    JsonElement string = json.startsWith("\"") ? parse(json) : null;
    return string == null ? json : string.getAsString();
  }

  /** The JSON for a value of any type. {@code asMySql} chooses between the servers' spellings. */
  public static String of(@Nullable Object value, Type type, boolean asMySql) {
    if (value == null) {
      return "null";
    } else if (type.isJson()) {
      return (String) value;
    } else if (value instanceof Double real) {
      return asMySql ? real(real) : Values.text(value, type);
    } else if (value instanceof Number && type.base() != DataType.BIT) {
      return asMySql && value instanceof BigDecimal exact && exact.scale() > type.scale()
          ? exact.toPlainString()
          : Values.literal(value, type);
    } else if (asMySql && !(value instanceof String) && !type.isTemporal()) {
      return quote(
          "base64:type15:" + Base64.getEncoder().encodeToString(Values.bytes(value, type)));
    }
    boolean micros = asMySql && type.isTemporal() && type.base() != DataType.DATE;
    return quote(Values.text(value, micros ? Type.dateTime(6) : type));
  }

  public static boolean isString(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isString();
  }

  public static boolean isNumber(JsonElement value) {
    return value instanceof JsonPrimitive primitive && primitive.isNumber();
  }

  /** The values directly inside an array or an object. */
  public static Collection<JsonElement> children(JsonElement value) {
    return value instanceof JsonArray array
        ? array.asList()
        : value instanceof JsonObject object ? object.asMap().values() : List.of();
  }

  /** How many levels a document has, counted up to {@code most}. */
  public static int depth(JsonElement value, int most) {
    int below = 0;
    for (JsonElement child : most > 1 ? children(value) : List.<JsonElement>of()) {
      below = Math.max(below, depth(child, most - 1));
    }
    return below + 1;
  }

  /** MySQL reads a number as an integer if 64 bits hold it, and else as a double. */
  public static String normalNumber(String digits) {
    if (digits.length() <= 20 && digits.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
      BigInteger whole = new BigInteger(digits);
      if (whole.bitLength() <= (whole.signum() < 0 ? 63 : 64)) {
        return whole.toString();
      }
    }
    return real(Double.parseDouble(digits));
  }

  private static String real(double value) {
    if (Double.isInfinite(value)) {
      throw new ArithmeticException();
    }
    String text = Numbers.text(value, Type.DOUBLE);
    return text.contains(".") || text.contains("e") ? text : text + ".0";
  }
}
