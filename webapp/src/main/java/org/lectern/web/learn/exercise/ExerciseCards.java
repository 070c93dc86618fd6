package org.lectern.web.learn.exercise;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lectern.grader.course.Course;
import org.lectern.grader.course.ExerciseEntry;
import org.lectern.grader.kind.Kind;
import org.lectern.grader.kind.Kind.RunInput;
import org.lectern.grader.text.AnswerFiles;
import org.lectern.web.access.ExerciseGate;
import org.lectern.web.access.SolutionMask;
import org.lectern.web.access.Visitor;
import org.lectern.web.learn.frame.FrameFiles;
import org.lectern.web.learn.result.VerdictViews;
import org.lectern.web.learn.sample.DialectView;
import org.lectern.web.learn.sample.SampleViews;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.ExamDrafts;
import org.lectern.web.store.classes.ExamHold;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Item;
import org.lectern.web.store.work.Progress;

/** Makes a learner's {@link ExerciseCard}s. */
public record ExerciseCards(
    Course course, ExerciseGate gate, Store store, SampleViews samples, VerdictViews verdictViews) {
  public ExerciseCard card(String id, Optional<Long> learner, Progress progress) {
    return card(gate.open(learner, id), learner, progress);
  }

  /** The same, for a visitor who may be no learner yet. */
  public ExerciseCard card(String id, Visitor visitor, Progress progress) {
    return card(gate.open(visitor, id), visitor.learner(), progress);
  }

  private ExerciseCard card(ExerciseEntry entry, Optional<Long> learner, Progress progress) {
    String id = entry.id();
    Kind kind = Kind.of(entry.exercise());
    SolutionMask mask = gate.mask(learner);
    String starter = mask.code(entry.starter());
    Item item = Item.exercise(course, id);
    Optional<Answer> last =
        store
            .answers()
            .latest(progress, item)
            .filter(answer -> entry.variants().resolve(answer.variant()).equals(entry.variant()));
    Optional<ExamHold> exam = gate.exam(learner, item);
    Optional<AnswerFiles> draft =
        exam.flatMap(
            hold ->
                store
                    .teaching()
                    .drafts()
                    .unsubmitted(
                        new ExamDrafts.Owner(learner.orElseThrow(), hold.assignment()), item));
    Optional<AnswerFiles> written = draft.or(() -> last.map(Answer::files));
    int hints =
        entry.hints().isEmpty() || gate.closesHints(learner, item) ? 0 : entry.hints().size();
    int shown = Math.min(learner.map(known -> store.hints().shown(known, item)).orElse(0), hints);
    return new ExerciseCard(
        id,
        entry.title(),
        kind,
        DialectView.of(course, entry.exercise()),
        mask.html(course.html(entry.task())),
        samples.of(entry.exercise()),
        samples.expected(entry.exercise()),
        FrameFiles.of(gate, learner, entry.exercise()),
        kind.startAddress(entry.exercise()),
        starter,
        written.map(AnswerFiles::joined).orElse(starter),
        entry.exercise().isProject()
            ? ProjectView.of(entry, written.orElse(AnswerFiles.none()), mask)
            : null,
        kind.runInput(entry.exercise()) == RunInput.TEXT,
        IntStream.rangeClosed(1, shown)
            .mapToObj(number -> Hint.of(course, entry, number, mask))
            .toList(),
        shown < hints,
        progress.solved().contains(item),
        learner.map(store.solutionsShown()::givenUp).orElse(Set.of()).contains(item),
        last.filter(answer -> draft.isEmpty()).map(verdictViews::on).orElse(null),
        exam.orElse(null));
  }
}
