/**
 * Runs CREATE, ALTER, RENAME and DROP, through {@link DefinitionStatements}. {@link TableBuilder}
 * builds and checks a table, and {@link TableFiller} copies rows into it. An altered table is a new
 * one, so a failure leaves the old one untouched.
 */
package org.lectern.grader.runtime.database.mysql.define;
