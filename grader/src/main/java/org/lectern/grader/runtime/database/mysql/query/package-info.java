/**
 * Compiles a query: resolves its names and types, and translates ("lowers") it to the steps of the
 * plan package. {@link QueryCompiler} is the entry point. {@link QueryLowering} handles WITH, ORDER
 * BY and LIMIT, {@link SelectLowering} one SELECT, {@link FromLowering} its tables, and {@link
 * ExpressionLowering} its expressions. A {@link Correlation} passes outer values to a subquery.
 */
package org.lectern.grader.runtime.database.mysql.query;
