/**
 * Where a session's rows are. {@link Storage} holds one {@link TableRows} for each table: {@link
 * DerbyRows} in an ordinary session, and {@link MemoryRows} in the copies that grading fills with
 * generated data. It knows nothing of constraints or transactions.
 */
package org.lectern.grader.runtime.database.mysql.storage;
