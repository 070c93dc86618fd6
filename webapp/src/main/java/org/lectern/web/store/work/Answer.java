package org.lectern.web.store.work;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Variant;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Verdict;

/**
 * A stored answer.
 *
 * @param files an exercise's code, or one file with a question's response, from {@link #bodyOf}
 * @param variant the values that it was given for; none if its task had no variants then
 * @param verdict the current one, or null while the answer waits
 */
public record Answer(
    long id,
    long learner,
    Item item,
    AnswerFiles files,
    Instant receivedAt,
    @Nullable Verdict verdict,
    Variant variant) {
  public static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  public Answer(
      long id,
      long learner,
      Item item,
      AnswerFiles files,
      Instant receivedAt,
      @Nullable Verdict verdict) {
    this(id, learner, item, files, receivedAt, verdict, Variant.NONE);
  }

  public static String bodyOf(List<String> response) {
    return JSON.toJson(response);
  }

  public Answer with(Verdict given) {
    return new Answer(id, learner, item, files, receivedAt, given, variant);
  }

  /** The same answer, as if it were given for another variant. */
  public Answer in(Variant other) {
    return new Answer(id, learner, item, files, receivedAt, verdict, other);
  }

  /** The text of an answer that has one file. */
  public String body() {
    return files.onlyText();
  }

  /** False if the answer is one file without a name, such as the text of an editor. */
  public boolean hasPaths() {
    return !files.files().keySet().equals(Set.of(AnswerFiles.UNNAMED));
  }

  /** The response to a question. */
  public List<String> response() {
    return responseIn(files);
  }

  /** The response that {@link #bodyOf} put in a file. */
  public static List<String> responseIn(AnswerFiles files) {
    return List.of(JSON.fromJson(files.onlyText(), String[].class));
  }
}
