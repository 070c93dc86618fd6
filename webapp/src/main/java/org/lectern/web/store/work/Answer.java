package org.lectern.web.store.work;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Verdict;

/**
 * A stored answer.
 *
 * @param body an exercise's code, or what {@link #bodyOf} made of a question's response
 * @param verdict the one in force, or null while the answer waits
 */
public record Answer(
    long id, long learner, Item item, String body, Instant receivedAt, @Nullable Verdict verdict) {
  public static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  public static String bodyOf(List<String> response) {
    return JSON.toJson(response);
  }

  public Answer with(Verdict given) {
    return new Answer(id, learner, item, body, receivedAt, given);
  }

  /** The response to a question. */
  public List<String> response() {
    return List.of(JSON.fromJson(body, String[].class));
  }
}
