package org.lectern.web.store.scoring;

/**
 * What an instructor chooses for an exam, beside its window.
 *
 * @param minutes how long a learner has from their start, or 0 for the whole window
 * @param code what a learner must type to start, or empty
 * @param networks the only networks from which it can be taken, set apart by spaces; or empty
 */
public record ExamSettings(int minutes, Feedback feedback, String code, String networks) {
  /** How much a verdict tells until the results are released. The names are stored. */
  public enum Feedback {
    ALL,
    RIGHT_OR_WRONG,
    NOTHING
  }
}
