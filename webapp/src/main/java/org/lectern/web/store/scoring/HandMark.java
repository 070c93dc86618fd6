package org.lectern.web.store.scoring;

import java.util.List;

/**
 * What a marker says of one answer. It is stored as JSON.
 *
 * @param ticks the ids of the rubric's items, whose points are looked up each time
 * @param adjustment points to add to those of the items; may be negative
 */
public record HandMark(
    List<Integer> ticks, Points adjustment, String comment, List<LineComment> lines) {
  public static final HandMark BLANK = new HandMark(List.of(), Points.ZERO, "", List.of());

  /** A comment on a line, counted from 1. {@code file} is empty for an answer's only text. */
  public record LineComment(String file, int line, String text) {}

  /** This mark as it applies to another answer, whose lines are different. */
  public HandMark withoutLines() {
    return new HandMark(ticks, adjustment, comment, List.of());
  }
}
