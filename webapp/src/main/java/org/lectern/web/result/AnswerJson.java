package org.lectern.web.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.Question;
import org.lectern.grader.report.JsonLines;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.Answer;
import org.lectern.web.store.Item;

/** An answer as its learner may see it, for the API and the export. Its verdict is a batch's. */
public final class AnswerJson {
  private AnswerJson() {}

  public static JsonObject of(Answer answer, Course course, Feedbacks feedbacks) {
    Verdict verdict = feedbacks.disclosed(answer);
    JsonObject json = new JsonObject();
    if (verdict == null) {
      json.addProperty("id", answer.id());
      json.addProperty("status", "waiting");
    } else {
      json = JsonLines.verdict(new JsonPrimitive(answer.id()), verdict);
    }
    if (answer.item().type() == Item.Type.EXERCISE) {
      json.addProperty("exercise", answer.item().id());
      json.addProperty("answer", answer.body());
    } else {
      JsonArray response = new JsonArray();
      answer
          .response()
          .forEach(value -> response.add(inWords(value, course.question(answer.item().id()))));
      json.addProperty("question", answer.item().id());
      json.add("response", response);
    }
    json.addProperty("received_at", answer.receivedAt().toString());
    return json;
  }

  /** An option by its text: its number would tell that the author wrote the right one first. */
  private static String inWords(String value, Optional<Question> question) {
    return question.isPresent()
            && question.get().form() instanceof Question.Choice choice
            && value.matches("[0-9]{1,4}")
            && Integer.parseInt(value) < choice.options().size()
        ? choice.options().get(Integer.parseInt(value)).text()
        : value;
  }
}
