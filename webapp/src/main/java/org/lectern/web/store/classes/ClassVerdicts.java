package org.lectern.web.store.classes;

import com.google.gson.Gson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.scoring.Attempt;

/**
 * Which of an answer's verdicts each class goes by: that of its own last regrade, or else the one
 * from before any class's. The answer itself has the newest, which is what its learner reads.
 */
final class ClassVerdicts {
  private static final Gson JSON = new Gson();

  private final Map<Long, List<Row>> byAnswer;

  /** A row with no {@code classId} is for every class that has none of its own. */
  private record Row(
      long answer, int revision, @Nullable Long classId, @Nullable Status status, double score) {
    boolean isFor(long asking) {
      return classId == null || classId == asking;
    }
  }

  private ClassVerdicts(Handle handle, String condition, long id) {
    byAnswer =
        handle
            .select(
                "SELECT v.* FROM class_verdicts v " + condition + " ORDER BY v.revision DESC", id)
            .map(
                (row, context) ->
                    new Row(
                        row.getLong("answer_id"),
                        row.getInt("revision"),
                        (Long) row.getObject("class_id"),
                        ClassRowMappers.status(row.getString("status")),
                        row.getDouble("score")))
            .collect(Collectors.groupingBy(Row::answer));
  }

  static ClassVerdicts ofClass(Handle handle, long classId) {
    return new ClassVerdicts(handle, "WHERE v.class_id IS NULL OR v.class_id = ?", classId);
  }

  static ClassVerdicts ofLearner(Handle handle, long learner) {
    return new ClassVerdicts(
        handle, "JOIN answers a ON a.id = v.answer_id WHERE a.learner_id = ?", learner);
  }

  static ClassVerdicts ofAnswer(Handle handle, long answer) {
    return new ClassVerdicts(handle, "WHERE v.answer_id = ?", answer);
  }

  /** Whether any class has given the answer another verdict. */
  boolean has(long answer) {
    return byAnswer.containsKey(answer);
  }

  /** The attempt, with the verdict that the class goes by. */
  Attempt in(long classId, Attempt attempt) {
    return rows(classId, attempt.answer()).stream()
        .findFirst()
        .map(row -> new Attempt(attempt.answer(), attempt.receivedAt(), row.status(), row.score()))
        .orElse(attempt);
  }

  List<Attempt> in(long classId, List<Attempt> attempts) {
    return byAnswer.isEmpty() ? attempts : attempts.stream().map(one -> in(classId, one)).toList();
  }

  private List<Row> rows(long classId, long answer) {
    return byAnswer.getOrDefault(answer, List.of()).stream()
        .filter(row -> row.isFor(classId))
        .toList();
  }

  /** The verdicts that an answer has had in a class, the one in force first. */
  static List<Regrades.Revision> history(Handle handle, long classId, long answer) {
    List<Integer> own =
        ofAnswer(handle, answer).rows(classId, answer).stream().map(Row::revision).toList();
    int lastShared = own.isEmpty() ? Integer.MAX_VALUE : own.get(own.size() - 1);
    return handle
        .select("SELECT * FROM verdicts WHERE answer_id = ? ORDER BY revision DESC", answer)
        .map(
            (row, context) ->
                new Regrades.Revision(
                    row.getInt("revision"),
                    Instant.ofEpochMilli(row.getLong("graded_at")),
                    JSON.fromJson(row.getString("detail"), Verdict.class)))
        .filter(each -> each.number() <= lastShared || own.contains(each.number()))
        .list();
  }

  /** Puts a verdict, given as JSON, in force in one class. */
  static void add(Handle handle, long classId, long answer, String detail, long now) {
    // Locks the answer, so that two classes that regrade it take turns.
    handle.execute("UPDATE answers SET score = score WHERE id = ?", answer);
    int last =
        handle
            .select("SELECT MAX(revision) FROM verdicts WHERE answer_id = ?", answer)
            .mapTo(Integer.class)
            .one();
    if (!ofAnswer(handle, answer).has(answer)) {
      handle.execute(
          """
          INSERT INTO class_verdicts (answer_id, revision, status, score)
          SELECT id, CAST(? AS INTEGER), status, score FROM answers WHERE id = ?""",
          last,
          answer);
    }
    Verdict verdict = JSON.fromJson(detail, Verdict.class);
    String status = verdict.status().word();
    handle.execute(
        "INSERT INTO class_verdicts (answer_id, revision, class_id, status, score) VALUES (?, ?, ?, ?, ?)",
        answer,
        last + 1,
        classId,
        status,
        verdict.score());
    handle.execute(
        "UPDATE answers SET status = ?, score = ? WHERE id = ?", status, verdict.score(), answer);
    handle.execute(
        "INSERT INTO verdicts (answer_id, revision, detail, graded_at) VALUES (?, ?, ?, ?)",
        answer,
        last + 1,
        detail,
        now);
  }
}
