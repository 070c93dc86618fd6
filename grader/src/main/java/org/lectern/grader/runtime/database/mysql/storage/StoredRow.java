package org.lectern.grader.runtime.database.mysql.storage;

import org.jspecify.annotations.Nullable;

/** A row, and its id within its table. Callers must not change the array. */
public record StoredRow(long id, @Nullable Object[] values) {}
