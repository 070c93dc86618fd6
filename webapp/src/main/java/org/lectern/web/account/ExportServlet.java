package org.lectern.web.account;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.Locale;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.learn.result.AnswerJson;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.store.Store;

/** {@code GET /account/export}: all that is kept of the visitor, as one JSON file. */
final class ExportServlet extends HttpServlet {
  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private final Store store;
  private final VerdictViews feedbacks;

  ExportServlet(Store store, VerdictViews feedbacks) {
    this.store = store;
    this.feedbacks = feedbacks;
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
    json.beginObject().name("learner");
    GSON.toJson(
        rows("SELECT created_at, active_at, last_lesson FROM learners WHERE id = ?", learner)
            .get(0),
        json);
    for (PersonalDataTable holding : PersonalDataTable.ALL) {
      if (holding.export() != null) {
        GSON.toJson(
            rows(holding.export() + " WHERE learner_id = ?", learner), json.name(holding.table()));
      }
    }
    GSON.toJson(
        rows(
            "SELECT id AS answer, assignment_id FROM answers WHERE learner_id = ? AND assignment_id IS NOT NULL",
            learner),
        json.name("answers_for_assignments"));
    // One at a time, as there may be thousands.
    json.name("answers").beginArray();
    for (long id : new LearnerData(store).answers(learner)) {
      store
          .answers()
          .find(id)
          .ifPresent(answer -> GSON.toJson(AnswerJson.of(answer, feedbacks), json));
    }
    json.endArray().endObject().flush();
  }

  private JsonArray rows(String query, long learner) {
    JsonArray rows = new JsonArray();
    store
        .jdbi()
        .useHandle(
            handle ->
                handle.select(query, learner).map((row, context) -> row(row)).forEach(rows::add));
    return rows;
  }

  private static JsonObject row(ResultSet row) throws SQLException {
    JsonObject json = new JsonObject();
    ResultSetMetaData columns = row.getMetaData();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      String name = columns.getColumnLabel(i).toLowerCase(Locale.ROOT);
      Object value = columns.getColumnType(i) == Types.CLOB ? row.getString(i) : row.getObject(i);
      if (name.endsWith("_at") && value instanceof Long millis) {
        json.addProperty(name, Instant.ofEpochMilli(millis).toString());
      } else if (!name.equals("learner_id")) {
        json.add(name, GSON.toJsonTree(value));
      }
    }
    return json;
  }
}
