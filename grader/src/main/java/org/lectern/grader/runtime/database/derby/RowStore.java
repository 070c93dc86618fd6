package org.lectern.grader.runtime.database.derby;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** Stores one table's rows and index entries, in two Derby tables that all tables share. */
public final class RowStore {
  /** The most characters in an index's key. */
  public static final int LONGEST_KEY = 100;

  /** The most bytes of a row that go into one of Derby's rows. */
  private static final int PART = 32_000;

  private static final String ROWS =
      "CREATE TABLE stored_row (owner BIGINT NOT NULL, id BIGINT NOT NULL, part INT NOT NULL, data VARCHAR("
          + PART
          + ") FOR BIT DATA, CONSTRAINT by_id PRIMARY KEY (owner, id, part))";
  private static final String ENTRIES =
      "CREATE TABLE index_entry (owner BIGINT NOT NULL, col INT NOT NULL, k VARCHAR("
          + LONGEST_KEY
          + ") NOT NULL, id BIGINT NOT NULL, CONSTRAINT by_key PRIMARY KEY (owner, col, k, id))";

  // The tables start empty, so Derby's optimiser would settle on scanning everybody's rows.
  private static final String OWN_ROWS =
      " FROM stored_row --DERBY-PROPERTIES constraint=by_id\n WHERE owner = ?";
  private static final String OWN_ENTRIES =
      " FROM index_entry --DERBY-PROPERTIES constraint=by_key\n WHERE owner = ?";
  private static final String SCAN = "SELECT id, data" + OWN_ROWS + " ORDER BY owner, id, part";
  private static final String FETCH =
      "SELECT id, data" + OWN_ROWS + " AND id = ? ORDER BY owner, id, part";
  private static final String SEARCH =
      "SELECT id" + OWN_ENTRIES + " AND col = ? AND k >= ? AND k <= ?";

  private static final AtomicLong OWNERS = new AtomicLong();

  private final long owner = OWNERS.incrementAndGet();
  private boolean hasEntries;

  /** What Derby's run-time statistics say of a search. */
  public record Plan(boolean usesIndex, long rows) {}

  public RowStore() {
    EmbeddedDerby.define(ROWS);
  }

  public void insert(long id, byte[] row) {
    for (int from = 0; from < row.length; from += PART) {
      byte[] part = Arrays.copyOfRange(row, from, Math.min(row.length, from + PART));
      EmbeddedDerby.change(
          "INSERT INTO stored_row VALUES (?, ?, ?, ?)", owner, id, from / PART, part);
    }
  }

  public void delete(long id) {
    EmbeddedDerby.change("DELETE FROM stored_row WHERE owner = ? AND id = ?", owner, id);
  }

  /** All rows, in the order of their ids. */
  public Map<Long, byte[]> scan() {
    return EmbeddedDerby.run(() -> read(SCAN, owner));
  }

  public byte[] fetch(long id) {
    return Objects.requireNonNull(EmbeddedDerby.run(() -> read(FETCH, owner, id)).get(id));
  }

  public void addEntry(int column, String key, long id) {
    hasEntries = true;
    EmbeddedDerby.change(
        entries("INSERT INTO index_entry VALUES (?, ?, ?, ?)"), owner, column, key, id);
  }

  public void removeEntry(int column, String key, long id) {
    EmbeddedDerby.change(
        "DELETE FROM index_entry WHERE owner = ? AND col = ? AND k = ? AND id = ?",
        owner,
        column,
        key,
        id);
  }

  /** The ids whose entries for a column lie between two keys, both included. */
  public List<Long> search(int column, String low, String high) {
    return EmbeddedDerby.run(
        () -> {
          List<Long> ids = new ArrayList<>();
          try (ResultSet found =
              EmbeddedDerby.prepared(entries(SEARCH), owner, column, low, high).executeQuery()) {
            while (found.next()) {
              ids.add(found.getLong(1));
            }
          }
          return ids;
        });
  }

  /** Searches with Derby's statistics on, and reads the plan that it followed. */
  public Plan explain(int column, String low, String high) {
    return EmbeddedDerby.run(
        () -> {
          entries(SEARCH);
          EmbeddedDerby.prepared("CALL SYSCS_UTIL.SYSCS_SET_RUNTIMESTATISTICS(?)", 1).execute();
          int rows = search(column, low, high).size();
          try (ResultSet plan =
              EmbeddedDerby.prepared("VALUES SYSCS_UTIL.SYSCS_GET_RUNTIMESTATISTICS()")
                  .executeQuery()) {
            return new Plan(
                plan.next() && plan.getString(1).contains("using constraint BY_KEY"), rows);
          } finally {
            EmbeddedDerby.prepared("CALL SYSCS_UTIL.SYSCS_SET_RUNTIMESTATISTICS(?)", 0).execute();
          }
        });
  }

  public void drop() {
    EmbeddedDerby.change("DELETE FROM stored_row WHERE owner = ?", owner);
    if (hasEntries) {
      EmbeddedDerby.change("DELETE FROM index_entry WHERE owner = ?", owner);
    }
  }

  /** Creates the index table on first use, because most processes never search an index. */
  private static String entries(String sql) {
    EmbeddedDerby.define(ENTRIES);
    return sql;
  }

  private static Map<Long, byte[]> read(String sql, Object... parameters) throws SQLException {
    Map<Long, byte[]> rows = new LinkedHashMap<>();
    try (ResultSet found = EmbeddedDerby.prepared(sql, parameters).executeQuery()) {
      while (found.next()) {
        rows.merge(
            found.getLong(1),
            found.getBytes(2),
            (a, b) -> ByteBuffer.allocate(a.length + b.length).put(a).put(b).array());
      }
    }
    return rows;
  }
}
