package org.lectern.web.teach.similar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.similar.Similarities;
import org.lectern.grader.similar.SourceLanguage;
import org.lectern.grader.text.AnswerFiles;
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
    return exercise(item, course)
        .flatMap(
            entry ->
                SourceLanguage.ofFile(entry.exercise().format().extension())
                    .map(language -> compare(book, index, entry, language, store)));
  }

  static Optional<ExerciseEntry> exercise(Item item, Course course) {
    return course
        .exercise(item.id())
        .filter(entry -> item.equals(Item.exercise(course, entry.id())));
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
            language, starters(entry, answers), answers.stream().map(Answer::files).toList()));
  }

  /** The starter of each variant that was answered. */
  private static AnswerFiles starters(ExerciseEntry entry, List<Answer> answers) {
    Map<String, String> files = new HashMap<>();
    answers.stream()
        .map(Answer::variant)
        .distinct()
        .forEach(
            variant ->
                entry
                    .in(variant)
                    .starterFiles()
                    .files()
                    .forEach((path, text) -> files.put(variant + "/" + path, text)));
    return new AnswerFiles(files);
  }

  /** The answer that gives the score, or else the last one since the assignment opened. */
  private static Optional<Attempt> handedIn(Score score) {
    Score.Entry best = score.best();
    return best != null && best.points().hundredths() > 0
        ? Optional.of(best.attempt())
        : score.sinceOpening().stream().reduce((earlier, later) -> later);
  }
}
