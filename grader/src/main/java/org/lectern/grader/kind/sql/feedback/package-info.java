/**
 * Writes the feedback on a failing dataset: the {@link SqlSummary} of what works and what differs,
 * the {@link DatasetEvidence}, and the {@link SqlAdvice}. A mistake is named only if one of the
 * {@link Repairs} makes the answer right, or the rows themselves show it.
 */
package org.lectern.grader.kind.sql.feedback;
