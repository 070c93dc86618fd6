/**
 * Runs SQL, and knows nothing of grading. A {@link Dialect} reads and writes SQL text, and an
 * {@link Engine} opens the {@link SqlSession}s that run it. Every engine uses the same {@code
 * syntax}, {@code catalog}, {@code value} and {@code error} types. The {@code registry} picks the
 * engine.
 */
package org.lectern.grader.runtime.database;
