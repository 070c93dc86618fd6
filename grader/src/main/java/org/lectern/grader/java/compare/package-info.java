/**
 * Internal. Runs answer and solution on the same inputs. A {@link MethodComparison} takes its
 * {@link Cases} from the {@link Shape} of each parameter, and shrinks what differs. An {@link
 * OutputComparison} does the same for programs that read and print.
 */
package org.lectern.grader.java.compare;
