package org.lectern.web.store.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/** Each learner's sites in "Try it". Past their share, the oldest make room for the newest. */
public final class TryItSites {
  public static final int MEGABYTES_FOR_ONE = 5;

  private final StoreSql sql;

  /**
   * One site.
   *
   * @param sample a hash of the database that it started from
   */
  public record Saved(String state, String cookies, String sample) {
    /** Whether it made room for other sites, and so holds nothing. */
    public boolean dropped() {
      return size() == 0;
    }

    int size() {
      return state.length() + cookies.length();
    }
  }

  public TryItSites(StoreSql sql) {
    this.sql = sql;
  }

  public Optional<Saved> find(long learner, String setting) {
    return sql.find(
        (row, context) -> new Saved(row.getString(1), row.getString(2), row.getString(3)),
        "SELECT state, cookies, sample FROM try_it_sites WHERE learner_id = ? AND setting = ?",
        learner,
        setting);
  }

  /** Saves a site, and returns whether others were dropped to make room for it. */
  public boolean save(long learner, String setting, Saved site) {
    long now = sql.now();
    return sql.inTransaction(
        handle -> {
          Learners.touch(handle, learner, now);
          handle.execute(
              "DELETE FROM try_it_sites WHERE learner_id = ? AND setting = ?", learner, setting);
          boolean dropped = makeRoom(handle, learner, site.size());
          handle.execute(
              """
              INSERT INTO try_it_sites (learner_id, setting, state, cookies, sample, site_size, changed_at)
              VALUES (?, ?, ?, ?, ?, ?, ?)""",
              learner,
              setting,
              site.state(),
              site.cookies(),
              site.sample(),
              site.size(),
              now);
          return dropped;
        });
  }

  private static boolean makeRoom(Handle handle, long learner, int needed) {
    List<Map.Entry<String, Integer>> newestFirst =
        handle
            .select(
                """
                SELECT setting, site_size FROM try_it_sites
                WHERE learner_id = ? AND site_size > 0 ORDER BY changed_at DESC""",
                learner)
            .map((row, context) -> Map.entry(row.getString(1), row.getInt(2)))
            .list();
    long room = (MEGABYTES_FOR_ONE << 20) - needed;
    for (Map.Entry<String, Integer> other : newestFirst) {
      room -= other.getValue();
      if (room < 0) {
        handle.execute(
            "UPDATE try_it_sites SET state = '', cookies = '', site_size = 0 WHERE learner_id = ? AND setting = ?",
            learner,
            other.getKey());
      }
    }
    return room < 0;
  }
}
