/**
 * Parses SQL text into a syntax tree. {@link MySqlParser} is the entry point. {@link SqlLexer}
 * splits a statement into tokens, and a recursive-descent parser for each part of the grammar reads
 * them through {@link TokenCursor}. {@link SyntaxAdvice} writes errors that a beginner can act on.
 */
package org.lectern.grader.runtime.database.mysql.parse;
