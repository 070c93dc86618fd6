/**
 * Judges responses to quiz questions. None of a learner's text is run, so this happens outside the
 * workers.
 */
package org.lectern.grader.kind.quiz;
