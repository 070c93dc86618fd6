/**
 * Internal. JavaScript as text. A {@link Script} is an answer cut into tokens, {@link SyntaxErrors}
 * rewords the parser's complaints, and {@link Mutants} changes a solution.
 */
package org.lectern.grader.javascript.source;
