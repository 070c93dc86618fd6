package org.lectern.web.api;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.TreeMap;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Answer;

/** The part of a task's score that is given by hand. */
final class MarkJson {
  private MarkJson() {}

  static JsonObject of(Score score) {
    Rubric rubric = score.hand().rubric();
    JsonArray marks = new JsonArray();
    new TreeMap<>(score.hand().marks())
        .forEach(
            (answer, mark) -> {
              JsonObject json = new JsonObject();
              json.addProperty("answer", answer);
              json.addProperty("points", rubric.worth(mark, score.possible()).number());
              json.add(
                  "items",
                  Answer.JSON.toJsonTree(
                      rubric.ticked(mark).stream().map(Rubric.Criterion::label).toList()));
              json.addProperty("comment", mark.comment());
              json.add("lines", Answer.JSON.toJsonTree(mark.lines()));
              marks.add(json);
            });
    JsonObject json = new JsonObject();
    json.addProperty("max_points", rubric.most(score.possible()).number());
    json.addProperty("unmarked", score.unmarked());
    json.add("marks", marks);
    return json;
  }
}
