package org.lectern.grader.runtime.database.syntax;

import org.jspecify.annotations.Nullable;

/** The name of a table or view. */
public record TableName(Span span, @Nullable String database, String name) implements Node {}
