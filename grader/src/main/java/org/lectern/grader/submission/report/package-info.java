/** Writes a learner's scores as text, CSV, JSON or JUnit XML. */
package org.lectern.grader.submission.report;
