/**
 * Internal. {@link Writes} runs the statements that change rows. {@link RowRules} fits a row to its
 * table, and {@link RowWriter} stores it, checking keys with {@link Keys} and following foreign
 * keys.
 */
package org.lectern.grader.mysql.write;
