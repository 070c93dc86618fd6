/**
 * Internal. Text to syntax tree. {@link Parser} is the way in. The {@link Lexer} cuts one statement
 * at a time into tokens, and a recursive-descent parser for each part of the grammar reads them
 * through {@link Tokens}. {@link Advice} turns a dead end into a sentence that a beginner can act
 * on.
 */
package org.lectern.grader.mysql.parse;
