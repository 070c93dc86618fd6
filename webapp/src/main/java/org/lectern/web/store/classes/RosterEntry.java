package org.lectern.web.store.classes;

/**
 * A learner on a roster: a name with the given name first, and an address in lower case. The
 * section, the student id and the username in the LMS are empty if the roster has none.
 */
public record RosterEntry(
    String name, String email, String section, String studentId, String username) {
  public RosterEntry(String name, String email) {
    this(name, email, "", "", "");
  }

  static RosterEntry of(Member member) {
    return new RosterEntry(
        member.name(), member.address(), member.section(), member.studentId(), member.username());
  }

  /** What this row leaves empty stays as the member has it, since it may have been set by hand. */
  RosterEntry over(Member member) {
    return new RosterEntry(
        name,
        email,
        section.isEmpty() ? member.section() : section,
        studentId.isEmpty() ? member.studentId() : studentId,
        username.isEmpty() ? member.username() : username);
  }
}
