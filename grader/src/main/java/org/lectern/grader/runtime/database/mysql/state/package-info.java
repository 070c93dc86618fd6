/**
 * Keeps a session's state between statements. {@link SessionState} has the catalog, the rows and
 * the AUTO_INCREMENT counters, and every change of a row goes through its {@link Transaction}.
 */
package org.lectern.grader.runtime.database.mysql.state;
