/**
 * The records that {@code Grader} returns, and with it the library's public API. A learner's
 * mistake is a {@link Verdict} or a {@link Failure}, never an exception.
 */
package org.lectern.grader.verdict;
