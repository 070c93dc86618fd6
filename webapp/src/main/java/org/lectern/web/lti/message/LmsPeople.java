package org.lectern.web.lti.message;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.web.store.Identity;
import org.lectern.web.store.lti.LmsPerson;
import org.lectern.web.store.lti.LmsRole;

/** Reads a person from a launch or from a roster, which use the same names but for the id. */
public final class LmsPeople {
  private static final String IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership";

  private LmsPeople() {}

  public static LmsPerson read(String subject, LmsJson person, List<String> roles) {
    String name = Identity.tidy(person.text("name"));
    return new LmsPerson(
        subject,
        shortened(
            name.isEmpty() ? person.text("given_name") + " " + person.text("family_name") : name),
        Identity.email(person.text("email")).orElse(""),
        role(roles));
  }

  /** A name or a title that fits the store. */
  public static String shortened(String text) {
    String tidy = Identity.tidy(text);
    return tidy.substring(0, Math.min(tidy.length(), Identity.MAX_NAME)).strip();
  }

  /**
   * Only roles in the course count, so a teacher of the school may be a learner here. Canvas gives
   * an assistant the role of instructor too. Moodle's rosters use the short names.
   */
  private static LmsRole role(List<String> roles) {
    Set<String> own =
        roles.stream()
            .map(
                role ->
                    role.startsWith(IN_COURSE + "#") || role.startsWith(IN_COURSE + "/")
                        ? role.substring(IN_COURSE.length() + 1)
                        : role)
            .collect(Collectors.toSet());
    if (own.stream()
        .anyMatch(role -> role.matches("(Instructor#)?(TeachingAssistant\\w*|Grader)"))) {
      return LmsRole.ASSISTANT;
    }
    if (own.contains("Instructor")) {
      return LmsRole.INSTRUCTOR;
    }
    return own.stream().anyMatch(role -> role.matches("Learner(#\\w+)?"))
        ? LmsRole.LEARNER
        : LmsRole.NONE;
  }
}
