/**
 * Internal. JDBC for answers, as MySQL's Connector/J behaves. The {@link Server} holds the running
 * code's copy of the {@link Sample}. Each JDBC object is a proxy, whose {@link Calls} are answered
 * by the class named after its interface; a call that none answers makes the answer unsupported.
 * {@link Changes} and {@link Dump} describe the tables afterwards.
 */
package org.lectern.grader.java.jdbc;
