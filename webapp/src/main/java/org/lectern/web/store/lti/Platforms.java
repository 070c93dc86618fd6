package org.lectern.web.store.lti;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.lectern.web.store.database.StoreSql;

/** The registered LMSs, and the key by which they know this site. */
public record Platforms(StoreSql sql) {
  public List<Platform> all() {
    return sql.list(Platforms::platform, "SELECT * FROM lti_platforms ORDER BY id");
  }

  public Optional<Platform> find(long id) {
    return sql.find(Platforms::platform, "SELECT * FROM lti_platforms WHERE id = ?", id);
  }

  /** Adds a platform whose id is 0, or changes the one that has its id. Returns the id. */
  public long save(Platform platform) {
    long id = platform.id() == 0 ? sql.nextId("lti_platforms") : platform.id();
    sql.update(
        platform.id() == 0
            ? """
              INSERT INTO lti_platforms (name, issuer, client_id, deployments, origins, login_url,
                token_url, keys_url, audience, id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"""
            : """
              UPDATE lti_platforms SET name = ?, issuer = ?, client_id = ?, deployments = ?,
                origins = ?, login_url = ?, token_url = ?, keys_url = ?, audience = ? WHERE id = ?""",
        platform.name(),
        platform.issuer(),
        platform.clientId(),
        String.join(" ", platform.deployments()),
        String.join(" ", platform.origins()),
        platform.loginUrl(),
        platform.tokenUrl(),
        platform.keysUrl(),
        platform.audience(),
        id);
    return id;
  }

  /** Its classes and accounts stay. */
  public void delete(long id) {
    sql.useCascade(() -> sql.update("DELETE FROM lti_platforms WHERE id = ?", id));
  }

  /** The site's private key. If several nodes make one at once, all get the same. */
  public String toolKey(Supplier<String> make) {
    Supplier<Optional<String>> stored =
        () -> sql.find(String.class, "SELECT private_key FROM lti_keys");
    try {
      if (stored.get().isEmpty()) {
        sql.update("INSERT INTO lti_keys (place, private_key) VALUES (1, ?)", make.get());
      }
    } catch (UnableToExecuteStatementException e) {
      return stored.get().orElseThrow(() -> e);
    }
    return stored.get().orElseThrow();
  }

  private static Platform platform(ResultSet row) throws SQLException {
    return new Platform(
        row.getLong("id"),
        row.getString("name"),
        row.getString("issuer"),
        row.getString("client_id"),
        words(row.getString("deployments")),
        words(row.getString("origins")),
        row.getString("login_url"),
        row.getString("token_url"),
        row.getString("keys_url"),
        row.getString("audience"));
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
  }
}
