/**
 * Stores a session's rows. {@link Storage} holds one {@link TableRows} for each table: {@link
 * MemoryRows} on the heap, or {@link DerbyRows} in a session made by {@code storedCopy}. It knows
 * nothing of constraints or transactions.
 */
package org.lectern.grader.runtime.database.mysql.storage;
