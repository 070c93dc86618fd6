/**
 * Gives the site and the commands all that they need of grading. {@link Workshop} is the one way
 * in; the other public classes run many tasks on it, or write its results as text or JSON.
 */
package org.lectern.grader.workshop;
