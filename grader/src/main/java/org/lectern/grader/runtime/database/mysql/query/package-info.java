/**
 * Resolves the names and types of a query and lowers it to the steps of the plan package. {@link
 * QueryCompiler} is the way in. {@link QueryLowering} handles WITH and set operations, {@link
 * SelectLowering} one SELECT, {@link FromLowering} its tables, and {@link ExpressionLowering} the
 * expressions that need a query around them. A {@link Correlation} carries outer values into a
 * subquery.
 */
package org.lectern.grader.runtime.database.mysql.query;
