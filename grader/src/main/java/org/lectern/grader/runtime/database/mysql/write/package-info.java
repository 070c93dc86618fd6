/**
 * Runs INSERT, REPLACE, UPDATE and DELETE, through {@link WriteStatements}. {@link RowRules} fits a
 * row to its table, and {@link RowWriter} stores it, checks its keys with {@link KeyLookup} and
 * follows foreign keys.
 */
package org.lectern.grader.runtime.database.mysql.write;
