package org.lectern.web.store.lti;

/** What someone is in one course of an LMS. The names are stored. */
public enum LmsRole {
  INSTRUCTOR,
  ASSISTANT,
  LEARNER,
  /** An observer, a guest, or someone who has left. */
  NONE;

  public boolean staff() {
    return this == INSTRUCTOR || this == ASSISTANT;
  }
}
