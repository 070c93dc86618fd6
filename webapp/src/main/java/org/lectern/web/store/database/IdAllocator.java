package org.lectern.web.store.database;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/** Generates values for a table's {@code id} column: rising, with gaps, and unique on any node. */
public interface IdAllocator {
  /** An id for a row that the handle is about to insert. */
  long next(Handle handle, String table);

  /**
   * For a database that only one process uses. Derby's identity columns and sequences cannot be
   * used: when several connections draw at once, some fail with a lock timeout on {@code
   * SYSSEQUENCES}.
   */
  static IdAllocator counted() {
    Map<String, AtomicLong> last = new ConcurrentHashMap<>();
    return (handle, table) -> {
      // Not computeIfAbsent: the query may wait for a transaction that wants an id itself.
      if (!last.containsKey(table)) {
        last.putIfAbsent(table, new AtomicLong(highest(handle, table)));
      }
      return last.computeIfAbsent(table, absent -> new AtomicLong()).incrementAndGet();
    };
  }

  static long highest(Handle handle, String table) {
    return handle.select("SELECT COALESCE(MAX(id), 0) FROM " + table).mapTo(Long.class).one();
  }
}
