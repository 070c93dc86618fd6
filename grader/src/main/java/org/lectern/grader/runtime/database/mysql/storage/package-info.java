/**
 * Stores a session's rows, in Derby or on the heap. {@link Storage} holds a {@link TableRows} for
 * each table: a {@link TableSnapshot}, which sessions share, and the session's own changes. In
 * Derby both are {@link PagedRows} in a {@link PageStore}. It knows nothing of constraints or
 * transactions.
 */
package org.lectern.grader.runtime.database.mysql.storage;
