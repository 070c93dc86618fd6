/**
 * Turns a finding into words: the {@link SqlSummary} of what works and what differs, the {@link
 * DatasetEvidence}, and the {@link SqlAdvice}. A mistake is named only if one of the {@link
 * Repairs} makes the difference vanish, or the rows themselves show it.
 */
package org.lectern.grader.kind.sql.feedback;
