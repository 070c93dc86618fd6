package org.lectern.grader.sandbox;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.kind.ConsoleEntry;
import org.lectern.grader.kind.Judge;
import org.lectern.grader.runtime.http.SiteVisit;
import org.lectern.grader.verdict.Output;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;
import org.lectern.grader.verdict.Verdict;

/** What a worker sends back. */
public sealed interface Reply {
  /** The worker has started. */
  record Ready() implements Reply {}

  /** The exercise is prepared, and the learner's time starts now. */
  record Started() implements Reply {}

  /** Where the answer is, in case the worker gets no further. */
  record Busy(Judge.@Nullable Spot spot) implements Reply {}

  record Graded(Verdict verdict) implements Reply {}

  record Ran(Output output) implements Reply {}

  record Reviewed(Judge.Review review) implements Reply {}

  record Visited(SiteVisit.Result result) implements Reply {}

  record Taken(ConsoleEntry.Result result) implements Reply {}

  /**
   * The work could not be finished.
   *
   * @param detail what is wrong with the exercise, which can quote its solution; or empty
   */
  record Stopped(Status status, String message, String detail, @Nullable Position position)
      implements Reply {
    public Stopped(Status status, String message) {
      this(status, message, "");
    }

    public Stopped(Status status, String message, String detail) {
      this(status, message, detail, null);
    }
  }

  /** This reply for the exercise's author, with any detail in its message. */
  default Reply withDetail() {
    return this instanceof Stopped stopped && !stopped.detail().isEmpty()
        ? new Stopped(stopped.status(), stopped.message() + " " + stopped.detail())
        : this;
  }
}
