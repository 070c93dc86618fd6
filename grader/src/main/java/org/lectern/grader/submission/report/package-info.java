/** Verdicts and output as text for a terminal, and as the JSON lines of a batch. */
package org.lectern.grader.submission.report;
