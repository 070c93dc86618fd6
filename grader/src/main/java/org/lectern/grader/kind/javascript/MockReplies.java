package org.lectern.grader.kind.javascript;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.grader.course.BrokenExerciseException;
import org.lectern.grader.text.Spelling;

/** Checks an exercise's replies.json, which shared/server.js serves. */
final class MockReplies {
  private static final List<String> FIELDS =
      List.of("url", "method", "status", "json", "xml", "text", "delay", "offline");

  private MockReplies() {}

  static String checked(String json) {
    if (json.isBlank()) {
      return "[]";
    }
    JsonArray replies;
    try {
      Gson strict = new GsonBuilder().setStrictness(Strictness.STRICT).create();
      replies = strict.fromJson(json, JsonArray.class);
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new BrokenExerciseException(
          "replies.json"
              + (line.find() ? ":" + line.group(1) : "")
              + ": write a JSON list of replies.");
    }
    replies.forEach(MockReplies::check);
    return json;
  }

  private static void check(JsonElement item) {
    if (!(item instanceof JsonObject reply) || !reply.has("url")) {
      throw new BrokenExerciseException("replies.json: each reply is an object with a url.");
    }
    for (String field : reply.keySet()) {
      if (!FIELDS.contains(field)) {
        throw new BrokenExerciseException(
            "replies.json: a reply has no \"" + field + "\"." + Spelling.suggestion(field, FIELDS));
      }
    }
  }
}
