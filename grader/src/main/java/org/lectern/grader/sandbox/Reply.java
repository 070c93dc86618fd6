package org.lectern.grader.sandbox;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lectern.grader.verdict.Failure;
import org.lectern.grader.verdict.Position;
import org.lectern.grader.verdict.Status;

/** How a {@link Request} ended: with its result, or with the reason why there is none. */
public sealed interface Reply<R> {
  /** The result, or else what {@code failed} makes of the failure, whose detail goes to the log. */
  R orElse(Function<Failure, R> failed);

  /** This reply for the exercise's author, with any detail in its message. */
  default Reply<R> withDetail() {
    return this instanceof Stopped<R> stopped && !stopped.detail().isEmpty()
        ? new Stopped<>(stopped.status(), stopped.message() + " " + stopped.detail())
        : this;
  }

  record Done<R>(R result) implements Reply<R> {
    @Override
    public R orElse(Function<Failure, R> failed) {
      return result;
    }
  }

  /**
   * The work could not be finished.
   *
   * @param detail what is wrong with the exercise, which can quote its solution; or empty
   */
  record Stopped<R>(Status status, String message, String detail, @Nullable Position position)
      implements Reply<R> {
    public Stopped(Status status, String message) {
      this(status, message, "", null);
    }

    @Override
    public R orElse(Function<Failure, R> failed) {
      if (!detail.isEmpty()) {
        System.getLogger(Reply.class.getName())
            .log(System.Logger.Level.WARNING, message + " " + detail);
      }
      return failed.apply(new Failure(status, message, position));
    }
  }
}
