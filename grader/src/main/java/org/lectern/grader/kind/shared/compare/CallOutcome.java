package org.lectern.grader.kind.shared.compare;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.jvm.run.RunFailure;
import org.lectern.grader.runtime.jvm.run.RunOutcome;

/** What one call did: its result, its arguments afterwards, and the rest of its outcome. */
record CallOutcome(ValueSnapshot result, ValueSnapshot arguments, RunOutcome outcome) {
  /** Stands for a part that is not compared, or that the call never produced. */
  static final ValueSnapshot NOTHING = new ValueSnapshot.Atom("");

  @Nullable RunFailure failure() {
    return outcome.failure();
  }
}
