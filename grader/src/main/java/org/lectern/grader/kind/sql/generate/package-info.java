/**
 * Generates datasets. {@link DatasetGenerator} chooses the shape and size of each; a {@link
 * DatasetBuilder} adds only rows that the schema accepts. Columns that are compared share a {@link
 * ColumnDomain}, from which each dataset draws a small {@link ValuePool}, so that values match, tie
 * and repeat. {@link QuantitySource} and {@link TextSource} propose the values.
 *
 * <p>{@link JoinGenerator} works from a statement's joins instead. It builds each {@link JoinedRow}
 * across all the tables at once, and has {@link ConditionSolver} meet or miss the conditions.
 */
package org.lectern.grader.kind.sql.generate;
