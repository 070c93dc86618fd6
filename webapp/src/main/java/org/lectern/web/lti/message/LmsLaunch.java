package org.lectern.web.lti.message;

import org.jspecify.annotations.Nullable;
import org.lectern.web.store.lti.LmsCourseId;
import org.lectern.web.store.lti.LmsPerson;
import org.lectern.web.store.lti.LmsServices;
import org.lectern.web.store.people.ExternalIdentity;

/**
 * A launch that has passed every check.
 *
 * @param course its context is empty for a launch from outside any course
 * @param column the URL of the link's column in the gradebook, or empty
 * @param deepLink null unless the LMS asks for a link to be chosen
 */
public record LmsLaunch(
    String issuer,
    LmsCourseId course,
    String courseTitle,
    LmsPerson person,
    LinkTarget target,
    LmsServices services,
    String column,
    @Nullable DeepLinkSettings deepLink) {

  /** {@code data} must go back to the LMS unchanged. */
  public record DeepLinkSettings(String returnUrl, @Nullable String data, boolean takesColumn) {}

  public ExternalIdentity identity() {
    return new ExternalIdentity(issuer, person.subject());
  }
}
