package org.lectern.web.store.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one task of an assignment is marked by hand.
 *
 * @param byHand the part of the task's points that a marker gives, or null for all of them
 * @param fromFull whether a mark starts with all those points, or with none
 * @param version 0 until it is stored
 */
public record Rubric(
    @Nullable Points byHand, boolean fromFull, List<Criterion> items, int version) {
  /** For a task without a rubric. Its answers can still get comments. */
  public static final Rubric NONE = new Rubric(Points.ZERO, false, List.of(), 0);

  /** For an essay without a rubric. */
  public static final Rubric ESSAY = new Rubric(null, false, List.of(), 0);

  /** An item to tick. Its points may be negative. It is stored as JSON. */
  public record Criterion(int id, String label, Points points) {}

  /** The most that a marker can give on a task that is worth {@code possible}. */
  public Points most(Points possible) {
    return byHand == null || byHand.hundredths() > possible.hundredths() ? possible : byHand;
  }

  /** What a mark is worth before any late penalty: from 0 to {@link #most}. */
  public Points worth(HandMark mark, Points possible) {
    int most = most(possible).hundredths();
    int ticked = ticked(mark).stream().mapToInt(item -> item.points().hundredths()).sum();
    int sum = (fromFull ? most : 0) + ticked + mark.adjustment().hundredths();
    return new Points(Math.max(0, Math.min(most, sum)));
  }

  public List<Criterion> ticked(HandMark mark) {
    return items.stream().filter(item -> mark.ticks().contains(item.id())).toList();
  }
}
