package org.lectern.web.store.work;

import com.google.gson.reflect.TypeToken;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.course.Variant;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Answers and their verdicts. When a method returns, its change is on disk. */
public record Answers(StoreSql sql, Admission admission, ProgressFilter filter) {
  private static final Duration DOUBLE_CLICK = Duration.ofSeconds(1);
  private static final TypeToken<Map<String, String>> FILES = new TypeToken<>() {};

  /** The columns that {@code answers} and {@code held_answers} share. */
  static final String COLUMNS =
      "id, learner_id, body, has_paths, received_at, assignment_id, " + ItemColumns.NAMES;

  /** Applies the rules of assignments to an answer, in the transaction that stores it. */
  public interface Admission {
    /** Returns the assignment that the answer is for, or null for any. Throws to refuse it. */
    @Nullable Long admit(long learner, Item item, @Nullable Long page, Instant arrival);

    /** The variant that the learner has at this time. */
    default Variant variant(long learner, Item item, Instant arrival) {
      return Variant.NONE;
    }
  }

  /** Takes out of a learner's progress what an exam keeps from them. */
  public interface ProgressFilter {
    Progress visible(long learner, Progress whole);
  }

  /** Stores an answer of one file, which comes from no assignment's page. */
  public Answer add(long learner, Item item, String body) {
    return add(learner, item, AnswerFiles.of(body), null);
  }

  /**
   * Stores an answer, unless it repeats one that is still waiting or has only just arrived. An
   * assignment may refuse it, with {@link org.lectern.web.store.scoring.AnswerRefusedException}.
   *
   * @param page the assignment on whose page it was given, if any
   */
  public Answer add(long learner, Item item, AnswerFiles files, @Nullable Long page) {
    return add(learner, item, files, page, Instant.ofEpochMilli(sql.now()));
  }

  /** The same, for an answer that arrived at {@code now} and has waited since. */
  public Answer add(long learner, Item item, AnswerFiles files, @Nullable Long page, Instant now) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          return latestRecent(learner, item, now)
              .filter(last -> last.files().equals(files) && countsIn(last, page))
              .filter(last -> last.variant().equals(admission.variant(learner, item, now)))
              .orElseGet(() -> admit(learner, item, files, page, now));
        });
  }

  /** Stores an answer under the rules at its time of arrival. The learner's row must be locked. */
  public Answer admit(
      long learner, Item item, AnswerFiles files, @Nullable Long page, Instant arrival) {
    Long assignment = admission.admit(learner, item, page, arrival);
    Variant variant = admission.variant(learner, item, arrival);
    Answer answer = new Answer(sql.nextId("answers"), learner, item, files, arrival, null, variant);
    sql.update(
        "INSERT INTO answers (status, score, "
            + COLUMNS
            + ") VALUES ('waiting', 0, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        values(answer, assignment));
    if (!variant.isEmpty()) {
      sql.update(
          "UPDATE answers SET variant = ? WHERE id = ?", VariantColumn.write(variant), answer.id());
    }
    return answer;
  }

  private Optional<Answer> latestRecent(long learner, Item item, Instant now) {
    return sql.find(
            Long.class,
            "SELECT MAX(id) FROM answers WHERE learner_id = ? AND (status = 'waiting' OR received_at > ?) AND "
                + ItemColumns.MATCH,
            ItemColumns.append(item, learner, now.minus(DOUBLE_CLICK).toEpochMilli()))
        .flatMap(this::find);
  }

  private boolean countsIn(Answer answer, @Nullable Long assignment) {
    return assignment == null
        || sql.find(Long.class, "SELECT assignment_id FROM answers WHERE id = ?", answer.id())
            .map(assignment::equals)
            .orElse(true);
  }

  /** Gives a waiting answer its verdict. An answer that was graded twice keeps the first. */
  public void record(long answer, Verdict verdict) {
    sql.useTransaction(
        () -> {
          if (sql.update(
                  "UPDATE answers SET status = ?, score = ? WHERE id = ? AND status = 'waiting'",
                  verdict.status().word(),
                  verdict.score(),
                  answer)
              == 1) {
            sql.update(
                "INSERT INTO verdicts (answer_id, revision, detail, graded_at) VALUES (?, 1, ?, ?)",
                answer,
                Answer.JSON.toJson(verdict),
                sql.now());
          }
        });
  }

  public Optional<Answer> find(long id) {
    Verdict verdict =
        sql
            .list(
                String.class,
                "SELECT detail FROM verdicts WHERE answer_id = ? ORDER BY revision DESC",
                id)
            .stream()
            .findFirst()
            .map(json -> Answer.JSON.fromJson(json, Verdict.class))
            .orElse(null);
    return sql.find(
        row -> read(row, verdict).in(VariantColumn.read(row)),
        "SELECT variant, " + COLUMNS + " FROM answers WHERE id = ?",
        id);
  }

  /** The last answer to an item, by the learner whose progress this is. */
  public Optional<Answer> latest(Progress progress, Item item) {
    return Optional.ofNullable(progress.latestAnswers().get(item)).flatMap(this::find);
  }

  /**
   * The learner's last answer to an item that counts as correct, unless an exam keeps it from them.
   */
  public Optional<Answer> latestCorrect(long learner, Item item) {
    return sql
        .list(
            Long.class,
            "SELECT id FROM answers WHERE status = 'correct' AND learner_id = ? AND "
                + ItemColumns.MATCH
                + " ORDER BY id DESC",
            ItemColumns.append(item, learner))
        .stream()
        .findFirst()
        .filter(
            id ->
                filter
                    .visible(learner, new Progress(Set.of(item), Map.of()))
                    .solved()
                    .contains(item))
        .flatMap(this::find);
  }

  /** The ids of a learner's answers to an item. */
  public List<Long> newestFirst(long learner, Item item) {
    return sql.list(
        Long.class,
        "SELECT id FROM answers WHERE learner_id = ? AND "
            + ItemColumns.MATCH
            + " ORDER BY id DESC",
        ItemColumns.append(item, learner));
  }

  /** The id of each learner's oldest waiting answer, oldest first. */
  public List<Long> nextWaiting() {
    return sql.list(
        Long.class,
        "SELECT MIN(id) FROM answers WHERE status = 'waiting' GROUP BY learner_id ORDER BY 1");
  }

  /** The progress as the learner may see it. */
  public Progress progress(long learner) {
    return filter.visible(learner, wholeProgress(learner));
  }

  private Progress wholeProgress(long learner) {
    record Answered(Item item, long latest, int solved) {}
    List<Answered> all =
        sql.list(
            row -> new Answered(ItemColumns.read(row), row.getLong(1), row.getInt(2)),
            """
            SELECT MAX(id), MAX(CASE WHEN status IN ('correct', 'received') THEN 1 ELSE 0 END), course_key, item_type, item_id
            FROM answers WHERE learner_id = ? GROUP BY course_key, item_type, item_id""",
            learner);
    return new Progress(
        all.stream()
            .filter(one -> one.solved() == 1)
            .map(Answered::item)
            .collect(Collectors.toSet()),
        all.stream().collect(Collectors.toMap(Answered::item, Answered::latest)));
  }

  /** The values of {@link #COLUMNS}. */
  static Object[] values(Answer answer, @Nullable Long assignment) {
    String body = answer.hasPaths() ? Answer.JSON.toJson(answer.files().files()) : answer.body();
    long time = answer.receivedAt().toEpochMilli();
    return ItemColumns.append(
        answer.item(), answer.id(), answer.learner(), body, answer.hasPaths(), time, assignment);
  }

  static Answer read(ResultSet row, @Nullable Verdict verdict) throws SQLException {
    String body = row.getString("body");
    return new Answer(
        row.getLong("id"),
        row.getLong("learner_id"),
        ItemColumns.read(row),
        row.getBoolean("has_paths")
            ? new AnswerFiles(Answer.JSON.fromJson(body, FILES))
            : AnswerFiles.of(body),
        Instant.ofEpochMilli(row.getLong("received_at")),
        verdict);
  }
}
