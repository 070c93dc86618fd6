package org.lectern.web.teach.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.access.Visitor;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.HttpReply;
import org.lectern.web.http.JspView;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Member;
import org.lectern.web.store.lti.LmsColumns;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsGrade;
import org.lectern.web.store.lti.LmsMembers;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.Role;
import org.lectern.web.teach.route.ClassRequest;
import org.lectern.web.teach.route.SuccessNotice;

/**
 * The state of a class's grades and roster. Its buttons only ask; the work is done in the
 * background.
 */
public record LmsPage(LtiStore lti) {
  /** {@code strangers} are learners whom the LMS does not know, so that they get no grade there. */
  public record LmsView(
      LmsCourse course,
      String platform,
      List<AssignmentState> assignments,
      List<UnsentGrade> unsent,
      List<Member> strangers) {}

  /** How many of an assignment's scores the LMS has, and how many it has yet to get. */
  public record AssignmentState(
      Assignment assignment, boolean linked, boolean requested, long sent, long waiting) {}

  /** A score that the LMS has yet to get. */
  public record UnsentGrade(Member learner, Assignment assignment, LmsGrade grade) {}

  public HttpReply show(ClassRequest request) {
    LmsCourse course = lti.courses().of(request.room().id()).orElse(null);
    if (course == null) {
      return new JspView("teach/lms/unconnected", request.room());
    }
    long classId = request.room().id();
    Set<Long> known =
        lti.members().of(classId).stream()
            .map(LmsMembers.Known::learner)
            .collect(Collectors.toSet());
    List<Member> learners = request.teaching().members().of(classId, Member.Seat.LEARNER);
    Map<Long, Member> graded =
        learners.stream()
            .filter(one -> known.contains(one.id()))
            .collect(Collectors.toMap(Member::id, one -> one));
    List<LmsColumns.LmsColumn> columns = lti.columns().of(classId);
    List<AssignmentState> states = new ArrayList<>();
    List<UnsentGrade> unsent = new ArrayList<>();
    for (Assignment assignment : request.teaching().assignments().of(request.room())) {
      List<LmsColumns.LmsColumn> own =
          columns.stream().filter(column -> column.assignment() == assignment.id()).toList();
      List<LmsGrade> grades =
          own.stream()
              .flatMap(column -> lti.grades().of(column.id()).stream())
              .filter(grade -> graded.containsKey(grade.learner()))
              .toList();
      List<LmsGrade> waiting = grades.stream().filter(grade -> !grade.sent()).toList();
      waiting.forEach(
          grade ->
              unsent.add(
                  new UnsentGrade(
                      Objects.requireNonNull(graded.get(grade.learner())), assignment, grade)));
      states.add(
          new AssignmentState(
              assignment,
              own.stream().anyMatch(LmsColumns.LmsColumn::made),
              !own.isEmpty(),
              grades.stream().filter(grade -> grade.sent() && grade.points() != null).count(),
              waiting.size()));
    }
    return new JspView(
        "teach/lms/page",
        new LmsView(
            course,
            lti.platforms().find(course.id().platform()).map(Platform::name).orElse(""),
            states,
            unsent,
            learners.stream().filter(one -> !known.contains(one.id())).toList()));
  }

  public HttpReply act(ClassRequest request) {
    long classId = course(request).room().id();
    switch (request.form().required("action")) {
      case "roster" -> lti.courses().askForRoster(classId);
      case "grades" -> {
        lti.columns().of(classId).forEach(column -> lti.grades().sendAgain(column.id()));
        lti.courses().askForColumns(classId);
      }
      case "disconnect" -> {
        // Anyone else teaches here only through the LMS, and would be locked out.
        Visitor.of(request.http()).require(Role.INSTRUCTOR);
        lti.courses().disconnect(classId);
        return SuccessNotice.SAVED.showAt(request.room().path());
      }
      default -> throw HttpException.malformed("This page has no such action.");
    }
    return asked(request);
  }

  public HttpReply addColumn(ClassRequest request) {
    long classId = course(request).room().id();
    lti.columns().request(request.assignment());
    lti.courses().askForColumns(classId);
    return asked(request);
  }

  private static HttpReply asked(ClassRequest request) {
    return SuccessNotice.ASKED_LMS.showAt(request.room().path() + "/lms");
  }

  private LmsCourse course(ClassRequest request) {
    return lti.courses()
        .of(request.room().id())
        .orElseThrow(() -> HttpException.notFound("This class is not connected to an LMS."));
  }
}
