package org.lectern.grader.java.compare;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.java.run.Mishap;
import org.lectern.grader.java.run.Outcome;

/** What one call did: its result, its arguments afterwards, and the rest of its outcome. */
record Observation(Snapshot result, Snapshot arguments, Outcome outcome) {
  /** Stands for a part that is not compared, or that the call never produced. */
  static final Snapshot NOTHING = new Snapshot.Atom("");

  @Nullable Mishap mishap() {
    return outcome.mishap();
  }
}
