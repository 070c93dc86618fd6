/**
 * JDBC for answers, as MySQL's Connector/J behaves. The {@link JdbcServer} holds the running code's
 * copy of the {@link JdbcSample}. Each JDBC object is a proxy, whose {@link JdbcHandler} are
 * answered by the class named after its interface; a call that none answers makes the answer
 * unsupported. {@link TableChanges} and {@link Dump} describe the tables afterwards.
 */
package org.lectern.grader.runtime.database.jdbc;
