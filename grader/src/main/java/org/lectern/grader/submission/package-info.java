/**
 * Grades a learner's repository: a {@link Submission} matches its files to exercises, and {@link
 * SubmissionGrader} turns submissions into scorecards.
 */
package org.lectern.grader.submission;
