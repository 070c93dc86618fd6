package org.lectern.web.store.classes;

/**
 * Someone in a class.
 *
 * @param id the learner's id
 * @param name as the roster has it, or else the account
 * @param hasPassword false until an account that a roster made has been taken up
 */
public record Member(long id, Seat seat, String name, String email, boolean hasPassword) {

  /** The names are stored. */
  public enum Seat {
    INSTRUCTOR,
    LEARNER,
    /** On the roster with an account of their own. The class sees nothing until they accept. */
    INVITED
  }
}
