package org.lectern.grader.runtime.database.mysql.plan;

import org.lectern.grader.runtime.database.mysql.function.Scalar;
import org.lectern.grader.runtime.database.value.Type;
import org.lectern.grader.runtime.database.value.ValueComparison;

/** The rows of a partition that a window function sees from one row. */
public record WindowFrame(Edge start, Edge end, boolean splitsPeers) {
  /** One end of a frame, as a position that may lie outside the partition. */
  @FunctionalInterface
  public interface Edge {
    /** The frame's first position, or for its end the position after its last. */
    long at(WindowPartition partition, int row, boolean isEnd);
  }

  public static final Edge FIRST = (partition, row, isEnd) -> 0;
  public static final Edge LAST = (partition, row, isEnd) -> partition.size();
  public static final Edge PEERS =
      (partition, row, isEnd) -> isEnd ? partition.afterLastPeer(row) : partition.firstPeer(row);
  public static final WindowFrame DEFAULT = new WindowFrame(FIRST, PEERS, false);

  /** The edge that is this many rows ahead, or behind if negative. */
  public static Edge rowsAway(long distance) {
    return (partition, row, isEnd) -> row + distance + (isEnd ? 1 : 0);
  }

  /** Where the sort key reaches the value that {@code shifted} computes from the current row. */
  public static Edge valueAway(Type key, Scalar shifted, boolean descending) {
    ValueComparison comparison = ValueComparison.of(key, shifted.type());
    return (partition, row, isEnd) -> {
      Object bound = shifted.evaluate(partition.row(row));
      if (bound == null) {
        return PEERS.at(partition, row, isEnd);
      }
      int low = 0;
      int high = partition.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        Object value = partition.key(middle);
        int order = (value == null ? -1 : comparison.compare(value, bound)) * (descending ? -1 : 1);
        if (order < 0 || (order == 0 && isEnd)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    };
  }

  int from(WindowPartition partition, int row) {
    return within(partition, start.at(partition, row, false));
  }

  int to(WindowPartition partition, int row) {
    return within(partition, end.at(partition, row, true));
  }

  private static int within(WindowPartition partition, long position) {
    return (int) Math.max(0, Math.min(position, partition.size()));
  }
}
