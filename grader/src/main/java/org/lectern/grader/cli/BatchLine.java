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
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;

/**
 * One line of a batch.
 *
 * @param id whatever the line gave, to be echoed; JSON's null if it gave none
 * @param seed chooses the variant; 0 if the line gave none
 * @param fault why the line cannot be used, or null
 */
record BatchLine(
    JsonElement id, String exercise, AnswerFiles answer, long seed, @Nullable String fault) {
  private static final String SHAPE =
      " Each line is {\"id\": ..., \"exercise\": \"...\", \"answer\": \"...\"}, or has \"files\": {\"path\": \"text\"} in place of \"answer\".";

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
    boolean several = line.has("files");
    for (String name : several ? List.of("exercise") : List.of("exercise", "answer")) {
      if (!isString(line.get(name))) {
        return faulty(
            id, place + ": \"" + name + "\" is " + (line.has(name) ? "not a string." : "missing."));
      }
    }
    String exercise = line.get("exercise").getAsString();
    JsonElement written = line.get("seed");
    long seed;
    try {
      seed =
          written == null || written.isJsonNull()
              ? 0
              : new BigDecimal(written.toString()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      return faulty(id, place + ": \"seed\" is not a whole number of up to 18 digits.");
    }
    if (!several) {
      return new BatchLine(
          id, exercise, AnswerFiles.of(line.get("answer").getAsString()), seed, null);
    } else if (line.has("answer")) {
      return faulty(id, place + ": it has both \"answer\" and \"files\".");
    } else if (!line.get("files").isJsonObject()) {
      return faulty(id, place + ": \"files\" is not an object.");
    }
    Map<String, String> files = new HashMap<>();
    for (Map.Entry<String, JsonElement> file : line.getAsJsonObject("files").entrySet()) {
      if (!isString(file.getValue())) {
        return faulty(id, place + ": the text of \"" + file.getKey() + "\" is not a string.");
      }
      files.put(file.getKey(), file.getValue().getAsString());
    }
    return new BatchLine(id, exercise, new AnswerFiles(files), seed, null);
  }

  private static boolean isString(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() && value.getAsJsonPrimitive().isString();
  }

  private static BatchLine faulty(JsonElement id, String fault) {
    return new BatchLine(id, "", AnswerFiles.none(), 0, fault + SHAPE);
  }
}
