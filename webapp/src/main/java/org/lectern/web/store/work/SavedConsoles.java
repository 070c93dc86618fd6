package org.lectern.web.store.work;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Each learner's consoles, and what they typed into them. */
public final class SavedConsoles {
  public static final int HISTORY = 100;

  private static final Gson JSON = new Gson();

  private final StoreSql sql;

  /** A console that was never used has revision 0. */
  public record Console(long revision, ConsoleEntry.After now) {}

  public SavedConsoles(StoreSql sql) {
    this.sql = sql;
  }

  public Optional<Console> find(long learner, String kind) {
    return sql.find(
        (row, context) ->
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

  /** Saves a console, unless it has changed since it had the given revision. */
  public boolean save(long learner, String kind, long revision, ConsoleEntry.After after) {
    return sql.inTransaction(
        handle -> {
          Learners.touch(handle, learner, sql.now());
          Optional<Long> stored =
              handle
                  .select(
                      "SELECT revision FROM consoles WHERE learner_id = ? AND kind = ?",
                      learner,
                      kind)
                  .mapTo(Long.class)
                  .findOne();
          if (stored.orElse(0L) != revision) {
            return false;
          }
          handle.execute(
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

  /** The newest first. */
  public List<String> history(long learner, String kind) {
    return sql.withHandle(handle -> history(handle, learner, kind, "code", String.class));
  }

  public void remember(long learner, String kind, String code) {
    sql.useTransaction(
        handle -> {
          Learners.touch(handle, learner, sql.now());
          handle.execute(
              "INSERT INTO console_history (id, learner_id, kind, code) VALUES (?, ?, ?, ?)",
              sql.ids().next(handle, "console_history"),
              learner,
              kind,
              // PostgreSQL's text cannot hold this character.
              code.replace("\0", ""));
          history(handle, learner, kind, "id", Long.class).stream()
              .skip(HISTORY)
              .forEach(id -> handle.execute("DELETE FROM console_history WHERE id = ?", id));
        });
  }

  private static <T> List<T> history(
      Handle handle, long learner, String kind, String column, Class<T> type) {
    return handle
        .select(
            "SELECT "
                + column
                + " FROM console_history WHERE learner_id = ? AND kind = ? ORDER BY id DESC",
            learner,
            kind)
        .mapTo(type)
        .list();
  }
}
