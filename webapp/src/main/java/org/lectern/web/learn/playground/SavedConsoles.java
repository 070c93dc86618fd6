package org.lectern.web.learn.playground;

import com.google.gson.Gson;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.web.store.Learners;
import org.lectern.web.store.Store;

/** Each learner's consoles, and what they typed into them. */
final class SavedConsoles {
  static final int HISTORY = 100;

  private static final Gson JSON = new Gson();

  private final Store store;

  /** A console that was never used has revision 0. */
  record Console(long revision, ConsoleEntry.After now) {}

  SavedConsoles(Store store) {
    this.store = store;
  }

  Optional<Console> find(long learner, String kind) {
    return store
        .jdbi()
        .withHandle(
            handle ->
                handle
                    .select(
                        "SELECT * FROM consoles WHERE learner_id = ? AND kind = ?", learner, kind)
                    .map(
                        (row, context) ->
                            new Console(
                                row.getLong("revision"),
                                new ConsoleEntry.After(
                                    row.getString("state"),
                                    row.getString("place"),
                                    List.of(
                                        JSON.fromJson(
                                            row.getString("names"), ConsoleEntry.Name[].class)))))
                    .findOne());
  }

  /** Saves a console, unless it has changed since it had the given revision. */
  boolean save(long learner, String kind, long revision, ConsoleEntry.After after) {
    return store
        .jdbi()
        .inTransaction(
            handle -> {
              Learners.touch(handle, learner, store.clock().millis());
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
  List<String> history(long learner, String kind) {
    return store.jdbi().withHandle(handle -> history(handle, learner, kind, "code", String.class));
  }

  void remember(long learner, String kind, String code) {
    store
        .jdbi()
        .useTransaction(
            handle -> {
              Learners.touch(handle, learner, store.clock().millis());
              handle.execute(
                  "INSERT INTO console_history (id, learner_id, kind, code) VALUES (?, ?, ?, ?)",
                  store.ids().next(handle, "console_history"),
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
