/**
 * Internal. Runs compiled code. The {@link Toolchain} makes a {@link Program} that has passed the
 * allow-list, each {@link Instance} of it has a class loader of its own, and a run ends in an
 * {@link Outcome}. {@link Members} finds the answer's counterpart of a member of the solution.
 */
package org.lectern.grader.java.run;
