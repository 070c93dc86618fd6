package org.lectern.web.teach.similar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.grader.similar.MarkedFile;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;

/** An assignment's most alike pairs of answers, and one pair side by side. */
public record SimilarPages(TaskCatalogue catalogue, Answers answers, VariantMatches variants) {
  private static final int MOST_PAIRS = 100;
  private static final double LEAST_SCORE = 0.1;

  /** The ranking. */
  public record RankingView(
      Assignment assignment, List<AlikePair> pairs, VariantMatches.VariantFindings variants) {}

  /** Two learners whose answers to the task with this number are alike. */
  public record AlikePair(int task, String title, Member a, Member b, double score) {
    public long percent() {
      return Math.round(score * 100);
    }
  }

  /** Two answers. */
  public record SideBySideView(Assignment assignment, String title, List<PairSide> sides) {}

  /** One of two answers, with what it shares with the other marked. */
  public record PairSide(Member learner, Answer answer, List<MarkedFile> files) {}

  public JspView show(ClassRequest request) {
    Assignment assignment = request.assignment();
    Gradebook book = request.teaching().gradebooks().of(request.room(), List.of(assignment));
    return request.query("task").isEmpty()
        ? ranking(assignment, book)
        : sideBySide(request, assignment, book);
  }

  private JspView ranking(Assignment assignment, Gradebook book) {
    List<AlikePair> pairs = new ArrayList<>();
    for (int index = 0; index < assignment.tasks().size(); index++) {
      ComparedTask.of(book, index, catalogue.course(), answers)
          .ifPresent(task -> pairs.addAll(pairsIn(task)));
    }
    return new JspView(
        "teach/similar/ranking",
        new RankingView(
            assignment,
            pairs.stream()
                .sorted(Comparator.comparingDouble(AlikePair::score).reversed())
                .limit(MOST_PAIRS)
                .toList(),
            variants.in(book)));
  }

  private static List<AlikePair> pairsIn(ComparedTask task) {
    return task.similarities().ranked(MOST_PAIRS).stream()
        .filter(pair -> pair.score() >= LEAST_SCORE)
        .map(
            pair ->
                new AlikePair(
                    task.number(),
                    task.exercise().title(),
                    task.learners().get(pair.a()),
                    task.learners().get(pair.b()),
                    pair.score()))
        .toList();
  }

  private JspView sideBySide(ClassRequest request, Assignment assignment, Gradebook book) {
    ComparedTask task =
        IntStream.range(0, assignment.tasks().size())
            .filter(index -> request.query("task").equals("" + (index + 1)))
            .boxed()
            .findFirst()
            .flatMap(index -> ComparedTask.of(book, index, catalogue.course(), answers))
            .orElseThrow(() -> HttpException.notFound("This assignment has no such exercise."));
    int a = indexOf(request.query("a"), task);
    int b = indexOf(request.query("b"), task);
    return new JspView(
        "teach/similar/pair",
        new SideBySideView(
            assignment, task.exercise().title(), List.of(side(task, a, b), side(task, b, a))));
  }

  private static int indexOf(String learner, ComparedTask task) {
    int index = task.learners().stream().map(member -> "" + member.id()).toList().indexOf(learner);
    if (index < 0) {
      throw HttpException.notFound("This task has no answer from such a learner.");
    }
    return index;
  }

  private static PairSide side(ComparedTask task, int own, int other) {
    return new PairSide(
        task.learners().get(own), task.answers().get(own), task.similarities().marked(own, other));
  }
}
