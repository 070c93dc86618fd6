/**
 * Defines the syntax tree of SQL. {@link Statement} and {@link Expression} are the sealed roots;
 * {@link Query}, {@link Write}, {@link Definition}, {@link Command} and {@link ProgramStatement}
 * are the types of statement. Every {@link Node} knows its {@link Span} in the source text and can
 * be walked.
 */
package org.lectern.grader.runtime.database.syntax;
