package org.lectern.grader.runtime.database;

/**
 * What grading must know of a dialect, and the words that feedback uses for it.
 *
 * @param product the database's name
 * @param limit the clause that keeps the first rows
 * @param begin the statement that starts a transaction
 * @param numbering what makes a column number its rows
 * @param concatenation how texts are joined
 * @param describe the statement that shows a table, without the table's name
 * @param otherDivision an operator that is easily taken for /
 * @param schemas whether tables are grouped in the schemas of one database, and not in databases
 * @param ungroupedColumns whether a query may select a column that it does not group by
 */
public record DialectTraits(
    String product,
    String limit,
    String begin,
    String numbering,
    String concatenation,
    String describe,
    String otherDivision,
    boolean schemas,
    boolean ungroupedColumns) {}
