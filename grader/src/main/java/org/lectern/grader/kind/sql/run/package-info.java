/**
 * Runs scripts on datasets. A {@link ExerciseDatabase} holds an exercise's database and compiles a
 * {@link SqlScript} into a {@link PreparedScript}, whose {@link SqlOutcome} is the {@link
 * ResultRows} that it returned and those that it left behind.
 */
package org.lectern.grader.kind.sql.run;
