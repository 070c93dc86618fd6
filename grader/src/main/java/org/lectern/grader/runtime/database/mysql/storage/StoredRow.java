package org.lectern.grader.runtime.database.mysql.storage;

import org.jspecify.annotations.Nullable;

/** A row, and the id that it keeps within its table. Nobody may change the array. */
public record StoredRow(long id, @Nullable Object[] values) {}
