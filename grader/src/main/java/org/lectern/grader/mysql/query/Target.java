package org.lectern.grader.mysql.query;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.mysql.catalog.Table;

/**
 * Where a table's values lie in the rows that a write works on.
 *
 * @param table null for a view or a derived table
 * @param idSlot where the stored row's id lies, or -1
 */
public record Target(String label, @Nullable Table table, int offset, int idSlot) {}
