package org.lectern.grader.runtime.database.syntax;

/** A key of {@code ORDER BY} or {@code GROUP BY}. */
public record OrderKey(Span span, Expression expression, boolean descending) implements Node {}
