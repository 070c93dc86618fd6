package org.lectern.web.account;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.learn.result.AnswerJson;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;
import org.lectern.web.store.work.Answer;

/** {@code GET /account/export}: all that is kept of the visitor, as one JSON file. */
final class ExportServlet extends HttpServlet {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private final Store store;
  private final VerdictViews verdicts;

  ExportServlet(Store store, VerdictViews verdicts) {
    this.store = store;
    this.verdicts = verdicts;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    long learner =
        Visitor.of(request)
            .learner()
            .orElseThrow(() -> HttpException.notFound("Lectern keeps nothing about you."));
    response.setContentType("application/json;charset=UTF-8");
    response.setHeader("Content-Disposition", "attachment; filename=\"lectern-data.json\"");
    JsonWriter json = new JsonWriter(response.getWriter());
    json.setIndent("  ");
    json.beginObject();
    for (Map.Entry<String, JsonElement> table : store.learnerData().export(learner).entrySet()) {
      GSON.toJson(table.getValue(), json.name(table.getKey()));
    }
    // One at a time, as there may be thousands.
    json.name("answers").beginArray();
    for (long id : store.learnerData().answers(learner)) {
      store.answers().find(id).ifPresent(answer -> GSON.toJson(exported(answer), json));
    }
    json.endArray().endObject().flush();
  }

  private JsonObject exported(Answer answer) {
    JsonObject json = AnswerJson.of(answer, verdicts);
    json.addProperty("course_key", answer.item().course());
    return json;
  }
}
