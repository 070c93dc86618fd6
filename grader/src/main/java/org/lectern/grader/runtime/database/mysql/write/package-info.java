/**
 * {@link WriteStatements} runs the statements that change rows. {@link RowRules} fits a row to its
 * table, and {@link RowWriter} stores it, checking keys with {@link KeyLookup} and following
 * foreign keys.
 */
package org.lectern.grader.runtime.database.mysql.write;
