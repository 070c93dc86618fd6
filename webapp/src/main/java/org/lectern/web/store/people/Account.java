package org.lectern.web.store.people;

/**
 * A learner who has a name and can log in. Instructors are learners too.
 *
 * @param id the learner's id
 */
public record Account(long id, String email, String name, Role role) {

  public boolean instructor() {
    return role.includes(Role.INSTRUCTOR);
  }

  public boolean owner() {
    return role == Role.OWNER;
  }
}
