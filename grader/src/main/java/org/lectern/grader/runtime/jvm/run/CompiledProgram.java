package org.lectern.grader.runtime.jvm.run;

import java.util.Map;

/**
 * Classes that have passed the allow-list and are metered.
 *
 * @param stateful whether one call can leave something behind for the next
 * @param callsMain whether its top-level statements call {@code main} themselves
 */
public record CompiledProgram(Map<String, byte[]> classes, boolean stateful, boolean callsMain) {
  /** Loads the classes anew, so that nothing is left of any earlier run. */
  public ProgramInstance load() {
    return load(Map.of());
  }

  /** Loads the classes together with trusted ones that use them. */
  public ProgramInstance load(Map<String, byte[]> companions) {
    return new ProgramInstance(this, companions);
  }
}
