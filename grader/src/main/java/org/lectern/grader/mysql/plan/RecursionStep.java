package org.lectern.grader.mysql.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.error.MySqlError;
import org.lectern.grader.mysql.function.Scalar;

/** A recursive table: each round reads the rows that the round before it added. */
public final class RecursionStep implements Rows {
  private static final int MOST_ROUNDS = 1000;

  private final Rows anchor;
  private final List<Scalar> distinctOn;
  private final Slice enough;
  private final Work work;
  private final List<Rows> recursiveParts = new ArrayList<>();
  private List<@Nullable Object[]> latest = List.of();

  /** The keys are empty for UNION ALL. It stops early once there are enough rows. */
  public RecursionStep(Rows anchor, List<Scalar> distinctOn, Slice enough, Work work) {
    this.anchor = anchor;
    this.distinctOn = distinctOn;
    this.enough = enough;
    this.work = work;
  }

  /** What the table's name means inside its own definition. */
  public Rows latest() {
    return () -> latest;
  }

  public void add(Rows recursivePart) {
    recursiveParts.add(recursivePart);
  }

  @Override
  public List<@Nullable Object[]> get() {
    List<@Nullable Object[]> all = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    latest = unseen(anchor.get(), seen);
    for (int round = 0; !latest.isEmpty(); round++) {
      all.addAll(latest);
      work.hold(all.size(), latest.get(0).length);
      if (enough.isFilledBy(all.size())) {
        break;
      } else if (round > MOST_ROUNDS) {
        throw MySqlError.limit(
            "The recursion passed the limit of "
                + MOST_ROUNDS
                + " rounds. Give its recursive part a WHERE that ends it.");
      }
      List<@Nullable Object[]> found = new ArrayList<>();
      for (Rows part : recursiveParts) {
        found.addAll(part.get());
      }
      latest = unseen(found, seen);
    }
    return all;
  }

  private List<@Nullable Object[]> unseen(List<@Nullable Object[]> rows, Set<String> seen) {
    if (distinctOn.isEmpty()) {
      return rows;
    }
    return rows.stream().filter(row -> seen.add(Keys.of(distinctOn, row, work))).toList();
  }
}
