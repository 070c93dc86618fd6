/**
 * Gives learners' code JDBC that behaves as MySQL's Connector/J does. The {@link JdbcServer} holds
 * the running code's copy of the {@link JdbcSample}, on any engine. Each JDBC object is a proxy
 * with a {@link JdbcHandler} that is named after its interface; a call that it does not handle
 * makes the answer unsupported. {@link TableChanges} describes the tables afterwards.
 */
package org.lectern.grader.runtime.database.jdbc;
