/**
 * The steps that a query is lowered to, which know rows and positions but no names. {@link
 * JoinStep} and {@link RowGrouper} hand their matching to Derby, by the texts of {@link MatchKeys};
 * {@link SetStep}, {@link RowSorter} and {@link WindowStep} build on them. {@link WorkBudget}
 * counts what a statement spends.
 */
package org.lectern.grader.runtime.database.mysql.plan;
