package org.lectern.web.teach.marking;

import java.util.List;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.MarkChange;
import org.lectern.web.store.classes.SecondLooks;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** How far the marking of an assignment has come, and its release. */
public record MarkingOverview(TaskCatalogue catalogue) {
  /** The page. {@code running} says whether a learner can still earn points with a new answer. */
  public record OverviewView(
      Assignment assignment,
      List<MarkedTask> tasks,
      boolean released,
      boolean running,
      long secondLooks) {}

  public HttpReply show(ClassRequest request) {
    Assignment assignment = request.assignment();
    List<MarkedTask> tasks = MarkedTask.all(request, catalogue);
    return new JspView(
        "teach/marking/overview",
        new OverviewView(
            assignment,
            tasks,
            request.teaching().handMarks().released(assignment.id()),
            request
                .teaching()
                .gradebooks()
                .of(request.room(), List.of(assignment))
                .column(0)
                .stream()
                .anyMatch(result -> request.now().isBefore(result.terms().closes())),
            SecondLookPages.visible(request).stream()
                .filter(SecondLooks.SecondLook::open)
                .count()));
  }

  public HttpReply release(ClassRequest request) {
    Assignment assignment = request.assignment();
    boolean shown = request.form().required("shown").equals("true");
    request
        .teaching()
        .handMarks()
        .apply(assignment, request.account().id(), new MarkChange.Release(shown));
    return SuccessNotice.SAVED.showAt(assignment.path() + "/marking");
  }
}
