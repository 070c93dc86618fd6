/**
 * Runs {@code dialect: derby}. A {@link DerbySession} gives the text to Derby itself, in a private
 * database with real tables. The search for a counterexample runs queries in a {@link
 * ViewDatabase}, where the tables are views over the generated rows.
 */
package org.lectern.grader.runtime.database.derby.engine;
