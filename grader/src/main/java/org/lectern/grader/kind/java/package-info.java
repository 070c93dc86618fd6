/**
 * Grades Java snippets, methods, classes and programs, and runs them for a learner. The grading
 * itself is in {@code kind.shared}, because servlets need it too.
 */
package org.lectern.grader.kind.java;
