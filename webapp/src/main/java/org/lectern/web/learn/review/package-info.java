/**
 * The review page, which brings back missed questions. {@link Reviews} works out each one's {@link
 * org.lectern.web.store.work.RecallStrength}. A response here is not an answer: it is no attempt
 * and earns no points.
 */
package org.lectern.web.learn.review;
