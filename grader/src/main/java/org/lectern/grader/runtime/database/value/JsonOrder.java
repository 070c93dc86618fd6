package org.lectern.grader.runtime.database.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Arrays;
import org.lectern.grader.runtime.database.error.WarningListener;

/** How MySQL compares JSON values: first by their sort, so that a string never equals a number. */
public final class JsonOrder {
  private JsonOrder() {}

  public static int compare(JsonElement a, JsonElement b) {
    if (rank(a) != rank(b) || a.isJsonNull()) {
      return Integer.compare(rank(a), rank(b));
    } else if (JsonText.isNumber(a)) {
      return number(a.getAsString()).compareTo(number(b.getAsString()));
    } else if (a.isJsonPrimitive()) {
      return Arrays.compareUnsigned(
          a.getAsString().getBytes(UTF_8), b.getAsString().getBytes(UTF_8));
    } else if (a instanceof JsonArray left && b instanceof JsonArray right) {
      return Arrays.compare(
          left.asList().toArray(JsonElement[]::new),
          right.asList().toArray(JsonElement[]::new),
          JsonOrder::compare);
    }
    return key(a).compareTo(key(b));
  }

  /** A text that is the same for exactly the values that are equal. */
  public static String key(JsonElement value) {
    return JsonText.print(value, true, digits -> number(digits).stripTrailingZeros().toString());
  }

  /** A value of any type, as what it is compared as. */
  static JsonElement of(Object value, Type type) {
    return JsonText.read(JsonText.of(value, type, true));
  }

  private static BigDecimal number(String digits) {
    return Numbers.toDecimal(digits, Type.TEXT, WarningListener.IGNORE);
  }

  private static int rank(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.isNumber() ? 1 : primitive.isString() ? 2 : 5;
    }
    return value.isJsonNull() ? 0 : value.isJsonObject() ? 3 : 4;
  }
}
