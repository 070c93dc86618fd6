/**
 * Internal. When two outcomes count as the same. A {@link Comparer} follows one answer over many
 * datasets and reports each {@link Mismatch}; {@link ColumnOrder} finds which of the answer's
 * columns stands for which of the solution's, and {@link Pairing} matches up the rows.
 */
package org.lectern.grader.sql.compare;
