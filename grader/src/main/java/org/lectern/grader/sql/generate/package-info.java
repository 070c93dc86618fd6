/**
 * Internal. Makes up databases. {@link Generator} chooses the sort and size of each; a {@link
 * Draft} adds only rows that the schema lets in. Columns that are compared share a {@link Domain},
 * from which each database draws a small {@link Palette}, so that values meet, tie and repeat.
 * {@link Quantities} and {@link Texts} propose the values.
 */
package org.lectern.grader.sql.generate;
