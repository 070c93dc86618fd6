package org.lectern.grader.runtime.database.mysql.query;

import org.jspecify.annotations.Nullable;
import org.lectern.grader.runtime.database.catalog.TableDefinition;

/**
 * Where a table's values lie in the rows that a write works on.
 *
 * @param table null for a view or a derived table
 * @param idSlot where the stored row's id lies, or -1
 */
public record WriteTarget(String label, @Nullable TableDefinition table, int offset, int idSlot) {}
