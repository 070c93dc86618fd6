package org.lectern.grader.runtime.database.derby;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Joins and groups rows in Derby, which sees only each row's position and key. */
public final class KeyMatcher {
  /** The most characters in a key. Trailing spaces do not count. */
  public static final int LONGEST_KEY = 80;

  /** Large inputs go to Derby in parts of about this many keys, so that its memory stays small. */
  private static final int KEYS_IN_A_PART = 4000;

  private static final String FUNCTION =
      "() RETURNS TABLE (n INT, k VARCHAR("
          + LONGEST_KEY
          + ")) LANGUAGE JAVA PARAMETER STYLE DERBY_JDBC_RESULT_SET NO SQL EXTERNAL NAME 'org.lectern.grader.runtime.database.derby.KeyTable.";
  private static final String LEFT = "CREATE FUNCTION left_keys" + FUNCTION + "left'";
  private static final String RIGHT = "CREATE FUNCTION right_keys" + FUNCTION + "right'";

  // With a smaller hashMaxCapacity, Derby moves the table into its store, a hundred times slower.
  // With no hashInitialCapacity, it makes room for 10,000 rows each time.
  private static final String JOIN =
      """
      SELECT l.n, r.n FROM --DERBY-PROPERTIES joinOrder=FIXED
        TABLE (left_keys()) l,
        TABLE (right_keys()) r
          --DERBY-PROPERTIES joinStrategy=HASH, hashInitialCapacity=16, hashMaxCapacity=1000000
      WHERE l.k = r.k""";

  private static final String GROUP =
      """
      SELECT l.n, g.leader FROM --DERBY-PROPERTIES joinOrder=FIXED
        TABLE (left_keys()) l,
        (SELECT k, MIN(n) AS leader FROM TABLE (right_keys()) r GROUP BY k) g
          --DERBY-PROPERTIES joinStrategy=HASH, hashInitialCapacity=16, hashMaxCapacity=1000000
      WHERE l.k = g.k""";

  private KeyMatcher() {}

  /**
   * The pairs of positions whose keys are equal and not null, in ascending order. Each has the left
   * position in its high half. It may stop once there are more than {@code most}.
   */
  public static long[] join(@Nullable String[] left, @Nullable String[] right, long most) {
    return match(JOIN, left, right, most);
  }

  /** For each position, the first position that has the same key. */
  public static int[] group(String[] keys) {
    int[] leaders = new int[keys.length];
    for (long pair : match(GROUP, keys, keys, keys.length)) {
      leaders[left(pair)] = right(pair);
    }
    return leaders;
  }

  public static int left(long pair) {
    return (int) (pair >>> 32);
  }

  public static int right(long pair) {
    return (int) pair;
  }

  private static long[] match(
      String sql, @Nullable String[] left, @Nullable String[] right, long most) {
    long[] pairs = EmbeddedDerby.run(() -> pairs(sql, left, right, most));
    Arrays.sort(pairs);
    return pairs;
  }

  private static long[] pairs(
      String sql, @Nullable String[] left, @Nullable String[] right, long most)
      throws SQLException {
    EmbeddedDerby.define(LEFT);
    EmbeddedDerby.define(RIGHT);
    long[] pairs = new long[left.length + 1];
    int count = 0;
    int parts = 1 + right.length / KEYS_IN_A_PART;
    for (int part = 0; part < parts; part++) {
      KeyTable.show(left, right, part, parts);
      try (ResultSet found = EmbeddedDerby.prepared(sql).executeQuery()) {
        while (count <= most && found.next()) {
          if (count == pairs.length) {
            pairs = Arrays.copyOf(pairs, 2 * count);
          }
          pairs[count++] = (long) found.getInt(1) << 32 | found.getInt(2);
        }
      } finally {
        KeyTable.clear();
      }
    }
    return Arrays.copyOf(pairs, count);
  }
}
