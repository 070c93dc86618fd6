package org.lectern.web.store.classes;

/** How much of their own answer a learner may see now, because of an exam. */
public enum AnswerDisclosure {
  ALL,
  /** The answer, and whether it is right. */
  RIGHT_OR_WRONG,
  /** The answer without its verdict. */
  NO_VERDICT,
  /** Only that there is an answer. */
  CLOSED;

  public boolean showsVerdict() {
    return this == ALL || this == RIGHT_OR_WRONG;
  }
}
