package org.lectern.grader.submission.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.lectern.grader.workshop.JsonLines;

/** A scorecard for a program to read. */
public final class ScorecardJson {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private ScorecardJson() {}

  /** Lectern's own form, whose verdicts read as a batch's do. */
  public static String plain(Scorecard card) {
    JsonObject report = new JsonObject();
    report.addProperty("score", card.score().doubleValue());
    report.addProperty("max_score", card.entries().size());
    JsonArray verdicts = new JsonArray();
    card.entries()
        .forEach(
            entry ->
                verdicts.add(
                    JsonLines.verdict(GSON.toJsonTree(entry.exercise()), entry.verdict())));
    report.add("exercises", verdicts);
    report.add("notes", GSON.toJsonTree(card.notes()));
    return GSON.toJson(report);
  }

  /** Gradescope's {@code results.json}. */
  public static String gradescope(Scorecard card) {
    JsonObject report = new JsonObject();
    report.addProperty("score", card.score().doubleValue());
    report.addProperty("output", String.join("\n", card.notes()));
    // Gradescope's default for the top level reads tags, and these notes quote file names.
    report.addProperty("output_format", "text");
    JsonArray tests = new JsonArray();
    for (Scorecard.Entry entry : card.entries()) {
      JsonObject test = new JsonObject();
      test.addProperty("name", entry.title() + " (" + entry.exercise() + ")");
      test.addProperty("score", entry.score().doubleValue());
      test.addProperty("max_score", 1);
      test.addProperty("status", entry.passed() ? "passed" : "failed");
      test.addProperty("output", entry.verdict().feedback());
      test.addProperty("output_format", "text");
      test.addProperty("visibility", "visible");
      tests.add(test);
    }
    report.add("tests", tests);
    return GSON.toJson(report);
  }
}
