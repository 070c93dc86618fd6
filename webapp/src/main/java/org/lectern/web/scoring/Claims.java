package org.lectern.web.scoring;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The assignments that hold one exercise or question, as they bear on one visitor. A learner goes
 * by their own. Anyone else might be a learner who has logged out, and goes by the strictest.
 *
 * @param own the visitor's terms in each of their own assignments
 * @param others the terms of the rest, each with its longest extension; none for an instructor
 */
public record Claims(List<Terms> own, List<Terms> others) {

  /** The terms that keep the solution, explanation or key from the visitor for longest. */
  public Optional<Terms> embargo(Instant now) {
    return longest(own.isEmpty() ? others : own, now);
  }

  /**
   * The terms that keep a visitor who has no such assignment from answering. A limit on attempts
   * would mean nothing if a guest could try more.
   */
  public Optional<Terms> reserved(Instant now) {
    return own.isEmpty()
        ? longest(others.stream().filter(Terms::limited).toList(), now)
        : Optional.empty();
  }

  /**
   * Throws {@link NotAccepted} unless the visitor may answer now. Without a limit on attempts they
   * always may, and an answer that cannot count is practice.
   *
   * @param earlier the visitor's answers so far, which must not change until this one is stored
   */
  public void admit(Instant now, Supplier<List<Attempt>> earlier) {
    Terms reserved = reserved(now).orElse(null);
    if (reserved != null) {
      throw new NotAccepted(
          "Reserved for a class",
          "A class has this with a limit on attempts, so nobody else can submit it until "
              + reserved.show(reserved.solutionsAt())
              + ". If it is your class, log in.");
    }
    List<Terms> running = own.stream().filter(terms -> now.isBefore(terms.solutionsAt())).toList();
    if (running.stream().noneMatch(Terms::limited)) {
      return;
    }
    List<Attempt> attempts = earlier.get();
    List<Optional<NotAccepted>> objections =
        running.stream()
            .sorted(Comparator.comparing(Terms::opens))
            .map(terms -> objection(terms, now, attempts))
            .toList();
    if (objections.stream().allMatch(Optional::isPresent)) {
      throw objections.get(0).orElseThrow();
    }
  }

  private static Optional<NotAccepted> objection(Terms terms, Instant now, List<Attempt> attempts) {
    if (now.isBefore(terms.opens())) {
      return Optional.of(
          new NotAccepted(
              "Not open yet",
              "This is in an assignment that opens on " + terms.show(terms.opens()) + "."));
    }
    Score score = Score.of(terms, Points.ZERO, attempts, Mark.NONE);
    if (!terms.limited() || score.used() + score.waiting() < terms.attempts()) {
      return Optional.empty();
    }
    return Optional.of(
        score.used() < terms.attempts()
            ? new NotAccepted(
                "Wait for your verdict",
                "An answer that is still being graded may use your last attempt, so this one was not submitted.")
            : new NotAccepted(
                "No attempts left",
                (terms.attempts() == 1
                        ? "You have used your one attempt"
                        : "You have used all " + terms.attempts() + " attempts")
                    + ", so this answer was not submitted. You can practise again from "
                    + terms.show(terms.solutionsAt())
                    + "."));
  }

  private static Optional<Terms> longest(List<Terms> all, Instant now) {
    return all.stream()
        .filter(terms -> now.isBefore(terms.solutionsAt()))
        .max(Comparator.comparing(Terms::solutionsAt));
  }
}
