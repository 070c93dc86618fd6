package org.lectern.web.teach.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.AssignedTask;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.SecondLooks;
import org.lectern.web.store.work.Item;
import org.lectern.web.teach.assignment.TaskCatalogue;
import org.lectern.web.teach.route.ClassForm;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/** The class's queue of requests for a second look. It names no learner. */
public record SecondLookPages(TaskCatalogue catalogue) {
  /** The page: the open requests first, each kind oldest first. */
  public record QueueView(List<QueuedLook> looks, ClassForm typed) {}

  /** A request. {@code number} is its task's place, or 0 if the task has been taken out. */
  public record QueuedLook(
      SecondLooks.SecondLook look, Assignment assignment, int number, TaskCatalogue.Entry task) {}

  /** The requests of the learners whom the caller may see. */
  static List<SecondLooks.SecondLook> visible(ClassRequest request) {
    Set<Long> learners = request.learners().stream().map(Member::id).collect(Collectors.toSet());
    return request.teaching().secondLooks().ofClass(request.room().id()).stream()
        .filter(look -> learners.contains(look.learner()))
        .toList();
  }

  public HttpReply show(ClassRequest request) {
    return view(200, request, ClassForm.blank());
  }

  public HttpReply reply(ClassRequest request) {
    long id = request.ids().get(1);
    if (visible(request).stream().noneMatch(look -> look.id() == id)) {
      throw HttpException.notFound("This class has no such request.");
    }
    ClassForm typed = ClassForm.from(request.form());
    String field = "reply:" + id;
    String reply = MarkingFields.comment(typed, field);
    if (reply.isEmpty()) {
      typed.refuse(field, "Tell the learner what you decided.");
    }
    if (typed.valid()
        && !request
            .teaching()
            .secondLooks()
            .reply(id, request.account().id(), typed.text("seen"), reply)) {
      typed.refuse(
          field, "A colleague replied first, as shown above. Send yours again to replace theirs.");
    }
    return typed.valid()
        ? SuccessNotice.SAVED.showAt(request.room().path() + "/second-looks")
        : view(422, request, typed);
  }

  private HttpReply view(int status, ClassRequest request, ClassForm typed) {
    List<QueuedLook> looks = new ArrayList<>();
    List<SecondLooks.SecondLook> all = visible(request);
    for (Assignment assignment : request.teaching().assignments().of(request.room())) {
      List<Item> items = assignment.tasks().stream().map(AssignedTask::item).toList();
      all.stream()
          .filter(look -> look.assignment() == assignment.id())
          .forEach(
              look ->
                  looks.add(
                      new QueuedLook(
                          look,
                          assignment,
                          items.indexOf(look.item()) + 1,
                          catalogue.of(look.item()))));
    }
    looks.sort(
        Comparator.comparing((QueuedLook one) -> !one.look().open())
            .thenComparing(one -> one.look().id()));
    return new JspView(status, "teach/marking/second-looks", new QueueView(looks, typed));
  }
}
