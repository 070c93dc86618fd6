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
import org.lectern.web.store.classes.GradeChange;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.scoring.AssignmentTerms;

/**
 * A request from someone whom its route allows. Its lookups never leave the class.
 *
 * @param ids those in the address, in order
 */
public record ClassRequest(
    HttpServletRequest http,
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

  /** Whether the visitor is an instructor or an assistant of the class. */
  public boolean staff() {
    return membership != null && membership.seat().staff();
  }

  /** The learners whom the visitor may see, by name. */
  public List<Member> learners() {
    return teaching.members().learners(room());
  }

  /** Adds to the grade log, unless the two values are equal. Use it on a {@link #locked} page. */
  public void log(
      GradeChange.Type type,
      Assignment assignment,
      @Nullable Long learner,
      String task,
      String before,
      String after) {
    teaching
        .gradeLog()
        .add(
            room().id(),
            new GradeChange(
                now,
                GradeChange.authorOf(account),
                type,
                assignment.title(),
                learner,
                task,
                before,
                after));
  }

  public PostedForm form() {
    return PostedForm.of(http);
  }

  /** Runs the page with the class locked and read again, so that what it checks stays true. */
  public HttpReply locked(ClassRoute.ClassPage page) {
    return teaching
        .classes()
        .inTurn(
            room().id(),
            () -> {
              Classes.Membership fresh =
                  teaching
                      .classes()
                      .find(room().id(), account.id())
                      .filter(found -> found.seat() == Objects.requireNonNull(membership).seat())
                      .orElseThrow(
                          () -> HttpException.notFound("This is no longer one of your classes."));
              return page.handle(new ClassRequest(http, teaching, now, account, fresh, ids));
            });
  }

  /** Creates something once for each form, and returns its path, also if the form is repeated. */
  public String once(Supplier<String> make) {
    return teaching.sentForms().once(PostedForm.hash(http), make);
  }

  /** A query parameter, or an empty string. */
  public String query(String name) {
    return Objects.requireNonNullElse(http.getParameter(name), "");
  }

  /** The assignment that the second id names. A learner gets a 404 until it opens. */
  public Assignment assignment() {
    return teaching
        .assignments()
        .find(room(), ids.get(1))
        .filter(found -> staff() || hasOpened(found))
        .orElseThrow(() -> HttpException.notFound("This class has no such assignment."));
  }

  public List<Assignment> openedAssignments() {
    return teaching.assignments().of(room()).stream().filter(this::hasOpened).toList();
  }

  /** The learner that the third id names. */
  public Member learner() {
    return learner(ids.get(2));
  }

  /** A learner whom the visitor may see. */
  public Member learner(long id) {
    return teaching
        .members()
        .find(room().id(), id)
        .filter(room()::includes)
        .orElseThrow(() -> HttpException.notFound("This class has no such learner."));
  }

  private boolean hasOpened(Assignment assignment) {
    return assignment.terms().phase(now) != AssignmentTerms.Phase.NOT_OPEN;
  }
}
