package org.lectern.web.store.classes;

import com.google.gson.Gson;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.scoring.Attempt;

/**
 * Which of an answer's verdicts each class uses: the one from its own last regrade, or else the one
 * from before any regrade. The answer itself has the newest, which is what its learner reads.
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

  private ClassVerdicts(StoreSql sql, String condition, long id) {
    byAnswer =
        sql.stream(
                row ->
                    new Row(
                        row.getLong("answer_id"),
                        row.getInt("revision"),
                        (Long) row.getObject("class_id"),
                        ClassRowMappers.status(row.getString("status")),
                        row.getDouble("score")),
                "SELECT v.* FROM class_verdicts v " + condition + " ORDER BY v.revision DESC",
                id)
            .collect(Collectors.groupingBy(Row::answer));
  }

  static ClassVerdicts ofClass(StoreSql sql, long classId) {
    return new ClassVerdicts(sql, "WHERE v.class_id IS NULL OR v.class_id = ?", classId);
  }

  static ClassVerdicts ofLearner(StoreSql sql, long learner) {
    return new ClassVerdicts(
        sql, "JOIN answers a ON a.id = v.answer_id WHERE a.learner_id = ?", learner);
  }

  static ClassVerdicts ofAnswer(StoreSql sql, long answer) {
    return new ClassVerdicts(sql, "WHERE v.answer_id = ?", answer);
  }

  /** Whether any class has given the answer another verdict. */
  boolean has(long answer) {
    return byAnswer.containsKey(answer);
  }

  /** The attempt, with the verdict that the class uses. */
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

  /** The verdicts that an answer has had in a class, the current one first. */
  static List<Regrades.Revision> history(StoreSql sql, long classId, long answer) {
    List<Integer> own =
        ofAnswer(sql, answer).rows(classId, answer).stream().map(Row::revision).toList();
    int lastShared = own.isEmpty() ? Integer.MAX_VALUE : own.get(own.size() - 1);
    return sql.stream(
            row ->
                new Regrades.Revision(
                    row.getInt("revision"),
                    Instant.ofEpochMilli(row.getLong("graded_at")),
                    JSON.fromJson(row.getString("detail"), Verdict.class)),
            "SELECT * FROM verdicts WHERE answer_id = ? ORDER BY revision DESC",
            answer)
        .filter(each -> each.number() <= lastShared || own.contains(each.number()))
        .toList();
  }

  /** Makes a verdict, given as JSON, the current one in one class. */
  static void add(StoreSql sql, long classId, long answer, String detail, long now) {
    // Locks the answer, so that two classes cannot regrade it at the same time.
    sql.update("UPDATE answers SET score = score WHERE id = ?", answer);
    int last =
        sql.one(Integer.class, "SELECT MAX(revision) FROM verdicts WHERE answer_id = ?", answer);
    if (!ofAnswer(sql, answer).has(answer)) {
      sql.update(
          """
          INSERT INTO class_verdicts (answer_id, revision, status, score)
          SELECT id, CAST(? AS INTEGER), status, score FROM answers WHERE id = ?""",
          last,
          answer);
    }
    Verdict verdict = JSON.fromJson(detail, Verdict.class);
    String status = verdict.status().word();
    sql.update(
        "INSERT INTO class_verdicts (answer_id, revision, class_id, status, score) VALUES (?, ?, ?, ?, ?)",
        answer,
        last + 1,
        classId,
        status,
        verdict.score());
    sql.update(
        "UPDATE answers SET status = ?, score = ? WHERE id = ?", status, verdict.score(), answer);
    sql.update(
        "INSERT INTO verdicts (answer_id, revision, detail, graded_at) VALUES (?, ?, ?, ?)",
        answer,
        last + 1,
        detail,
        now);
  }
}
