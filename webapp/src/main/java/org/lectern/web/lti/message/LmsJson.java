package org.lectern.web.lti.message;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON from an LMS. A part that is missing, or has another type, reads as empty. */
public record LmsJson(@Nullable JsonElement value) {
  public static LmsJson parse(String text) throws LmsException {
    try {
      return new LmsJson(JsonParser.parseString(text));
    } catch (JsonParseException e) {
      throw new LmsException("The LMS's reply is not JSON.", true);
    }
  }

  public static String write(Map<String, ?> fields) {
    return JSONObjectUtils.toJSONString(fields);
  }

  public LmsJson get(String name) {
    return new LmsJson(value instanceof JsonObject object ? object.get(name) : null);
  }

  public String text() {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  public String text(String name) {
    return get(name).text();
  }

  public boolean isList() {
    return value instanceof JsonArray;
  }

  public List<LmsJson> list() {
    return value instanceof JsonArray array
        ? array.asList().stream().map(LmsJson::new).toList()
        : List.of();
  }

  public List<String> texts(String name) {
    return get(name).list().stream().map(LmsJson::text).toList();
  }
}
