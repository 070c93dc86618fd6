package org.lectern.web.store.classes;

import java.util.Objects;
import org.lectern.web.store.scoring.AssignmentTerms;
import org.lectern.web.store.scoring.ExamSettings;
import org.lectern.web.store.scoring.ExamStage;
import org.lectern.web.store.scoring.ExamTerms;

/**
 * An exam as it binds one learner now. It holds its tasks from its opening until its results are
 * released.
 *
 * @param terms the learner's own
 */
public record ExamHold(
    long assignment, long classId, String title, AssignmentTerms terms, ExamStage stage) {
  public ExamTerms exam() {
    return Objects.requireNonNull(terms.exam());
  }

  public boolean running() {
    return stage == ExamStage.RUNNING;
  }

  public ExamSettings.Feedback feedback() {
    return exam().settings().feedback();
  }

  public String path() {
    return "/classes/" + classId + "/assignments/" + assignment;
  }
}
