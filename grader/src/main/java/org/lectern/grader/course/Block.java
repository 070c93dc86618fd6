package org.lectern.grader.course;

/** One part of a lesson, in reading order. */
public sealed interface Block permits Block.Prose, Block.Placement, Example, Question {
  /**
   * Text. Its links suit a page at {@code lessons/<id>}: another lesson is {@code <id>#anchor}, and
   * an image is {@code ../media/<path under lessons/>}.
   */
  record Prose(String html) implements Block {}

  /** The place of an exercise in the text. */
  record Placement(String exerciseId) implements Block {}
}
