package org.lectern.grader.runtime.database.syntax;

/** When a trigger runs. */
public record TriggerMoment(Timing timing, Event event) {
  /** Before or after the row is written. */
  public enum Timing {
    BEFORE,
    AFTER
  }

  /** What happens to the row. */
  public enum Event {
    INSERT,
    UPDATE,
    DELETE
  }

  @Override
  public String toString() {
    return timing + " " + event;
  }
}
