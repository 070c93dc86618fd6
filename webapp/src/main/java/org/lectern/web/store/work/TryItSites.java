package org.lectern.web.store.work;

import java.util.Optional;
import org.lectern.web.store.database.StoreSql;
import org.lectern.web.store.people.Learners;

/**
 * Each learner's sites in "Try it". When they exceed the size limit, the oldest lose their data.
 */
public record TryItSites(StoreSql sql) {
  public static final int MEGABYTES_FOR_ONE = 5;

  private static final String ROW = " WHERE learner_id = ? AND course_key = ? AND setting = ?";

  /**
   * One site.
   *
   * @param sample a hash of the database that it started from
   */
  public record Saved(String state, String cookies, String sample) {
    /** Whether its data was deleted to make room for other sites. */
    public boolean dropped() {
      return size() == 0;
    }

    int size() {
      return state.length() + cookies.length();
    }
  }

  public Optional<Saved> find(long learner, String course, String setting) {
    return sql.find(
        row -> new Saved(row.getString(1), row.getString(2), row.getString(3)),
        "SELECT state, cookies, sample FROM try_it_sites" + ROW,
        learner,
        course,
        setting);
  }

  /** Saves a site, and returns whether others were dropped to make room for it. */
  public boolean save(long learner, String course, String setting, Saved site) {
    long now = sql.now();
    return sql.inTransaction(
        () -> {
          Learners.lock(sql, learner);
          sql.update("DELETE FROM try_it_sites" + ROW, learner, course, setting);
          boolean dropped = makeRoom(learner, site.size());
          sql.update(
              """
              INSERT INTO try_it_sites (learner_id, course_key, setting, state, cookies, sample, site_size, changed_at)
              VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
              learner,
              course,
              setting,
              site.state(),
              site.cookies(),
              site.sample(),
              site.size(),
              now);
          return dropped;
        });
  }

  private boolean makeRoom(long learner, int needed) {
    record Other(String course, String setting, int size) {}
    long room = (MEGABYTES_FOR_ONE << 20) - needed;
    for (Other other :
        sql.list(
            row -> new Other(row.getString(1), row.getString(2), row.getInt(3)),
            """
            SELECT course_key, setting, site_size FROM try_it_sites
            WHERE learner_id = ? AND site_size > 0 ORDER BY changed_at DESC""",
            learner)) {
      room -= other.size();
      if (room < 0) {
        sql.update(
            "UPDATE try_it_sites SET state = '', cookies = '', site_size = 0" + ROW,
            learner,
            other.course(),
            other.setting());
      }
    }
    return room < 0;
  }
}
