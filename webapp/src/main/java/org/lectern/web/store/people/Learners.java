package org.lectern.web.store.people;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;

/** Learners, their sessions and their bookmarks. */
public record Learners(StoreSql sql) {
  /** How long an account stays logged in without a visit. */
  public static final Duration SESSION = Duration.ofDays(30);

  private record Session(long learner, long end) {}

  /** The learner of a session. Using an account's session extends it, at most once a day. */
  public Optional<Long> bySession(String cookieHash) {
    long now = sql.now();
    long end = now + SESSION.toMillis();
    Optional<Session> session =
        sql.find(
                row -> new Session(row.getLong(1), row.getObject(2) instanceof Long at ? at : end),
                "SELECT learner_id, expires_at FROM sessions WHERE cookie_hash = ?",
                cookieHash)
            .filter(found -> found.end() > now);
    if (session.isPresent() && end - session.get().end() > Duration.ofDays(1).toMillis()) {
      sql.update("UPDATE sessions SET expires_at = ? WHERE cookie_hash = ?", end, cookieHash);
    }
    return session.map(Session::learner);
  }

  /** Logs a browser in to an account. */
  public void openSession(String cookieHash, long learner) {
    long now = sql.now();
    sql.update(
        """
        INSERT INTO sessions (cookie_hash, learner_id, created_at, expires_at)
        VALUES (?, ?, ?, ?)""",
        cookieHash,
        learner,
        now,
        now + SESSION.toMillis());
  }

  public void closeSession(String cookieHash) {
    sql.update("DELETE FROM sessions WHERE cookie_hash = ?", cookieHash);
  }

  /** Makes a learner for a session. If two requests race to do so, both get the same one. */
  public long addGuest(String cookieHash) {
    long now = sql.now();
    try {
      return sql.inTransaction(
          () -> {
            long id = add();
            sql.update(
                "UPDATE learners SET variant_seed = ? WHERE id = ?", guestSeed(cookieHash), id);
            sql.update(
                "DELETE FROM sessions WHERE cookie_hash = ? AND expires_at <= ?", cookieHash, now);
            sql.update(
                "INSERT INTO sessions (cookie_hash, learner_id, created_at) VALUES (?, ?, ?)",
                cookieHash,
                id,
                now);
            return id;
          });
    } catch (UnableToExecuteStatementException e) {
      return bySession(cookieHash).orElseThrow(() -> e);
    }
  }

  /** What a guest's variants are drawn with. It is known before anything is stored. */
  public static long guestSeed(String cookieHash) {
    return cookieHash.hashCode();
  }

  /** An account without answers goes on with the variants that it had as a guest. */
  public void passOnSeed(long guest, long account) {
    if (sql.one(Long.class, "SELECT COUNT(*) FROM answers WHERE learner_id = ?", account) == 0) {
      long seed =
          sql.find(Long.class, "SELECT variant_seed FROM learners WHERE id = ?", guest)
              .orElse(guest);
      sql.update("UPDATE learners SET variant_seed = ? WHERE id = ?", seed, account);
    }
  }

  public long add() {
    long id = sql.nextId("learners");
    long now = sql.now();
    sql.update("INSERT INTO learners (id, created_at, active_at) VALUES (?, ?, ?)", id, now, now);
    return id;
  }

  /** Empty for a guest. */
  public Optional<Account> account(long learner) {
    return new Accounts(sql).find(learner);
  }

  /** The secret that an account's pages carry. The first call creates it. Empty for a guest. */
  public Optional<String> pageKey(long learner) {
    List<@Nullable String> keys = pageKeys(learner);
    if (keys.contains(null)) {
      sql.update(
          "UPDATE accounts SET page_key = ? WHERE learner_id = ? AND page_key IS NULL",
          Secret.create(),
          learner);
      keys = pageKeys(learner);
    }
    return keys.stream().findFirst();
  }

  private List<@Nullable String> pageKeys(long learner) {
    return sql.list(String.class, "SELECT page_key FROM accounts WHERE learner_id = ?", learner);
  }

  /** Records the lesson that the learner is reading in a course. */
  public void bookmark(long learner, String course, String lesson) {
    sql.useTransaction(
        () -> {
          lock(sql, learner);
          sql.update(
              "DELETE FROM bookmarks WHERE learner_id = ? AND course_key = ?", learner, course);
          // Inserts nothing for a guest whom another request has just moved into an account.
          sql.update(
              "INSERT INTO bookmarks SELECT id, CAST(? AS VARCHAR(64)), CAST(? AS VARCHAR(255)) FROM learners WHERE id = ?",
              course,
              lesson,
              learner);
        });
  }

  public Optional<String> lastLesson(long learner, String course) {
    return sql.find(
        String.class,
        "SELECT lesson_id FROM bookmarks WHERE learner_id = ? AND course_key = ?",
        learner,
        course);
  }

  /**
   * Gives one learner's rows of a table to another. Where both have a row, the receiver's is kept.
   *
   * @param key the columns that, with {@code learner_id}, identify a row
   */
  public static void moveRows(StoreSql sql, String table, List<String> key, long from, long to) {
    String sameKey =
        key.stream()
            .map(column -> " AND own." + column + " = " + table + "." + column)
            .collect(Collectors.joining());
    sql.update(
        "DELETE FROM %s WHERE learner_id = ? AND EXISTS (SELECT 1 FROM %s own WHERE own.learner_id = ?%s)"
            .formatted(table, table, sameKey),
        from,
        to);
    sql.update("UPDATE " + table + " SET learner_id = ? WHERE learner_id = ?", to, from);
  }

  /**
   * Locks the learner's row to the end of the transaction, so that their writes run one at a time.
   */
  public static void lock(StoreSql sql, long learner) {
    sql.update("UPDATE learners SET active_at = ? WHERE id = ?", sql.now(), learner);
  }
}
