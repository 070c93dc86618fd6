package org.lectern.web.teach.route;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.PostedForm;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.ClassStore;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.scoring.AssignmentTerms;

/**
 * A request that its route has admitted. What it looks up is always within the class.
 *
 * @param ids those in the address, in order
 */
public record ClassRequest(
    HttpServletRequest request,
    ClassStore teaching,
    Instant now,
    Account account,
    Classes.@Nullable Membership membership,
    List<Long> ids) {

  public Classroom room() {
    return Objects.requireNonNull(membership).room();
  }

  public boolean teaches() {
    return membership != null && membership.seat() == Member.Seat.INSTRUCTOR;
  }

  public PostedForm form() {
    return PostedForm.of(request);
  }

  /** Answers with the class locked and read anew, so that what the page checks stays true. */
  public HttpReply inTurn(ClassRoute.Handler page) {
    return teaching
        .classes()
        .inTurn(
            room().id(),
            () -> {
              Classes.Membership fresh =
                  teaching
                      .classes()
                      .find(room().id(), account.id())
                      .orElseThrow(
                          () -> HttpException.notFound("This is no longer one of your classes."));
              return page.handle(new ClassRequest(request, teaching, now, account, fresh, ids));
            });
  }

  /** The path of what this form makes. Sent again, it makes nothing and gives the same path. */
  public String once(Supplier<String> make) {
    return teaching.sentForms().once(PostedForm.hash(request), make);
  }

  /** A part of the query, or nothing. */
  public String query(String name) {
    return Objects.requireNonNullElse(request.getParameter(name), "");
  }

  /** The second id. A learner finds none that has yet to open. */
  public Assignment assignment() {
    return teaching
        .assignments()
        .find(room(), ids.get(1))
        .filter(found -> teaches() || hasOpened(found))
        .orElseThrow(() -> HttpException.notFound("This class has no such assignment."));
  }

  public List<Assignment> openedAssignments() {
    return teaching.assignments().of(room()).stream().filter(this::hasOpened).toList();
  }

  /** The third id. */
  public Member learner() {
    return teaching
        .members()
        .find(room().id(), ids.get(2))
        .filter(member -> member.seat() == Member.Seat.LEARNER)
        .orElseThrow(() -> HttpException.notFound("This class has no such learner."));
  }

  private boolean hasOpened(Assignment assignment) {
    return assignment.terms().phase(now) != AssignmentTerms.Phase.NOT_OPEN;
  }
}
