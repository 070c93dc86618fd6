/**
 * Looks for data on which an answer and the {@link SqlSolution} differ. The {@link DatasetSuite}
 * keeps generated datasets with the solution's outcomes; a {@link DatasetSearch} runs one answer on
 * them, and shrinks what it finds to a {@link FailingDataset}.
 */
package org.lectern.grader.kind.sql.search;
