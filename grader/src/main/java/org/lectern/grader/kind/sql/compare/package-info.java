/**
 * Compares an answer's rows with the solution's. An {@link OutcomeComparer} follows one answer over
 * many datasets and reports each {@link RowMismatch}; {@link ColumnOrder} finds which of the
 * answer's columns stands for which of the solution's, and {@link RowPairing} matches up the rows.
 */
package org.lectern.grader.kind.sql.compare;
