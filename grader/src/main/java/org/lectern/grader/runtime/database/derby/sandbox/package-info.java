/**
 * Gives learners' SQL a real Derby database that it cannot leave. A {@link PrivateDatabase} lives
 * in memory, and goes back to a {@link DatabaseImage} between answers. {@link StatementGuard}
 * refuses what would reach Java, and {@link WorkMeter} counts the work. {@link DerbyScript} splits
 * a script, and {@link DerbyErrors} explains a failure.
 *
 * <p>Derby has no API for some of this, so this package, and no other, uses its internal classes.
 */
package org.lectern.grader.runtime.database.derby.sandbox;
