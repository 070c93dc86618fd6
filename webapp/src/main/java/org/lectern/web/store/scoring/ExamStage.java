package org.lectern.web.store.scoring;

/** Where one learner is in an exam, at some moment. */
public enum ExamStage {
  NOT_OPEN,
  /** They can start. */
  READY,
  RUNNING,
  /** Their time is over, whether they started or not, and the results are still to come. */
  OVER,
  RELEASED;

  /** Whether the exam keeps its tasks closed, apart from its own page while it runs. */
  public boolean holdsTasks() {
    return this != NOT_OPEN && this != RELEASED;
  }
}
