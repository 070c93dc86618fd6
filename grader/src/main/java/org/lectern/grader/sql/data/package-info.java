/**
 * Internal. Small databases as values. A {@link Schema} knows which rows its tables let in, a
 * {@link Dataset} holds such rows, {@link Shrinker} makes a dataset as small and plain as a test
 * allows, and {@link Inserts} writes it as SQL.
 */
package org.lectern.grader.sql.data;
