package org.lectern.grader.submission.report;

/**
 * Whose work a part of a class's folder is.
 *
 * @param id by which the LMS knows the learner in its download; empty for a plain folder
 * @param late whether the LMS marked the work so. Only Canvas does.
 */
public record DownloadedLearner(String name, String id, boolean late) {}
