package org.lectern.web.store.work;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Each learner's consoles, and what they typed into them. */
public record SavedConsoles(StoreSql sql) {
  public static final int HISTORY = 100;

  private static final Gson JSON = new Gson();

  /** A console that was never used has revision 0. */
  public record Console(long revision, ConsoleEntry.After now) {}

  public Optional<Console> find(long learner, String kind) {
    return sql.find(
        row ->
            new Console(
                row.getLong("revision"),
                new ConsoleEntry.After(
                    row.getString("state"),
                    row.getString("place"),
                    List.of(JSON.fromJson(row.getString("names"), ConsoleEntry.Name[].class)))),
        "SELECT * FROM consoles WHERE learner_id = ? AND kind = ?",
        learner,
        kind);
  }

  public boolean has(long learner, String kind) {
    return revision(learner, kind).isPresent();
  }

  /** Saves a console, unless it has changed since it had the given revision. */
  public boolean save(long learner, String kind, long revision, ConsoleEntry.After after) {
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          Optional<Long> stored = revision(learner, kind);
          if (stored.orElse(0L) != revision) {
            return false;
          }
          sql.update(
              stored.isPresent()
                  ? "UPDATE consoles SET revision = ?, state = ?, place = ?, names = ? WHERE learner_id = ? AND kind = ?"
                  : "INSERT INTO consoles (revision, state, place, names, learner_id, kind) VALUES (?, ?, ?, ?, ?, ?)",
              revision + 1,
              after.state(),
              after.place(),
              JSON.toJson(after.names()),
              learner,
              kind);
          return true;
        });
  }

  /** What the learner typed, newest first. */
  public List<String> history(long learner, String kind) {
    return history(learner, kind, "code", String.class);
  }

  public void remember(long learner, String kind, String code) {
    sql.useTransaction(
        () -> {
          Learners.lock(sql, learner);
          sql.update(
              "INSERT INTO console_history (id, learner_id, kind, code) VALUES (?, ?, ?, ?)",
              sql.nextId("console_history"),
              learner,
              kind,
              // PostgreSQL's text cannot hold this character.
              code.replace("\0", ""));
          history(learner, kind, "id", Long.class).stream()
              .skip(HISTORY)
              .forEach(id -> sql.update("DELETE FROM console_history WHERE id = ?", id));
        });
  }

  private Optional<Long> revision(long learner, String kind) {
    return sql.find(
        Long.class,
        "SELECT revision FROM consoles WHERE learner_id = ? AND kind = ?",
        learner,
        kind);
  }

  private <T> List<T> history(long learner, String kind, String column, Class<T> type) {
    return sql.list(
        type,
        "SELECT "
            + column
            + " FROM console_history WHERE learner_id = ? AND kind = ? ORDER BY id DESC",
        learner,
        kind);
  }
}
