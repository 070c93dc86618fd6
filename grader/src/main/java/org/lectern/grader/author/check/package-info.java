/**
 * Checks a course by running it: {@link CourseCheck} grades each exercise's solution, starter,
 * named answers and mutants, and runs each example and prediction.
 */
package org.lectern.grader.author.check;
