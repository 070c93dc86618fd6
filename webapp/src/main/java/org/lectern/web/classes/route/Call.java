package org.lectern.web.classes.route;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.web.http.Form;
import org.lectern.web.http.Rejection;
import org.lectern.web.scoring.Terms;
import org.lectern.web.store.Account;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.classes.Teaching;

/**
 * A request that its route has admitted. What it looks up is always within the class.
 *
 * @param ids those in the address, in order
 */
public record Call(
    HttpServletRequest request,
    Teaching teaching,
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

  public Form form() {
    return Form.of(request);
  }

  /** Answers with the class locked and read anew, so that what the page checks stays true. */
  public Reply inTurn(Function<Call, Reply> page) {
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
                          () -> Rejection.notFound("This is no longer one of your classes."));
              return page.apply(new Call(request, teaching, now, account, fresh, ids));
            });
  }

  /** The path of what this form makes. Sent again, it makes nothing and gives the same path. */
  public String once(Supplier<String> make) {
    return teaching.sentForms().once(Form.hash(request), make);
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
        .orElseThrow(() -> Rejection.notFound("This class has no such assignment."));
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
        .orElseThrow(() -> Rejection.notFound("This class has no such learner."));
  }

  private boolean hasOpened(Assignment assignment) {
    return assignment.terms().phase(now) != Terms.Phase.NOT_OPEN;
  }
}
