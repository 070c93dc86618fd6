/**
 * Finds out from statements which data would test them. {@link ClueReader} walks the syntax tree
 * and yields {@link Clue}s; {@link ColumnResolver} traces a name back to the schema's columns, and
 * {@link BoundarySolver} works out which stored values bring an expression to a constant.
 */
package org.lectern.grader.kind.sql.clue;
