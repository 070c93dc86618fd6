package org.lectern.web.lti;

import java.util.Optional;
import org.lectern.grader.course.Course;
import org.lectern.web.http.HttpException;
import org.lectern.web.http.UrlPaths;
import org.lectern.web.lti.message.LinkTarget;
import org.lectern.web.lti.message.LmsLaunch;
import org.lectern.web.store.Store;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.classes.Classes;
import org.lectern.web.store.classes.Classroom;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.people.Account;
import org.lectern.web.store.scoring.AssignmentTerms;

/** Applies a launch to the class of its course, and finds the page that its link opens. */
record LinkOpener(Course course, Store store) {
  /** Returns the page's path. */
  String open(LmsLaunch launch, Account account) {
    LtiStore lti = store.lti();
    Optional<Classroom> room = lti.courses().find(launch.course()).map(LmsCourse::room);
    if (room.isPresent()) {
      lti.members().arrive(room.get().id(), launch.person(), account.id());
      lti.courses().visited(room.get().id(), launch.services());
    }
    Optional<Classes.Membership> place =
        room.flatMap(own -> store.teaching().classes().find(own.id(), account.id()));
    LinkTarget target = launch.target();
    if (!target.course().isEmpty() && !target.course().equals(course.key())) {
      throw HttpException.notFound("This link is for a course that this site does not serve.");
    }
    if (!target.assignment().isEmpty()) {
      return assignment(launch, place.orElseThrow(() -> outside(room.isPresent())));
    }
    if (!target.lesson().isEmpty()) {
      return "/lessons/" + UrlPaths.encode(target.lesson());
    }
    return place.map(own -> own.room().path()).orElse("/");
  }

  private String assignment(LmsLaunch launch, Classes.Membership place) {
    Assignment assignment =
        store.teaching().assignments().of(place.room()).stream()
            .filter(each -> launch.target().assignment().equals("" + each.id()))
            .findFirst()
            .orElseThrow(
                () ->
                    HttpException.notFound(
                        "This link's assignment was deleted, or the link was copied from another course. An instructor must choose the link's content again in the LMS."));
    if (!launch.column().isEmpty()) {
      store.lti().columns().add(assignment, launch.column());
    }
    boolean early =
        assignment.terms().phase(store.clock().instant()) == AssignmentTerms.Phase.NOT_OPEN;
    return early && !place.seat().staff() ? place.room().path() : assignment.path();
  }

  private static HttpException outside(boolean connected) {
    return new HttpException(
        403,
        "You cannot open this assignment",
        connected
            ? "The LMS says that you are neither a learner nor an instructor in this course."
            : "This course has no class in Lectern yet. Its instructor must open a link to Lectern first.");
  }
}
