package org.lectern.web.teach.marking;

import java.util.List;
import org.lectern.grader.course.Course;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.teach.gradebook.ReadableAnswer;
import org.lectern.web.teach.insight.SharedMistake;
import org.lectern.web.teach.route.ClassRequest;

/** Finds the unmarked answers that behave like a given one, so that they can share its mark. */
public record AlikeAnswers(Course course, Answers answers) {
  /** A form has a limit on its fields. */
  private static final int MOST = 100;

  /** Another answer, as its marker reads it. */
  public record Alike(long answer, String written) {}

  List<Alike> of(ClassRequest request, MarkedTask task, MarkedTask.Paper paper) {
    Attempt attempt = paper.entry().attempt();
    String behaviour = behaviour(read(request, paper.answer()));
    return task.papers().stream()
        .filter(other -> other.waiting() && other.answer() != paper.answer())
        .map(other -> other.entry().attempt())
        .filter(other -> other.status() == attempt.status() && other.score() == attempt.score())
        .map(other -> read(request, other.answer()))
        .filter(other -> behaviour(other).equals(behaviour))
        .limit(MOST)
        .map(other -> new Alike(other.id(), ReadableAnswer.of(other, course)))
        .toList();
  }

  /** An answer, with the verdict that the class uses. */
  Answer read(ClassRequest request, long id) {
    return request
        .teaching()
        .regrades()
        .inClass(request.room().id(), answers.find(id).orElseThrow());
  }

  private String behaviour(Answer answer) {
    Verdict verdict = answer.verdict();
    return verdict == null || verdict.status() == Status.CORRECT
        ? ""
        : SharedMistake.in(answer, verdict, course).key();
  }
}
