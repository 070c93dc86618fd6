/**
 * Makes up databases. {@link DatasetGenerator} chooses the sort and size of each; a {@link
 * DatasetBuilder} adds only rows that the schema lets in. Columns that are compared share a {@link
 * ColumnDomain}, from which each database draws a small {@link ValuePool}, so that values meet, tie
 * and repeat. {@link QuantitySource} and {@link TextSource} propose the values.
 */
package org.lectern.grader.kind.sql.generate;
