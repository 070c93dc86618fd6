package org.lectern.web.store.people;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;

/** The JSON API's tokens. Each acts as its account until it is revoked. */
public record ApiTokens(StoreSql sql) {
  public static final int MOST = 20;

  /** Lets a person, or a secret scanner, tell what a stray token is. */
  private static final String PREFIX = "lectern_";

  /** What the account's page shows of a token. The id is its hash, which gives no access. */
  public record Token(String id, String name, LocalDate made, @Nullable LocalDate used) {}

  /** Returns the token. Only its hash is stored, so it cannot be shown again. */
  public String create(long learner, String name) {
    String token = PREFIX + Secret.create();
    sql.update(
        """
        INSERT INTO api_tokens (secret_hash, learner_id, name, created_at)
        VALUES (?, ?, ?, ?)""",
        Secret.hash("token", token),
        learner,
        name,
        sql.now());
    return token;
  }

  /** The account of a token. Its use is recorded, at most once an hour. */
  public Optional<Account> holder(String token) {
    String hash = Secret.hash("token", token);
    long now = sql.now();
    sql.update(
        """
        UPDATE api_tokens SET used_at = ?
        WHERE secret_hash = ? AND (used_at IS NULL OR used_at < ?)""",
        now,
        hash,
        now - Duration.ofHours(1).toMillis());
    return sql.find(Long.class, "SELECT learner_id FROM api_tokens WHERE secret_hash = ?", hash)
        .flatMap(learner -> new Accounts(sql).find(learner));
  }

  public List<Token> of(long learner) {
    return sql.list(
        row ->
            new Token(
                row.getString("secret_hash"),
                row.getString("name"),
                day(row.getLong("created_at")),
                row.getObject("used_at") instanceof Long used ? day(used) : null),
        "SELECT * FROM api_tokens WHERE learner_id = ? ORDER BY created_at",
        learner);
  }

  public boolean revoke(long learner, String id) {
    return sql.update(
            "DELETE FROM api_tokens WHERE learner_id = ? AND secret_hash = ?", learner, id)
        == 1;
  }

  private static LocalDate day(long millis) {
    return LocalDate.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
  }
}
