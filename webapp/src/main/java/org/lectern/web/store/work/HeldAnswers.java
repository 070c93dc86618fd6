package org.lectern.web.store.work;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;
import org.lectern.web.store.scoring.AnswerRefusedException;

/**
 * Answers that were sent from an account's page while the account was not logged in. They are
 * submitted all together and in order, so that nobody can hold several guesses and choose among
 * them later.
 */
public record HeldAnswers(StoreSql sql, Answers answers) {
  private static final int MOST = 50;

  /** {@code sender} identifies the browser, and {@code page} the assignment, if any. */
  public record HeldAnswer(Answer answer, @Nullable Long page, String sender) {
    boolean isSameAs(Item item, AnswerFiles files, @Nullable Long from) {
      return answer.item().equals(item)
          && answer.files().equals(files)
          && Objects.equals(page, from);
    }
  }

  /** Keeps an answer, unless the same one is held already. Returns false if too many are held. */
  public boolean add(
      long learner, Item item, AnswerFiles files, @Nullable Long page, String sender) {
    long now = sql.now();
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          List<HeldAnswer> held = of(learner);
          if (held.stream().anyMatch(one -> one.isSameAs(item, files, page))) {
            return true;
          }
          if (held.size() >= MOST) {
            return false;
          }
          long id = sql.nextId("held_answers");
          Answer answer = new Answer(id, learner, item, files, Instant.ofEpochMilli(now), null);
          sql.update(
              "INSERT INTO held_answers ("
                  + Answers.COLUMNS
                  + ", sender_hash) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
              Stream.concat(Arrays.stream(Answers.values(answer, page)), Stream.of(sender))
                  .toArray());
          return true;
        });
  }

  /** In order of arrival. */
  public List<HeldAnswer> of(long learner) {
    return sql.list(
        row ->
            new HeldAnswer(
                Answers.read(row, null),
                (Long) row.getObject("assignment_id"),
                row.getString("sender_hash")),
        "SELECT * FROM held_answers WHERE learner_id = ? ORDER BY id",
        learner);
  }

  /**
   * Submits each answer with its time of arrival. An answer that an assignment refuses stays held.
   *
   * @return the reasons for the refusals
   */
  public List<String> submit(long learner) {
    return of(learner).stream()
        .flatMap(held -> submit(held.answer(), held.page()).stream())
        .distinct()
        .toList();
  }

  private Optional<String> submit(Answer held, @Nullable Long page) {
    try {
      sql.useTransaction(
          () -> {
            Learners.lock(sql, held.learner());
            if (sql.update("DELETE FROM held_answers WHERE id = ?", held.id()) == 1) {
              answers.admit(held.learner(), held.item(), held.files(), page, held.receivedAt());
            }
          });
      return Optional.empty();
    } catch (AnswerRefusedException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    }
  }

  public void discard(long learner) {
    sql.update("DELETE FROM held_answers WHERE learner_id = ?", learner);
  }
}
