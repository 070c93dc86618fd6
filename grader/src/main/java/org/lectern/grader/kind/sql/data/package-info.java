/**
 * Holds test data in memory. A {@link Schema} knows which rows its tables accept, a {@link Dataset}
 * holds such rows, {@link DatasetShrinker} makes a dataset as small and plain as a test allows, and
 * {@link DatasetScript} writes it as SQL.
 */
package org.lectern.grader.kind.sql.data;
