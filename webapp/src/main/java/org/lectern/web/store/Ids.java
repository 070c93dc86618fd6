package org.lectern.web.store;

import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Jdbi;

/**
 * Hands out a table's ids, in rising order. Derby's identity columns cannot be used: when several
 * connections insert at once, some fail with a lock timeout on {@code SYSSEQUENCES}. A counter is
 * sound because the data folder has one owner; a database that servers share needs a sequence here.
 */
final class Ids {
  private final AtomicLong last;

  Ids(Jdbi jdbi, String table) {
    last =
        new AtomicLong(
            jdbi.withHandle(
                handle ->
                    handle
                        .select("SELECT COALESCE(MAX(id), 0) FROM " + table)
                        .mapTo(Long.class)
                        .one()));
  }

  long next() {
    return last.incrementAndGet();
  }
}
