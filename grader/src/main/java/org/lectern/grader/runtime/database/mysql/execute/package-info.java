/**
 * {@link StatementExecutor} takes each statement of a session to the package that runs it, and sees
 * to what surrounds it: commits, the undoing of a failed statement, locks, and prepared statements.
 */
package org.lectern.grader.runtime.database.mysql.execute;
