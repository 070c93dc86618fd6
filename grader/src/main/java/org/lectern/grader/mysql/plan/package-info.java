/**
 * Internal. The steps that a query is lowered to, which know rows and positions but no names.
 * {@link JoinStep} and {@link Groups} hand their matching to Derby, by the texts of {@link Keys};
 * {@link SetStep}, {@link Ordering} and {@link WindowStep} build on them. {@link Work} counts what
 * a statement spends.
 */
package org.lectern.grader.mysql.plan;
