package org.lectern.web.store.lti;

import org.lectern.web.store.database.StoreSql;

/** The parts of the store that serve LTI. None keeps anything in memory. */
public record LtiStore(
    Platforms platforms,
    LtiTickets tickets,
    LmsCourses courses,
    LmsMembers members,
    LmsColumns columns,
    LmsGrades grades) {

  public static LtiStore in(StoreSql sql) {
    return new LtiStore(
        new Platforms(sql),
        new LtiTickets(sql),
        new LmsCourses(sql),
        new LmsMembers(sql),
        new LmsColumns(sql),
        new LmsGrades(sql));
  }
}
