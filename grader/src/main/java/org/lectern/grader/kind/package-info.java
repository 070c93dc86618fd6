/**
 * The seam between a worker and the kinds of answer: a {@link Kind} prepares a {@link Judge} for
 * each exercise.
 */
package org.lectern.grader.kind;
