/**
 * Text to syntax tree. {@link MySqlParser} is the way in. The {@link SqlLexer} cuts one statement
 * at a time into tokens, and a recursive-descent parser for each part of the grammar reads them
 * through {@link TokenCursor}. {@link SyntaxAdvice} turns a dead end into a sentence that a
 * beginner can act on.
 */
package org.lectern.grader.runtime.database.mysql.parse;
