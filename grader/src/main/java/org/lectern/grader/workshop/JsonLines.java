package org.lectern.grader.workshop;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.Verdict;

/**
 * A verdict or an output as JSON, for a batch and the HTTP API. Outside tools depend on these
 * names.
 */
public final class JsonLines {
  private static final Gson GSON = new Gson();

  private JsonLines() {}

  public static JsonObject verdict(JsonElement id, Verdict verdict) {
    JsonObject line = new JsonObject();
    line.add("id", id);
    line.addProperty("status", verdict.status().word());
    line.addProperty("score", verdict.score());
    line.addProperty("feedback", verdict.feedback());
    Counterexample counterexample = verdict.counterexample();
    line.addProperty("counterexample", counterexample == null ? null : counterexample.source());
    return line;
  }

  public static JsonObject output(JsonElement id, Output output) {
    JsonObject line = new JsonObject();
    line.add("id", id);
    Failure failure = output.failure();
    if (failure != null) {
      line.addProperty("error", failure.message());
      return line;
    }
    JsonArray results = new JsonArray();
    for (Table table : output.results()) {
      JsonObject result = new JsonObject();
      result.add("columns", GSON.toJsonTree(table.columns()));
      result.add("rows", GSON.toJsonTree(table.rows()));
      results.add(result);
    }
    line.add("results", results);
    if (!output.printed().isEmpty()) {
      line.addProperty("printed", output.printed());
    }
    return line;
  }
}
