/**
 * Internal. What a session keeps between statements: {@link State} has the catalog, the rows and
 * the AUTO_INCREMENT counters, and every change of a row goes through its {@link Transaction}.
 */
package org.lectern.grader.mysql.state;
