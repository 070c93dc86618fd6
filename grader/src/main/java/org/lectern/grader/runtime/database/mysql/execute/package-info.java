/**
 * Runs a session's statements. {@link StatementExecutor} passes each to the package for its type,
 * and handles commits, the rollback of a failed statement, locks, and prepared statements.
 */
package org.lectern.grader.runtime.database.mysql.execute;
