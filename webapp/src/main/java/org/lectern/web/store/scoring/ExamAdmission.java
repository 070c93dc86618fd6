package org.lectern.web.store.scoring;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** While an exam holds a task, an answer to it goes to that exam or nowhere. */
public final class ExamAdmission {
  private ExamAdmission() {}

  /** Returns the running exam that an answer is for, or throws {@link AnswerRefusedException}. */
  static long choose(Map<Long, AssignmentTerms> own, Instant now, @Nullable Long page) {
    Map<Long, AssignmentTerms> holding = new TreeMap<>(own);
    holding.values().removeIf(terms -> !terms.holdsTasks(now));
    AssignmentTerms named = page == null ? null : holding.get(page);
    if (page != null && named != null) {
      requireRunning(named, now);
      return page;
    }
    List<Long> running =
        holding.entrySet().stream()
            .filter(each -> each.getValue().stage(now) == ExamStage.RUNNING)
            .map(Map.Entry::getKey)
            .toList();
    if (page == null && running.size() == 1) {
      return running.get(0);
    }
    if (page == null && running.isEmpty()) {
      holding.values().forEach(terms -> requireRunning(terms, now));
    }
    throw new AnswerRefusedException(
        "This is in an exam",
        "Until the exam's results are released, you can answer this only on the exam's page.");
  }

  /**
   * Where the last response counts, one that waited for a log-in until the release would be a
   * second guess, which the learner could submit or discard knowing the key.
   */
  public static void requireKeyUnseen(AssignmentTerms terms, Instant now) {
    ExamTerms exam = terms.exam();
    if (exam != null && exam.tellsNothing() && terms.stage(now) == ExamStage.RELEASED) {
      throw new AnswerRefusedException(
          "The results are released",
          "This response was not submitted before the exam's results were released. Show it to your instructor.");
    }
  }

  /** Throws {@link AnswerRefusedException} unless the learner's time is running. */
  public static void requireRunning(AssignmentTerms terms, Instant now) {
    ExamStage stage = terms.stage(now);
    if (stage == ExamStage.NOT_OPEN || stage == ExamStage.READY) {
      throw new AnswerRefusedException(
          "Start the exam first",
          "This is in an exam that you have not started. Open it under Classes.");
    }
    if (stage != ExamStage.RUNNING) {
      throw new AnswerRefusedException(
          "The exam is over",
          "Your exam ended on "
              + ClassTime.showExactly(terms.closes(), terms.zone())
              + ", so this was not accepted. What was saved before then is handed in.");
    }
  }
}
