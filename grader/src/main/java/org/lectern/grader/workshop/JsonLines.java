package org.lectern.grader.workshop;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Counterexample;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Table;
import org.lectern.grader.verdict.Verdict;

/** The replies of a batch. Outside tools depend on these names. */
public final class JsonLines {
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
      result.add("columns", array(table.columns()));
      JsonArray rows = new JsonArray();
      table.rows().forEach(row -> rows.add(array(row)));
      result.add("rows", rows);
      results.add(result);
    }
    line.add("results", results);
    if (!output.printed().isEmpty()) {
      line.addProperty("printed", output.printed());
    }
    return line;
  }

  private static JsonArray array(List<? extends @Nullable String> values) {
    JsonArray array = new JsonArray();
    values.forEach(array::add);
    return array;
  }
}
