package org.lectern.web.store.lti;

import com.google.gson.Gson;
import java.time.Duration;
import java.util.Optional;
import org.lectern.web.http.Secret;
import org.lectern.web.store.database.StoreSql;

/** Short-lived records that a secret opens. A secret opens only a record of the type asked for. */
public record LtiTickets(StoreSql sql) {
  private static final Gson JSON = new Gson();

  /** Returns the secret. */
  public String issue(Record content, Duration lifetime) {
    String secret = Secret.create();
    sql.update(
        "INSERT INTO lti_tickets (secret_hash, content, expires_at) VALUES (?, ?, ?)",
        hash(content.getClass(), secret),
        JSON.toJson(content),
        sql.now() + lifetime.toMillis());
    return secret;
  }

  public <T extends Record> Optional<T> find(Class<T> type, String secret) {
    return sql.find(
            String.class,
            "SELECT content FROM lti_tickets WHERE secret_hash = ? AND expires_at > ?",
            hash(type, secret),
            sql.now())
        .map(content -> JSON.fromJson(content, type));
  }

  /** Uses the ticket up. Of several requests that try at once, only one gets it. */
  public <T extends Record> Optional<T> take(Class<T> type, String secret) {
    return find(type, secret).filter(found -> delete(hash(type, secret)));
  }

  /** Deletes by key, since on Derby a delete through another index can deadlock with a reader. */
  public void deleteExpired() {
    sql.list(String.class, "SELECT secret_hash FROM lti_tickets WHERE expires_at <= ?", sql.now())
        .forEach(this::delete);
  }

  private boolean delete(String hash) {
    return sql.update("DELETE FROM lti_tickets WHERE secret_hash = ?", hash) == 1;
  }

  private static String hash(Class<?> type, String secret) {
    return Secret.hash(type.getSimpleName(), secret);
  }
}
