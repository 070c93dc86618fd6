package org.lectern.web.store.classes;

import java.util.List;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.work.Item;

/** Something that a marker does, for {@link HandMarks#apply}. A task's title is for the log. */
public sealed interface MarkChange {
  /** Saves the marks of some answers to one task: all of them, or none. */
  record MarkAnswers(Item item, String title, List<Edit> edits) implements MarkChange {}

  /** {@code seen} is the version that the marker was shown, or 0 for an unmarked answer. */
  record Edit(long answer, int seen, HandMark mark) {}

  /** Replaces a task's rubric. The rubric's version is the one that its editor was shown. */
  record SetRubric(Item item, String title, Rubric rubric) implements MarkChange {}

  /** Shows the assignment's marks to its learners, or hides them again. */
  record Release(boolean shown) implements MarkChange {}
}
