/**
 * Stores what a learner does in a course: answers and their verdicts, hints, reviews, bookmarks,
 * consoles and "Try it" sites.
 */
package org.lectern.web.store.work;
