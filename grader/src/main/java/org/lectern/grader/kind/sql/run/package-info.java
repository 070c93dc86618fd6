/**
 * Runs scripts on datasets. An {@link ExerciseDatabase} holds an exercise's database and compiles a
 * {@link SqlScript} into a {@link PreparedScript}, whose {@link SqlOutcome} is the {@link
 * ResultRows} that it returned and those that it changed.
 */
package org.lectern.grader.kind.sql.run;
