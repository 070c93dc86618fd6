/**
 * The syntax tree of MySQL. {@link Statement} and {@link Expression} are the two sealed roots;
 * {@link Query}, {@link Write}, {@link Definition} and {@link Command} are the four sorts of
 * statement. Every {@link Node} knows its {@link Span} in the typed text and can be walked.
 */
package org.lectern.grader.runtime.database.syntax;
