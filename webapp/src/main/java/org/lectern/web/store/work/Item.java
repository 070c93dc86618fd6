package org.lectern.web.store.work;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.Block;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.web.store.scoring.AssignmentTerms;

/** Something that can be answered. An exercise and a question may have the same id. */
public record Item(Type type, String id) {
  /** The names are stored, so they cannot change. */
  public enum Type {
    EXERCISE,
    QUESTION
  }

  public static Item exercise(String id) {
    return new Item(Type.EXERCISE, id);
  }

  public static Item question(String id) {
    return new Item(Type.QUESTION, id);
  }

  /** An assignment's terms as they bear on this item. */
  public AssignmentTerms under(AssignmentTerms terms) {
    return type == Type.QUESTION ? terms.forQuestion() : terms;
  }

  /** A lesson's exercises and questions, in reading order. */
  public static List<Item> in(Lesson lesson) {
    List<Item> items = new ArrayList<>();
    for (Block block : lesson.blocks()) {
      if (block instanceof Block.Placement placement) {
        items.add(exercise(placement.exerciseId()));
      } else if (block instanceof Question question) {
        items.add(question(question.id()));
      }
    }
    return items;
  }
}
