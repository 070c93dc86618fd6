/**
 * Grading a class's answers again: the pages that start, preview and apply it, and the thread on
 * each node that works through what the store has waiting.
 */
package org.lectern.web.teach.regrade;
