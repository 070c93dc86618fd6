/**
 * Small databases as values. A {@link Schema} knows which rows its tables let in, a {@link Dataset}
 * holds such rows, {@link DatasetShrinker} makes a dataset as small and plain as a test allows, and
 * {@link DatasetScript} writes it as SQL.
 */
package org.lectern.grader.kind.sql.data;
