package org.lectern.grader.runtime.database.mysql.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one partition of a window, in the window's order. Rows that tie are peers. */
public final class WindowPartition {
  private final List<RowSorter.Entry> entries;
  private final int[] ties;
  private final int[] starts;

  WindowPartition(List<RowSorter.Entry> entries, int[] ties) {
    this.entries = entries;
    this.ties = ties;
    this.starts = new int[ties[ties.length - 1] + 2];
    for (int i = 0; i < ties.length; i++) {
      starts[ties[i] + 1] = i + 1;
    }
  }

  int size() {
    return entries.size();
  }

  @Nullable Object[] row(int position) {
    return entries.get(position).row();
  }

  /** The first sort key of a row. */
  @Nullable Object key(int position) {
    return entries.get(position).keys()[0];
  }

  /** How many sets of peers come before this row's. */
  int peerGroup(int position) {
    return ties[position];
  }

  int firstPeer(int position) {
    return starts[ties[position]];
  }

  int afterLastPeer(int position) {
    return starts[ties[position] + 1];
  }
}
