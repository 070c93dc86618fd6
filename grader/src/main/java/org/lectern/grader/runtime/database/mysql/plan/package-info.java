/**
 * Runs a compiled query as a tree of steps, which know rows and positions but no names. {@link
 * JoinStep} and {@link RowGrouper} match rows by their {@link MatchKeys}; {@link SetStep} and
 * {@link WindowStep} build on them. {@link WorkBudget} limits a statement's work.
 */
package org.lectern.grader.runtime.database.mysql.plan;
