package org.lectern.grader.runtime.database.catalog;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.syntax.ProgramKind;
import org.lectern.grader.runtime.database.syntax.Statement;
import org.lectern.grader.runtime.database.value.DateTime;

/**
 * A scheduled event. It is recorded, and never runs.
 *
 * @param preserved whether it has ON COMPLETION PRESERVE
 */
public record EventDefinition(
    String database,
    String name,
    Origin origin,
    Schedule schedule,
    boolean preserved,
    boolean enabled,
    String comment,
    Statement body)
    implements StoredProgram {
  /**
   * When it would run.
   *
   * @param every the amount of its interval as SQL, such as 2 or '1:30', or null to run once
   */
  public record Schedule(
      @Nullable String every, @Nullable String unit, DateTime starts, @Nullable DateTime ends) {}

  @Override
  public ProgramKind kind() {
    return ProgramKind.EVENT;
  }
}
