/**
 * Runs answer and solution on the same inputs. A {@link MethodComparison} takes its {@link
 * ComparisonCases} from the {@link ValueShape} of each parameter, and shrinks what differs. An
 * {@link OutputComparison} does the same for programs that read and print.
 */
package org.lectern.grader.kind.shared.compare;
