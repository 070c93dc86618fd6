package org.lectern.web.learn.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.lectern.grader.course.Variant;
import org.lectern.grader.verdict.Verdict;
import org.lectern.grader.workshop.JsonLines;
import org.lectern.web.store.classes.AnswerDisclosure;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;

/** An answer as its learner may see it, for the API and the export. Its verdict is a batch's. */
public final class AnswerJson {
  private AnswerJson() {}

  public static JsonObject of(Answer answer, VerdictViews verdictViews) {
    AnswerDisclosure disclosure = verdictViews.exams().apply(answer);
    Verdict verdict = verdictViews.disclosed(answer, disclosure);
    JsonObject json = new JsonObject();
    if (verdict == null) {
      json.addProperty("id", answer.id());
      json.addProperty("status", disclosure.showsVerdict() ? "waiting" : VerdictView.WITHHELD);
    } else {
      json = JsonLines.verdict(new JsonPrimitive(answer.id()), verdict);
    }
    if (disclosure == AnswerDisclosure.CLOSED) {
      json.addProperty(
          answer.item().type() == Item.Type.EXERCISE ? "exercise" : "question", answer.item().id());
    } else if (answer.item().type() == Item.Type.EXERCISE) {
      json.addProperty("exercise", answer.item().id());
      if (answer.hasPaths()) {
        json.add("files", Answer.JSON.toJsonTree(answer.files().files()));
      } else {
        json.addProperty("answer", answer.body());
      }
    } else {
      JsonArray response = new JsonArray();
      answer.response().forEach(response::add);
      json.addProperty("question", answer.item().id());
      json.add("response", response);
    }
    Variant variant = verdictViews.shownVariant(answer);
    if (!variant.isEmpty()) {
      json.add("variant", Answer.JSON.toJsonTree(variant.values()));
    }
    json.addProperty("received_at", answer.receivedAt().toString());
    return json;
  }
}
