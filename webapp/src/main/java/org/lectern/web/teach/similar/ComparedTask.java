package org.lectern.web.teach.similar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.similar.Similarities;
import org.lectern.grader.similar.SourceLanguage;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;

/**
 * One exercise of an assignment, with an answer from each learner who has sent one.
 *
 * @param number its place in the assignment, from 1
 */
record ComparedTask(
    int number,
    ExerciseEntry exercise,
    List<Member> learners,
    List<Answer> answers,
    Similarities similarities) {
  /** Empty for a question, and for an exercise whose language cannot be compared. */
  static Optional<ComparedTask> of(Gradebook book, int index, Course course, Answers store) {
    Item item = book.assignments().get(0).tasks().get(index).item();
    return course
        .exercise(item.id())
        .filter(entry -> item.equals(Item.exercise(course, entry.id())))
        .flatMap(
            entry ->
                SourceLanguage.ofFile(entry.exercise().format().extension())
                    .map(language -> compare(book, index, entry, language, store)));
  }

  private static ComparedTask compare(
      Gradebook book, int index, ExerciseEntry entry, SourceLanguage language, Answers store) {
    List<Member> learners = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    for (Gradebook.Row row : book.rows()) {
      handedIn(row.results().get(0).scores().get(index))
          .flatMap(attempt -> store.find(attempt.answer()))
          .ifPresent(
              answer -> {
                learners.add(row.learner());
                answers.add(answer);
              });
    }
    return new ComparedTask(
        index + 1,
        entry,
        learners,
        answers,
        new Similarities(
            language, entry.starterFiles(), answers.stream().map(Answer::files).toList()));
  }

  /** The answer that gives the score, or else the last one since the assignment opened. */
  private static Optional<Attempt> handedIn(Score score) {
    Score.Entry best = score.best();
    return best != null && best.points().hundredths() > 0
        ? Optional.of(best.attempt())
        : score.sinceOpening().stream().reduce((earlier, later) -> later);
  }
}
