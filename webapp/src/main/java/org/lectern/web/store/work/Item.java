package org.lectern.web.store.work;

import java.util.ArrayList;
import java.util.List;
import org.lectern.grader.course.Block;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.course.Lesson;
import org.lectern.grader.course.Question;
import org.lectern.grader.course.Variants;
import org.lectern.web.store.scoring.AssignmentTerms;

/**
 * An exercise or a question. Two items may have the same id if their courses or types differ.
 *
 * @param course the course's {@link Course#key key}
 */
public record Item(String course, Type type, String id) {
  /** The names are stored, so they cannot change. */
  public enum Type {
    EXERCISE,
    QUESTION
  }

  public static Item exercise(Course course, String id) {
    return new Item(course.key(), Type.EXERCISE, id);
  }

  public static Item question(Course course, String id) {
    return new Item(course.key(), Type.QUESTION, id);
  }

  /** An assignment's terms, with the limit on attempts for this type of item. */
  public AssignmentTerms under(AssignmentTerms terms) {
    return type == Type.QUESTION ? terms.forQuestion() : terms;
  }

  /** A lesson's exercises and questions, in reading order. */
  public static List<Item> in(Course course, Lesson lesson) {
    List<Item> items = new ArrayList<>();
    for (Block block : lesson.blocks()) {
      if (block instanceof Block.Placement placement) {
        items.add(exercise(course, placement.exerciseId()));
      } else if (block instanceof Question question) {
        items.add(question(course, question.id()));
      }
    }
    return items;
  }

  /** None if the course no longer has it. */
  public Variants variantsIn(Course in) {
    return (type == Type.EXERCISE
            ? in.exercise(id).map(ExerciseEntry::variants)
            : in.question(id).map(Question::variants))
        .orElse(Variants.NONE);
  }
}
