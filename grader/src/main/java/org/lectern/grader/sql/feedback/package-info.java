/**
 * Internal. Turns a finding into words: the {@link Summary} of what works and what differs, the
 * {@link Evidence}, and the {@link Advice}. A mistake is named only if one of the {@link Repairs}
 * makes the difference vanish, or the rows themselves show it.
 */
package org.lectern.grader.sql.feedback;
