package org.lectern.web.lti.service;

import java.time.Duration;
import java.util.List;
import org.lectern.web.lti.message.LmsException;
import org.lectern.web.lti.message.LmsJson;
import org.lectern.web.lti.message.LmsPeople;
import org.lectern.web.lti.message.LtiNames;
import org.lectern.web.store.lti.LmsCourse;
import org.lectern.web.store.lti.LmsPerson;
import org.lectern.web.store.lti.LtiStore;
import org.lectern.web.store.people.ExternalIdentity;

/** Reads a course's roster by Names and Role Provisioning Services 2.0. */
record RosterSync(LtiStore lti, LmsClient client) {
  private static final String TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

  void run(LmsCourse course) {
    long classId = course.room().id();
    try {
      List<LmsPerson> people =
          client
              .readAll(
                  LtiNames.READ_ROSTER,
                  course.services().rosterUrl(),
                  TYPE,
                  page -> page.get("members"))
              .stream()
              .filter(
                  member ->
                      ExternalIdentity.fits(member.text("user_id"), ExternalIdentity.MAX_SUBJECT))
              .map(RosterSync::person)
              .toList();
      if (people.isEmpty()) {
        throw new LmsException(
            "The LMS's roster is empty, so Lectern has left the class as it is.", false);
      }
      lti.members().follow(classId, people);
      lti.courses().rosterTried(classId, "", Duration.ofDays(1));
    } catch (LmsException e) {
      lti.courses().rosterTried(classId, e.problem(), Duration.ofMinutes(15));
    }
  }

  private static LmsPerson person(LmsJson member) {
    boolean active = member.text("status").isEmpty() || member.text("status").equals("Active");
    return LmsPeople.read(
        member.text("user_id"), member, active ? member.texts("roles") : List.of());
  }
}
