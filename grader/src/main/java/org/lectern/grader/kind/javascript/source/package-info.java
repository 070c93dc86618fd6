/**
 * JavaScript as text. A {@link JavaScriptSource} is an answer cut into tokens, {@link SyntaxErrors}
 * rewords the parser's complaints, and {@link JavaScriptMutants} changes a solution.
 */
package org.lectern.grader.kind.javascript.source;
