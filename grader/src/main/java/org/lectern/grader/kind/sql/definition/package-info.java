/**
 * Compares what two scripts define. {@link DefinitionComparison} looks for a {@link
 * DefinitionDifference}: first in what exists ({@link SchemaOutlineComparison}), then in which rows
 * each table accepts ({@link ProbeRunner}), and last in what no row can show ({@link
 * TableDetailComparison}, {@link AccountComparison}).
 */
package org.lectern.grader.kind.sql.definition;
