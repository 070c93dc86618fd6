/**
 * Holds the results that {@code Grader} returns, which are part of the public API. A learner's
 * mistake is a {@link Verdict} or a {@link Failure}, never an exception.
 */
package org.lectern.grader.verdict;
