package org.lectern.web.store.scoring;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one visitor may do with an item that is in assignments. A learner's own assignments apply to
 * them. Anyone else might be a learner who has logged out, so the strictest terms apply.
 *
 * @param own the visitor's terms in each of their own assignments, by its id
 * @param others the terms of the rest, each with its longest extension; none for an instructor
 * @param outsider whether the visitor is a learner of no class at all
 */
public record AssignmentAccess(
    Map<Long, AssignmentTerms> own, List<AssignmentTerms> others, boolean outsider) {
  /** The terms that keep the solution, explanation or key from the visitor for longest. */
  public Optional<AssignmentTerms> embargo(Instant now) {
    return (own.isEmpty() ? others : own.values())
        .stream()
            .filter(terms -> now.isBefore(terms.solutionsAt()))
            .max(Comparator.comparing(AssignmentTerms::solutionsAt));
  }

  /**
   * The time until which an outsider cannot answer, formatted for them. A limit on attempts would
   * mean nothing if a learner could log out and try more.
   */
  public Optional<String> reservedUntil(Instant now) {
    return others.stream()
        .filter(terms -> outsider && terms.limited() && terms.takesAnswers(now))
        .max(Comparator.comparing(AssignmentTerms::closes))
        .map(terms -> terms.show(terms.closes()));
  }

  /** Whether it matters on which assignment's page the visitor answers. */
  public boolean shared(Instant now) {
    List<Long> open = open(now);
    return open.size() > 1 && open.stream().anyMatch(this::limited);
  }

  /**
   * Throws {@link AnswerRefusedException} unless the visitor may answer now. Without a limit on
   * attempts they always may, and an answer that cannot count is practice.
   *
   * @param page the assignment on whose page they answer, if any
   * @param earlier the visitor's answers so far in an assignment, which must not change until this
   *     one is stored
   * @return the assignment that the answer is meant for, or null if it counts in any
   */
  public @Nullable Long admit(
      Instant now, @Nullable Long page, BiFunction<Long, AssignmentTerms, List<Attempt>> earlier) {
    if (own.values().stream().anyMatch(terms -> terms.holdsTasks(now))) {
      long exam = ExamAdmission.choose(own, now, page);
      AssignmentTerms terms = Objects.requireNonNull(own.get(exam));
      Optional<AnswerRefusedException> refusal =
          terms.limited() ? objection(terms, now, earlier.apply(exam, terms)) : Optional.empty();
      if (refusal.isPresent()) {
        throw refusal.get();
      }
      return exam;
    }
    if (heldByExam(now)) {
      throw new AnswerRefusedException(
          "Reserved for a class",
          "A class has this in an exam, so only learners in a class can submit it for now. If you are one, log in.");
    }
    Map<Long, AssignmentTerms> homework = new HashMap<>(own);
    homework.values().removeIf(terms -> terms.exam() != null);
    return new AssignmentAccess(homework, others, outsider).admitOutsideExams(now, page, earlier);
  }

  /** Whether an exam holds the item: the visitor's own, or anyone's if they are an outsider. */
  public boolean heldByExam(Instant now) {
    return (outsider ? others : own.values()).stream().anyMatch(terms -> terms.holdsTasks(now));
  }

  private @Nullable Long admitOutsideExams(
      Instant now, @Nullable Long page, BiFunction<Long, AssignmentTerms, List<Attempt>> earlier) {
    String until = reservedUntil(now).orElse(null);
    if (until != null) {
      throw new AnswerRefusedException(
          "Reserved for a class",
          "A class has this with a limit on attempts, so until "
              + until
              + " only learners in a class can submit it. If you are one, log in.");
    }
    Long meant = meant(now, page);
    if (meant != null && !limited(meant)) {
      return meant;
    }
    List<Map.Entry<Long, AssignmentTerms>> running =
        own.entrySet().stream()
            .filter(each -> meant == null || meant.equals(each.getKey()))
            .filter(each -> now.isBefore(each.getValue().solutionsAt()))
            .sorted(Comparator.comparing(each -> each.getValue().opens()))
            .toList();
    if (running.stream().anyMatch(each -> each.getValue().limited())) {
      List<Optional<AnswerRefusedException>> objections =
          running.stream()
              .map(
                  each ->
                      objection(
                          each.getValue(), now, earlier.apply(each.getKey(), each.getValue())))
              .toList();
      if (objections.stream().allMatch(Optional::isPresent)) {
        throw objections.get(0).orElseThrow();
      }
    }
    // An only assignment may be deleted and set again, and must then find its answers.
    return own.size() > 1 ? meant : null;
  }

  /** An attempt is used only where the learner can expect it. Null if none is taking answers. */
  private @Nullable Long meant(Instant now, @Nullable Long page) {
    List<Long> open = open(now);
    if (page != null && open.contains(page)) {
      return page;
    }
    Optional<Long> unlimited = open.stream().filter(id -> !limited(id)).findFirst();
    if (unlimited.isPresent() || open.isEmpty()) {
      return unlimited.orElse(null);
    }
    if (open.size() > 1 || (page != null && own.containsKey(page))) {
      throw new AnswerRefusedException(
          "Submit it in its assignment",
          "This is in more than one of your assignments, and an answer would use an attempt, so it"
              + " was not submitted. Under Classes, open the assignment that it is for, and submit it there.");
    }
    return open.get(0);
  }

  /** The ids of the visitor's own assignments that are taking answers. */
  private List<Long> open(Instant now) {
    return own.entrySet().stream()
        .filter(each -> each.getValue().exam() == null && each.getValue().takesAnswers(now))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private boolean limited(long assignment) {
    return Objects.requireNonNull(own.get(assignment)).limited();
  }

  private static Optional<AnswerRefusedException> objection(
      AssignmentTerms terms, Instant now, List<Attempt> attempts) {
    if (now.isBefore(terms.opens())) {
      return Optional.of(
          new AnswerRefusedException(
              "Not open yet",
              "This is in an assignment that opens on " + terms.show(terms.opens()) + "."));
    }
    Score score = Score.of(terms, Points.ZERO, attempts, ScoreOverride.NONE);
    if (!terms.limited() || score.used() + score.waiting() < terms.attempts()) {
      return Optional.empty();
    }
    return Optional.of(
        score.used() < terms.attempts()
            ? new AnswerRefusedException(
                "Wait for your verdict",
                "An answer that is still being graded may use your last attempt, so this one was not submitted.")
            : new AnswerRefusedException(
                "No attempts left",
                (terms.attempts() == 1
                        ? "You have used your one attempt"
                        : "You have used all " + terms.attempts() + " attempts")
                    + ", so this answer was not submitted. You can practise again from "
                    + terms.show(terms.solutionsAt())
                    + "."));
  }
}
