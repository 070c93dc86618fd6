package org.lectern.web.teach.insight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.Attempt;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.gradebook.ReadableAnswer;
import org.lectern.web.teach.route.ClassRequest;

/** A task's wrong answers, grouped by the mistake that they share. */
public record MistakesPage(TaskCatalogue catalogue, Answers answers) {
  private static final int MOST_GROUPS = 30;

  /** The page. {@code rarer} counts the groups that it leaves out. */
  public record MistakesView(
      Assignment assignment,
      TaskCatalogue.Entry entry,
      int tried,
      List<MistakeGroup> groups,
      int rarer) {}

  /** A mistake, its shortest example, and those who made it. */
  public record MistakeGroup(SharedMistake mistake, String example, List<LearnerAnswer> makers) {
    public long unsolved() {
      return makers.stream().filter(maker -> !maker.solvedSince()).count();
    }
  }

  /** A learner, and their last answer that has the mistake. */
  public record LearnerAnswer(Member learner, long answer, boolean solvedSince) {}

  public JspView show(ClassRequest request) {
    Assignment assignment = request.assignment();
    long number = request.ids().get(2);
    if (number < 1 || number > assignment.tasks().size()) {
      throw HttpException.notFound("This assignment has no such task.");
    }
    int index = (int) number - 1;
    Map<String, MistakeGroup> groups = new LinkedHashMap<>();
    int tried = 0;
    for (Gradebook.Row row :
        request.teaching().gradebooks().of(request.room(), List.of(assignment)).rows()) {
      Score score = row.results().get(0).scores().get(index);
      List<Attempt> attempts = score.sinceOpening();
      tried += attempts.isEmpty() ? 0 : 1;
      for (Attempt attempt : attempts) {
        if (!attempt.done() && attempt.status() != Status.ERROR) {
          LearnerAnswer maker = new LearnerAnswer(row.learner(), attempt.answer(), score.solved());
          answers
              .find(attempt.answer())
              .map(answer -> request.teaching().regrades().inClass(request.room().id(), answer))
              .ifPresent(answer -> add(groups, answer, maker));
        }
      }
    }
    return new JspView(
        "teach/insight/mistakes",
        new MistakesView(
            assignment,
            catalogue.of(assignment.tasks().get(index).item()),
            tried,
            groups.values().stream()
                .sorted(Comparator.comparing(group -> -group.makers().size()))
                .limit(MOST_GROUPS)
                .toList(),
            Math.max(0, groups.size() - MOST_GROUPS)));
  }

  /** Keeps each learner's last answer only. Their answers arrive one after another. */
  private void add(Map<String, MistakeGroup> groups, Answer answer, LearnerAnswer maker) {
    Verdict verdict = answer.verdict();
    if (verdict == null) {
      return;
    }
    SharedMistake mistake = SharedMistake.in(answer, verdict, catalogue.course());
    String written = ReadableAnswer.of(answer, catalogue.course()).strip();
    MistakeGroup known = groups.get(mistake.key());
    List<LearnerAnswer> makers = known == null ? new ArrayList<>() : known.makers();
    if (!makers.isEmpty() && makers.get(makers.size() - 1).learner().equals(maker.learner())) {
      makers.remove(makers.size() - 1);
    }
    makers.add(maker);
    if (known == null || written.length() < known.example().length()) {
      groups.put(mistake.key(), new MistakeGroup(mistake, written, makers));
    }
  }
}
