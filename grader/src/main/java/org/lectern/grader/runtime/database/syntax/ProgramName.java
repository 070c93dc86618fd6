package org.lectern.grader.runtime.database.syntax;

import org.jspecify.annotations.Nullable;

/** The name of a stored program. */
public record ProgramName(Span span, ProgramKind kind, @Nullable String database, String name)
    implements Node {}
