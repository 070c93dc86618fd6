/**
 * The grading library. {@link Grader} and the records in {@code verdict} are its whole public API;
 * every other package is internal.
 */
package org.lectern.grader;
