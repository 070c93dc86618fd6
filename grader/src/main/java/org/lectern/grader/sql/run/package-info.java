/**
 * Internal. Runs scripts on datasets. A {@link Lab} holds an exercise's database and compiles a
 * {@link Script} into a {@link Program}, whose {@link Outcome} is the {@link Rows} that it returned
 * and those that it left behind.
 */
package org.lectern.grader.sql.run;
