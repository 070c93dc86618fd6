package org.lectern.web.teach.marking;

import java.util.ArrayList;
import java.util.List;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.AssignmentResult;
import org.lectern.web.store.classes.SecondLooks;
import org.lectern.web.store.scoring.HandMark;
import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.scoring.Score;
import org.lectern.web.store.work.Answer;
import org.lectern.web.store.work.Answers;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** A learner's released marks on one assignment, and their requests for a second look. */
public record LearnerMarks(TaskCatalogue catalogue, Answers answers) {
  /** The page. */
  public record MarksView(AssignmentResult result, List<MarkedAnswer> marked, ClassForm typed) {}

  /** One answer and its mark. {@code given} is before any late penalty. */
  public record MarkedAnswer(
      int number,
      TaskCatalogue.Entry task,
      Score score,
      Score.Entry entry,
      HandMark mark,
      Points given,
      List<NumberedFile> files,
      List<SecondLooks.SecondLook> secondLooks) {
    public boolean asking() {
      return secondLooks.stream().anyMatch(SecondLooks.SecondLook::open);
    }
  }

  public HttpReply show(ClassRequest request) {
    return new JspView("teach/marking/marks", model(request, ClassForm.blank()));
  }

  public HttpReply ask(ClassRequest request) {
    ClassForm typed = ClassForm.from(request.form());
    long answer = request.ids().get(2);
    if (model(request, typed).marked().stream()
        .noneMatch(one -> one.entry().attempt().answer() == answer)) {
      throw HttpException.notFound("You have no such released mark.");
    }
    String field = "reason:" + answer;
    String reason = MarkingFields.comment(typed, field);
    if (reason.isEmpty()) {
      typed.refuse(field, "Say what the marker should look at.");
    }
    if (typed.valid()
        && !request.teaching().secondLooks().ask(request.assignment(), answer, reason)) {
      typed.refuse(field, "You have already asked. Wait for the reply before you ask again.");
    }
    return typed.valid()
        ? SuccessNotice.SAVED.showAt(request.assignment().path() + "/marks")
        : new JspView(422, "teach/marking/marks", model(request, typed));
  }

  /** An exam closes earlier answers to its tasks. */
  private static boolean closed(ClassRequest request, Item item) {
    return request.teaching().rules().exams().holding(request.account().id(), item).isPresent();
  }

  private MarksView model(ClassRequest request, ClassForm typed) {
    Assignment assignment = request.assignment();
    AssignmentResult result =
        request.teaching().gradebooks().of(request.account().id(), assignment);
    List<MarkedAnswer> marked = new ArrayList<>();
    for (int place = 0; place < result.scores().size(); place++) {
      Score score = result.scores().get(place);
      for (Score.Entry entry : score.entries()) {
        long id = entry.attempt().answer();
        HandMark mark = score.hand().marks().get(id);
        if (mark != null && !closed(request, assignment.tasks().get(place).item())) {
          Answer answer = answers.find(id).orElseThrow();
          marked.add(
              new MarkedAnswer(
                  place + 1,
                  catalogue.of(answer.item()),
                  score,
                  entry,
                  mark,
                  score.hand().rubric().worth(mark, score.possible()),
                  NumberedFile.of(answer, catalogue.course(), mark),
                  request.teaching().secondLooks().ofAnswer(assignment.id(), id)));
        }
      }
    }
    return new MarksView(result, marked, typed);
  }
}
