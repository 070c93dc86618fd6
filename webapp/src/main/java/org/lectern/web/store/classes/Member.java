package org.lectern.web.store.classes;

/**
 * Someone in a class.
 *
 * @param id the learner's id
 * @param name as the roster has it, or else the account
 * @param address as the roster has it, or else the account
 * @param section a learner's section, or the only one that an assistant sees; empty if none
 * @param studentId the school's number for a learner, or empty
 * @param username in the LMS, as the roster has it, or empty
 */
public record Member(
    long id,
    Seat seat,
    String name,
    String address,
    Presence presence,
    Listing listing,
    String section,
    String studentId,
    String username) {

  /** The names are stored. */
  public enum Seat {
    INSTRUCTOR,
    /** Sees work, marks and comments, and changes nothing else. */
    ASSISTANT,
    LEARNER,
    /** The class shows nothing of them, but keeps their work in case they come back. */
    REMOVED;

    public boolean staff() {
      return this == INSTRUCTOR || this == ASSISTANT;
    }
  }

  /** Whether there is an account behind the name. */
  public enum Presence {
    /** On the roster, but has not used their link yet. */
    EXPECTED,
    JOINED,
    /** The account is gone, and this is the class's record of its work. */
    DELETED
  }

  /** Whether the member is on the roster. */
  public enum Listing {
    ON_ROSTER,
    UNLISTED,
    /** Joined by the code, with the address of someone on the roster. Anyone can type that. */
    UNCONFIRMED
  }

  /**
   * The address to show or export, marked if it could be mistaken for that of someone on the
   * roster.
   */
  public String email() {
    return listing == Listing.UNCONFIRMED ? address + " (unconfirmed)" : address;
  }
}
