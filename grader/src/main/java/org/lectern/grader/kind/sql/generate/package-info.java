/**
 * Generates datasets. {@link DatasetGenerator} chooses the shape and size of each; a {@link
 * DatasetBuilder} adds only rows that the schema accepts. Columns that are compared share a {@link
 * ColumnDomain}, from which each dataset draws a small {@link ValuePool}, so that values match, tie
 * and repeat. {@link QuantitySource} and {@link TextSource} propose the values.
 */
package org.lectern.grader.kind.sql.generate;
