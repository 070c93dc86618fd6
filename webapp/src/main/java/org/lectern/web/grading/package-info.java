/**
 * Queues answers and runs for the workers. {@link org.lectern.web.grading.GradingService} stores an
 * answer and then queues it; {@link org.lectern.web.grading.FairQueue} has learners take turns;
 * {@link org.lectern.web.grading.RateLimit} counts each one's answers.
 */
package org.lectern.web.grading;
