package org.lectern.web.teach.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.grader.course.Question;
import org.lectern.web.http.HttpException;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Gradebook;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Rubric;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;

/**
 * One task of an assignment, with the answers that there are to mark.
 *
 * @param number the task's place in the assignment, from 1
 * @param papers in order of arrival, which says nothing of the learners' names
 */
public record MarkedTask(
    Assignment assignment,
    int number,
    TaskCatalogue.Entry entry,
    Rubric rubric,
    boolean essay,
    List<Paper> papers) {
  /** An answer that has a mark, or should get one. */
  public record Paper(Member learner, Score score, Score.Entry entry) {
    public long answer() {
      return entry.attempt().answer();
    }

    public boolean marked() {
      return score.hand().marks().containsKey(answer());
    }

    /** An overridden score needs no mark. */
    public boolean waiting() {
      return !marked() && !score.overridden();
    }

    /** Whether another of the learner's answers to this task has a mark. */
    public boolean answeredAgain() {
      return score.hand().marks().size() > (marked() ? 1 : 0);
    }
  }

  /** The task that the third id names. */
  static MarkedTask in(ClassRequest request, TaskCatalogue catalogue) {
    Gradebook book = book(request);
    long number = request.ids().get(2);
    if (number < 1 || number > book.assignments().get(0).tasks().size()) {
      throw HttpException.notFound("This assignment has no such task.");
    }
    return of(request, catalogue, book, (int) number);
  }

  static List<MarkedTask> all(ClassRequest request, TaskCatalogue catalogue) {
    Gradebook book = book(request);
    return IntStream.rangeClosed(1, book.assignments().get(0).tasks().size())
        .mapToObj(number -> of(request, catalogue, book, number))
        .toList();
  }

  private static Gradebook book(ClassRequest request) {
    return request.teaching().gradebooks().of(request.room(), List.of(request.assignment()));
  }

  private static MarkedTask of(
      ClassRequest request, TaskCatalogue catalogue, Gradebook book, int number) {
    Assignment assignment = book.assignments().get(0);
    Item item = assignment.tasks().get(number - 1).item();
    List<Paper> papers = new ArrayList<>();
    for (Gradebook.Row row : book.rows()) {
      Score score = row.results().get(0).scores().get(number - 1);
      score.entries().stream()
          .map(entry -> new Paper(row.learner(), score, entry))
          .filter(paper -> paper.marked() || score.hand().toMark().contains(paper.answer()))
          .forEach(papers::add);
    }
    papers.sort(Comparator.comparing(Paper::answer));
    boolean essay =
        item.type() == Item.Type.QUESTION
            && catalogue
                .course()
                .question(item.id())
                .filter(found -> found.form() instanceof Question.Essay)
                .isPresent();
    Rubric rubric = request.teaching().handMarks().rubric(assignment.id(), item);
    return new MarkedTask(
        assignment,
        number,
        catalogue.of(item),
        essay && rubric.version() == 0 ? Rubric.ESSAY : rubric,
        essay,
        papers);
  }

  public String path() {
    return assignment.path() + "/marking/" + number;
  }

  public Points possible() {
    return assignment.tasks().get(number - 1).points();
  }

  public Points byHand() {
    return rubric.most(possible());
  }

  public long marked() {
    return papers.stream().filter(Paper::marked).count();
  }

  public long waiting() {
    return papers.stream().filter(Paper::waiting).count();
  }

  /** The first answer that waits, from an index on and round to the start. */
  Optional<Paper> waitingFrom(int index) {
    return IntStream.range(index, index + papers.size())
        .mapToObj(at -> papers.get(at % papers.size()))
        .filter(Paper::waiting)
        .findFirst();
  }
}
