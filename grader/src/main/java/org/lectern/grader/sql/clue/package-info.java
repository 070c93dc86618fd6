/**
 * Internal. What statements say about the data that would test them. {@link ClueReader} walks the
 * syntax tree and yields {@link Clue}s; {@link Names} traces a name back to the schema's columns,
 * and {@link Targets} works out which stored values bring an expression to a constant.
 */
package org.lectern.grader.sql.clue;
