package org.lectern.web.store;

import org.jspecify.annotations.Nullable;

/**
 * A learner who has a name and can log in. Instructors are learners too.
 *
 * @param id the learner's id
 * @param hasPassword false for an account that a roster made, until its link is used
 * @param invitedBy the instructor whose roster made it, while it has no password
 */
public record Account(
    long id, String email, String name, Role role, boolean hasPassword, @Nullable Long invitedBy) {

  public boolean instructor() {
    return role.includes(Role.INSTRUCTOR);
  }

  public boolean owner() {
    return role == Role.OWNER;
  }

  /**
   * Whether this instructor's roster made the account. Anyone can type any address into a roster,
   * so for every other account a roster is only an invitation, which its holder must accept.
   */
  public boolean madeBy(long instructor) {
    return invitedBy != null && invitedBy == instructor;
  }
}
