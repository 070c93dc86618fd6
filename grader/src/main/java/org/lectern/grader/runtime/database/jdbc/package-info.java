/**
 * Gives learners' code JDBC. The {@link JdbcServer} holds the running code's copy of the {@link
 * JdbcSample}, and {@link TableChanges} describes the tables afterwards. Each JDBC object that code
 * holds is a proxy.
 *
 * <p>{@link MySqlBackend} behaves as MySQL's Connector/J does, with a {@link JdbcHandler} that is
 * named after each interface; a call that it does not handle makes the answer unsupported. {@link
 * DerbyBackend} has Derby's own driver, to which {@link DerbyHandler} passes each call.
 */
package org.lectern.grader.runtime.database.jdbc;
