/**
 * Scores for the instructor: the class, one assignment, one learner's work on it, and one answer;
 * and the same as CSV.
 */
package org.lectern.web.teach.gradebook;
