package org.lectern.grader.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a batch.
 *
 * @param id whatever the line gave, to be echoed; JSON's null if it gave none
 * @param fault why the line cannot be used, or null
 */
record BatchLine(JsonElement id, String exercise, String answer, @Nullable String fault) {
  private static final String SHAPE =
      " Each line is {\"id\": ..., \"exercise\": \"...\", \"answer\": \"...\"}.";

  /** {@code place} is the file and line, for a message. */
  static BatchLine parse(String text, String place) {
    JsonObject line;
    try {
      JsonReader reader = new JsonReader(new StringReader(text.replaceFirst("^\uFEFF", "")));
      reader.setStrictness(Strictness.STRICT);
      JsonElement json = JsonParser.parseReader(reader);
      if (!json.isJsonObject() || reader.peek() != JsonToken.END_DOCUMENT) {
        return faulty(JsonNull.INSTANCE, place + ": this is not one JSON object.");
      }
      line = json.getAsJsonObject();
    } catch (JsonParseException | IOException e) {
      return faulty(JsonNull.INSTANCE, place + ": this is not valid JSON.");
    }
    JsonElement id = line.has("id") ? line.get("id") : JsonNull.INSTANCE;
    for (String name : List.of("exercise", "answer")) {
      if (!line.has(name)
          || !line.get(name).isJsonPrimitive()
          || !line.getAsJsonPrimitive(name).isString()) {
        return faulty(
            id, place + ": \"" + name + "\" is " + (line.has(name) ? "not a string." : "missing."));
      }
    }
    return new BatchLine(
        id, line.get("exercise").getAsString(), line.get("answer").getAsString(), null);
  }

  private static BatchLine faulty(JsonElement id, String fault) {
    return new BatchLine(id, "", "", fault + SHAPE);
  }
}
