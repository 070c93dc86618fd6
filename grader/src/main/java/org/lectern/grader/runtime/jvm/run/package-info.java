/**
 * Runs compiled code. The {@link Toolchain} makes a {@link CompiledProgram} that has passed the
 * allow-list, each {@link ProgramInstance} of it has a class loader of its own, and a run ends in a
 * {@link RunOutcome}. {@link MemberLookup} finds the answer's counterpart of a member of the
 * solution.
 */
package org.lectern.grader.runtime.jvm.run;
