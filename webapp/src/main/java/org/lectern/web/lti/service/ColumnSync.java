package org.lectern.web.lti.service;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.lti.message.LinkTarget;
import org.lectern.web.lti.message.LmsException;
import org.lectern.web.lti.message.LmsJson;
import org.lectern.web.lti.message.LtiNames;
import org.lectern.web.store.classes.Assignment;
import org.lectern.web.store.lti.LmsColumns;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsServices;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.lti.Platform;
import org.lectern.web.store.people.ExternalIdentity;

/** Finds the gradebook's columns for a class's assignments, and makes those that were asked for. */
record ColumnSync(LtiStore lti, LmsClient client, Clock clock) {
  private static final String LIST = "application/vnd.ims.lis.v2.lineitemcontainer+json";
  private static final String ONE = "application/vnd.ims.lis.v2.lineitem+json";

  void run(LmsCourse course, List<Assignment> assignments) {
    long classId = course.room().id();
    LmsServices services = course.services();
    try {
      List<LmsColumns.LmsColumn> before = lti.columns().of(classId);
      List<LmsJson> listed =
          client.readAll(services.columnsScope(), services.columnsUrl(), LIST, page -> page);
      forgetDeleted(before, listed);
      for (Assignment assignment : assignments) {
        findOrMake(services, assignment, listed);
      }
      boolean expecting = clock.instant().isBefore(course.seekUntil());
      lti.courses()
          .columnsTried(classId, "", expecting ? Duration.ofMinutes(1) : Duration.ofDays(1));
    } catch (LmsException e) {
      lti.courses().columnsTried(classId, e.problem(), Duration.ofMinutes(2));
    }
  }

  /** A launch may spell a column's URL in another way, so one that takes its scores stays. */
  private void forgetDeleted(List<LmsColumns.LmsColumn> known, List<LmsJson> listed) {
    Set<String> urls = listed.stream().map(column -> column.text("id")).collect(Collectors.toSet());
    known.stream()
        .filter(column -> column.made() && !urls.contains(column.url()))
        .filter(
            column ->
                lti.grades().of(column.id()).stream()
                    .anyMatch(grade -> grade.problem().matches("(?s).* status (403|404|410)\\..*")))
        .forEach(lti.columns()::delete);
  }

  /** Looks first, so that a request whose reply was lost makes no second column. */
  private void findOrMake(LmsServices services, Assignment assignment, List<LmsJson> listed)
      throws LmsException {
    for (LmsJson column : listed) {
      // A link that now opens another assignment keeps its column's old resourceId.
      if (column.text("resourceId").equals(LinkTarget.resourceId(assignment))
          && lti.columns().of(assignment.classId()).stream()
              .noneMatch(known -> known.url().equals(column.text("id")))) {
        add(assignment, column);
      }
    }
    if (lti.columns().of(assignment.classId()).stream()
        .anyMatch(known -> known.assignment() == assignment.id() && !known.made())) {
      add(
          assignment,
          client
              .post(
                  LtiNames.MANAGE_COLUMNS,
                  services.columnsUrl(),
                  ONE,
                  LinkTarget.column(assignment))
              .json());
    }
  }

  private void add(Assignment assignment, LmsJson column) throws LmsException {
    if (!ExternalIdentity.fits(column.text("id"), Platform.MAX_URL)) {
      throw new LmsException("The LMS gave no valid URL for a column.", false);
    }
    lti.columns().add(assignment, column.text("id"));
  }
}
